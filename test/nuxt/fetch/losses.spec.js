import { computed, h, onServerPrefetch, readonly, ref, ssrRef, useFetch } from '../../../src/nuxt'
import { expectLogs } from '../../support'
import { roundTrip } from '../renderer'

/** `bind` gets a ref that the fetch fills, and returns what setup() does. */
const hydrateWith = (bind) =>
  roundTrip(() => () => {
    const items = ref([])
    useFetch(async () => items.value.push('a'))
    return bind(items)
  })

test.each([
  ['a readonly ref', (items) => ({ shown: readonly(items) }), 'shown'],
  ['a computed', (items) => ({ count: computed(() => items.value.length) }), 'count'],
  ['a computed in a plain object', (items) => ({ api: { count: computed(() => items.value.length) } }), 'api.count'],
  [
    'a getter',
    (items) => ({
      api: {
        get count() {
          return items.value.length
        },
      },
    }),
    'api.count',
  ],
  ['a ref in a service', (items) => ({ store: Object.assign(new (class Store {})(), { items, load() {} }) }), 'store'],
])('%s whose source is not returned is named', async (_, bind, path) => {
  await hydrateWith(bind)
  expectLogs(new RegExp(`could not restore "${path}".*Return that ref too`))
})

test('a computed whose source is returned is no loss', async () => {
  const { vm } = await hydrateWith((items) => ({ items, count: computed(() => items.value.length) }))
  expect(vm.count).toBe(1)
})

test('a computed that a slower prefetch changes again is no loss', async () => {
  const { vm } = await roundTrip(() => () => {
    const [quick, slow] = [ref(0), ssrRef(0)]
    useFetch(() => quick.value++)
    onServerPrefetch(() => new Promise((resolve) => setTimeout(resolve)).then(() => slow.value++))
    return { quick, sum: computed(() => quick.value + slow.value) }
  })
  expect(vm.sum).toBe(2)
})

test('a render function whose text changes at hydration is reported', async () => {
  await hydrateWith((items) => () => h('p', `Items: ${items.value}`))
  expectLogs(/could not restore what this component shows.*ssrRef/)
})

test('a service that the fetch put in a ref is named', async () => {
  await roundTrip(() => () => {
    const action = ref(null)
    useFetch(() => (action.value = () => {}))
    return { action }
  })
  expectLogs(/"action" of the useFetch\(\) state .* is a function/)
})

test('a change inside an object that the browser lacks is named', async () => {
  await roundTrip(({ isServer }) => () => {
    const page = isServer ? { seo: {} } : {}
    useFetch(() => (page.seo.title = 'a'))
    return { page }
  })
  expectLogs(/could not restore "page.seo.title".*no object to hold it/)
})
