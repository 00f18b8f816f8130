import { ssrRef, useAsync } from '../../../src/nuxt'
import { expectLogs, tick } from '../../support'
import { actAsServer, request, roundTrip } from '../renderer'

const DIFFERENT = /Two useAsync\(\) calls with the key "list" gave different results/
const later = (value) => () => tick().then(() => value)

/** Makes two calls with one key. In the browser neither function may run. */
const pageWith =
  (first, second) =>
  ({ isServer }) => ({
    setup: () => ({
      first: useAsync(isServer ? first : () => 'ran again', 'list'),
      second: useAsync(isServer ? second : () => 'ran again', 'list'),
    }),
    render(h) {
      return h('p', `${this.first} ${this.second}`)
    },
  })

test.each([
  ['first', () => 'fruit', later('trees')],
  ['second', later('fruit'), () => 'trees'],
])('each call has its own result on both sides, when the %s is quicker', async (_, first, second) => {
  const { vm, html } = await roundTrip(pageWith(first, second))
  expect(html).toContain('fruit trees')
  expect(vm).toMatchObject({ first: 'fruit', second: 'trees' })
  expectLogs(DIFFERENT)
})

test.each([
  ['the first, at once', () => null, later('fruit')],
  ['the first, late', later(undefined), () => 'fruit'],
  ['the second, at once', later('fruit'), () => false],
  ['the second, late', () => 'fruit', later(null)],
])("a call that gives no answer reads the other's: %s", async (_, first, second) => {
  const { vm, html } = await roundTrip(pageWith(first, second))
  expect(html).toContain('fruit fruit')
  expect(vm).toMatchObject({ first: 'fruit', second: 'fruit' })
})

test('equal results are sent once, with no warning', async () => {
  const { nuxt } = await roundTrip(pageWith(later(['fruit']), later(['fruit'])))
  expect(nuxt.composition.values).toEqual({ 'key:list': ['fruit'] })
})

test('both calls run in a plugin too', async () => {
  actAsServer()
  let results
  await request({}, { plugin: () => void (results = ['fruit', 'trees'].map((name) => useAsync(() => name, 'list'))) })
  expect(results.map(({ value }) => value)).toEqual(['fruit', 'trees'])
  expectLogs(DIFFERENT)
})

test('a call fills the empty ssrRef that has its key', async () => {
  const { vm } = await roundTrip(() => () => ({ held: ssrRef(null, 'list'), loaded: useAsync(later('fruit'), 'list') }))
  expect(vm).toMatchObject({ held: 'fruit', loaded: 'fruit' })
})
