import { createLocalVue } from '@vue/test-utils'
import Vue from 'vue'
import { isReactive, reactive, ref, set, shallowReactive } from 'vue2-composition'
import { expectWarnings, record, render } from '../../support'

describe.each([
  ['set', () => set],
  ['Vue.set', () => Vue.set],
  ['vm.$set', () => new Vue().$set],
  ['the set of a local Vue', () => createLocalVue().set],
])('what %s adds to our state', (_, getSet) => {
  describe.each([
    ['an object', () => reactive({}), 'key'],
    ['an array', () => reactive([]), 0],
    ['an object that Vue converted first', () => reactive(Vue.observable({})), 'key'],
  ])('in %s', (_, makeTarget, key) => {
    test('unwraps its refs, and has reactive collections', () => {
      const target = makeTarget()
      getSet()(target, key, { n: ref(1), tags: new Set() })
      const seen = record(() => `${target[key].n} ${target[key].tags.size}`)
      target[key].tags.add('a')
      expect(seen).toEqual(['1 0', '1 1'])
    })
  })

  test('is unwrapped if it is a ref', () => {
    const state = reactive({})
    getSet()(state, 'n', ref(1))
    expect(state.n).toBe(1)
  })

  test('is converted again when it is replaced', () => {
    const state = reactive({})
    getSet()(state, 'item', null)
    state.item = { n: ref(1) }
    expect(state.item.n).toBe(1)
  })

  test('stays plain in shallow state', () => {
    expect(isReactive(getSet()(shallowReactive({}), 'item', {}))).toBe(false)
  })
})

test('what v-model adds to our state is converted as by set', async () => {
  const form = reactive({})
  const Picker = { template: '<i />' }
  const vm = render({ components: { Picker }, setup: () => ({ form }), template: '<Picker v-model="form.picked" />' })
  vm.$children[0].$emit('input', new Set())
  expect(isReactive(form.picked)).toBe(true)
})

test.each([
  ['Vue.delete', () => Vue.delete],
  ['vm.$delete', () => new Vue().$delete],
])('%s tells the readers of the key, as del does', (_, getDelete) => {
  const state = reactive({ a: 1 })
  const seen = record(() => state.a)
  getDelete()(state, 'a')
  expect(seen).toEqual([1, undefined])
})

describe("on Vue's own state, Vue.set is as on bare Vue", () => {
  test('a ref stays a ref', () => {
    const [state, n] = [Vue.observable({}), ref(1)]
    Vue.set(state, 'n', n)
    expect(state.n).toBe(n)
  })

  test('the warning about root data is its own', () => {
    Vue.set(new Vue({ data: {} }).$data, 'n', 1)
    expectWarnings(/Avoid adding reactive properties/)
  })
})
