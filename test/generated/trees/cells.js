// The kinds of state that can hold a program's number. Each gives `{ get, set }`.

import Vue from 'vue'
import * as classic from 'vue2-composition'
import * as v3 from 'vue2-composition/v3'

const keyOf = (holder, key, view = holder) => ({ get: () => view[key], set: (n) => (holder[key] = n) })
const numbersBelow = (n) => [...Array(n).keys()]

export const vueCells = {
  observable: (n) => keyOf(Vue.observable({ n }), 'n'),
}

/** The kinds that read and write alike through either entry. */
const commonCells = ({ computed, reactive, readonly, ref }) => ({
  ref: (n) => keyOf(ref(n), 'value'),
  key: (n) => keyOf(reactive({ n }), 'n'),
  view(n) {
    const state = reactive({ inner: { n } })
    return keyOf(state.inner, 'n', readonly(state).inner)
  },
  computed(n) {
    const source = ref(n)
    return keyOf(
      source,
      'value',
      computed(() => source.value),
    )
  },
  array(n) {
    const list = ref(numbersBelow(n))
    return { get: () => list.value.length, set: (next) => list.value.splice(0, 3, ...numbersBelow(next)) }
  },
  map(n) {
    const map = reactive(new Map(n ? [['n', n]] : []))
    const set = (next) => (next ? map.set('n', next) : map.delete('n'))
    return { get: () => map.get('n') ?? 0, set, isCollection: true }
  },
})

export const inPlaceCells = {
  ...commonCells(classic),
  adopted: (n) => keyOf(classic.reactive(Vue.observable({ n })), 'n'),
  newKey(n) {
    const byId = classic.ref(n ? { n } : {})
    const set = (next) => (next ? classic.set(byId.value, 'n', next) : classic.del(byId.value, 'n'))
    return { get: () => byId.value.n ?? 0, set }
  },
}

const withPrefix = (prefix, cells) =>
  Object.fromEntries(Object.entries(cells).map(([kind, make]) => [`${prefix} ${kind}`, make]))

function asNewKey(n, getHolder, getView = getHolder) {
  const set = (next) => (next ? (getHolder().n = next) : delete getHolder().n)
  set(n)
  return { get: () => getView().n ?? 0, set }
}

export const proxyCells = withPrefix('proxy', {
  ...commonCells(v3),
  newKey(n) {
    const state = v3.reactive({})
    return asNewKey(n, () => state)
  },
  index: (n) => keyOf(v3.reactive([0, n]), 1),
  length: (n) => keyOf(v3.reactive(numbersBelow(n)), 'length'),
  'in Vue state'(n) {
    const state = Vue.observable({ inner: v3.reactive({}) })
    return asNewKey(n, () => state.inner)
  },
  'in classic state'(n) {
    const state = classic.ref({ inner: v3.reactive({}) })
    return asNewKey(
      n,
      () => state.value.inner,
      () => classic.readonly(state).value.inner,
    )
  },
  'around Vue state'(n) {
    const inner = Vue.observable({ n })
    const state = v3.reactive({ list: [inner] })
    return { get: () => state.list[0].n, set: (next) => (inner.n = next) }
  },
  'whose original is converted later'(n) {
    const original = { n }
    const proxy = v3.reactive(original)
    return keyOf(Vue.observable(original), 'n', proxy)
  },
  'that writes to its converted original'(n) {
    const original = { n }
    const proxy = v3.reactive(original)
    return keyOf(proxy, 'n', classic.reactive(original))
  },
})
