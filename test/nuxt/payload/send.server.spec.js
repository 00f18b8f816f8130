import { reactive, readonly, ref, ssrRef, useAsync, useFetch } from '../../../src/nuxt'
import { expectLogs } from '../../support'
import { actAsServer, request } from '../renderer'

beforeEach(actAsServer)

test('writes version 1 of the payload', async () => {
  const { nuxt } = await request(() => {
    const state = reactive({ n: 0 })
    useAsync(async () => 0, 'zero')
    useFetch(async (vm) => (vm.assigned = ++state.n))
    return { state, view: readonly(state), assigned: 0, isServer: true, _p: ref({}) }
  })
  expect(nuxt.composition).toEqual({ version: 1, values: { 'key:zero': 0 } })
  expect(Object.values(nuxt.fetch)).toEqual([
    {
      version: 1,
      data: {},
      bindings: { state: { n: 1 }, assigned: 1 },
      meta: undefined,
      error: null,
      checks: { view: [expect.any(String), expect.any(String)] },
    },
  ])
})

test('a call outside a component warns if it has no key, or runs twice', () => {
  ssrRef(1)
  for (const n of [1, 2]) ssrRef.call({ autoKey: 'site' }, n)
  expectLogs(/ssrRef\(\) ran outside a component.*Pass a key/, /ran twice/)
})
