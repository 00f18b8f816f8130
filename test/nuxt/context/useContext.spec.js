// A site's unit tests run with no Nuxt, and mock what a component uses.

import { mount } from '@vue/test-utils'
import { useContext, useFetch, useMeta, useRoute, useRouter, useStore, withContext } from 'vue2-composition/nuxt'

function resultOf(use, mocks) {
  let result
  mount({ setup: () => void (result = use()), render: (h) => h('p') }, { mocks })
  return result
}

test('useContext falls back on $nuxt.context', () => {
  const $axios = {}
  expect(resultOf(useContext, { $nuxt: { context: { $axios } } }).$axios).toBe($axios)
})

test('withContext falls back on $nuxt.context', () => {
  const [context, callback] = [{}, jest.fn()]
  resultOf(() => withContext(callback), { $nuxt: { context } })
  expect(callback.mock.calls[0][0]).toBe(context)
})

test('a mocked $route gives the params', () => {
  const mocks = { $nuxt: { context: {} }, $route: { params: { id: '1' } } }
  expect(resultOf(useContext, mocks).params.value).toEqual({ id: '1' })
})

test('without a $route, the mocked context gives the route and the params', () => {
  const mocks = { $nuxt: { context: { route: { path: '/a' }, params: { id: '1' } } } }
  expect(resultOf(useRoute, mocks).value.path).toBe('/a')
  expect(resultOf(useContext, mocks).params.value).toEqual({ id: '1' })
})

test.each([
  ['useRouter', useRouter],
  ['useStore', useStore],
])('%s needs no mock', (_, use) => {
  expect(resultOf(use, {})).toBeUndefined()
})

test.each(Object.entries({ useFetch, useMeta, useContext }))(
  '%s names itself when there is no component',
  (name, use) => {
    expect(use).toThrow(`${name}() ran with no active component`)
  },
)
