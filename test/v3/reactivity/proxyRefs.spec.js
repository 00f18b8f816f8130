import Vue from 'vue'
import * as classic from 'vue2-composition'
import { isReactive, proxyRefs, reactive, ref, watch } from 'vue2-composition/v3'
import Vuex from 'vuex'
import { record } from '../../support'

Vue.use(Vuex)

describe.each([
  ['data()', (held) => new Vue({ data: () => ({ held }) }).held],
  ['the root of data()', (held) => new Vue({ data: () => held })],
  ['Vuex', (held) => new Vuex.Store({ state: { held } }).state.held],
  ['state of the main entry', (held) => classic.reactive({ held }).held],
  ['a Proxy', (held) => reactive({ held }).held],
])('the result of proxyRefs in %s', (_, hold) => {
  test('follows its refs', () => {
    const n = ref(1)
    const held = hold(proxyRefs({ n }))
    const seen = record(() => held.n)
    n.value++
    expect(seen).toEqual([1, 2])
  })

  test('writes to its refs', () => {
    const original = { n: ref(1) }
    hold(proxyRefs(original)).n = 2
    expect(original.n.value).toBe(2)
  })
})

test.each([
  ['ours', (getter, callback) => watch(getter, callback, { deep: true, flush: 'sync' })],
  ["Vue's", (getter, callback) => new Vue().$watch(getter, callback, { deep: true, sync: true })],
])('a deep watcher of %s looks inside the result of proxyRefs', (_, watchDeeply) => {
  const [n, callback] = [ref(1), jest.fn()]
  const unwrapped = proxyRefs({ n })
  watchDeeply(() => unwrapped, callback)
  n.value++
  expect(callback).toHaveBeenCalledTimes(1)
})

test('the result of proxyRefs is not reactive', () => {
  expect(isReactive(proxyRefs({}))).toBe(false)
})
