import Vue from 'vue'
import { isReactive, reactive, ref, set, toRefs } from 'vue2-composition'

describe('on the server', () => {
  test("our state is reactive at any depth, and Vue's is not", () => {
    const state = reactive({ nested: {} })
    set(state.nested, 'added', {})
    expect([state, state.nested, state.nested.added, ref([]).value].filter((value) => !isReactive(value))).toEqual([])
    expect(isReactive(Vue.observable({}))).toBe(false)
  })

  test('toRefs works without a warning', () => {
    const state = reactive({ n: 1 })
    toRefs(state).n.value++
    expect(state.n).toBe(2)
  })

  test('a ref at a key is unwrapped and written through', () => {
    const n = ref(1)
    const state = reactive({ n })
    state.n++
    expect(n.value).toBe(2)
    expect(JSON.stringify(state)).toBe('{"n":2}')
  })
})
