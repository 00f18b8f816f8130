import Vue from 'vue'
import Vuex from 'vuex'
import { provide, reactive } from 'vue2-composition'
import { useStore } from 'vue2-composition/vuex'
import { collectErrors, inSetup } from '../support'

Vue.use(Vuex)

describe('useStore', () => {
  const store = new Vuex.Store({ strict: true, state: { a: { n: 1 } } })

  test.each([undefined, Symbol('not provided')])("gives the root's store, given %p", (key) => {
    expect(inSetup(() => useStore(key), { store })).toBe(store)
  })

  test('gives the store that was provided under its key', () => {
    const [other, key] = [new Vuex.Store({}), Symbol('other')]
    expect(inSetup(() => provide(key, other) ?? useStore(key), { store })).toBe(other)
  })

  test('gives a store whose state can be made reactive without upsetting strict mode', () => {
    expect(inSetup(() => reactive(useStore().state), { store }).a.n).toBe(1)
  })

  test('names a missing store', () => {
    const errors = collectErrors()
    inSetup(() => useStore())
    expect(errors).toEqual([expect.stringMatching(/Vue\.use\(Vuex\)/)])
  })
})
