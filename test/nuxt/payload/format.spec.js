// format1.json is what version 1.8.0 rendered and sent for a page that makes these calls.

import { h, reactive, ref, ssrRef, unref, useAsync, useFetch, useMeta, useStatic } from '../../../src/nuxt'
import { hydrate } from '../renderer'
import sample from './format1.json'

const load = jest.fn()

const page = {
  data: () => ({ fromData: '' }),
  setup() {
    const { title } = useMeta()
    const { fetchState } = useFetch(load)
    // Read here, before the fetch's entry could restore them.
    const values = [ssrRef(null, 'named'), useAsync(load), useStatic(load, ref('a'), 'post')].map(unref)
    return { title, fetchState, values, text: ref(''), form: reactive({ tags: new Set() }) }
  },
  render: () => h('p'),
}

test('a payload of format 1 gives the values of explicit, automatic and static keys', () => {
  expect(hydrate(page, sample).values).toEqual([new Date(5), 0, { slug: 'a' }])
  expect(load).not.toHaveBeenCalled()
})

test("a payload of format 1 gives a fetch's state, head and error", () => {
  const vm = hydrate(page, sample)
  expect(vm).toMatchObject({ fromData: 'data', text: 'text', form: { tags: new Set(['tag']) }, title: 'Fetched' })
  expect(vm.fetchState).toMatchObject({ pending: false, error: { message: 'Gone', statusCode: 410 } })
  expect(load).not.toHaveBeenCalled()
})
