import Vue from 'vue'
import Vuex from 'vuex'
import { computed, isReactive, nextTick, ref, shallowRef } from 'vue2-composition'
import { record, render, textOf } from '../support'

describe('a ref at a top-level key of data()', () => {
  test('unwraps, and renders again', async () => {
    const n = ref(1)
    const vm = render({ data: () => ({ n }), template: '<p>{{ n * 2 }}</p>' })
    expect(textOf(vm)).toBe('2')
    n.value = 2
    await nextTick()
    expect(textOf(vm)).toBe('4')
  })

  test('unwraps in a component that has setup too', () => {
    expect(new Vue({ setup() {}, data: () => ({ n: ref(1) }) }).n).toBe(1)
  })

  test('is written through', () => {
    const n = ref(1)
    new Vue({ data: () => ({ n }) }).n = 2
    expect(n.value).toBe(2)
  })

  test('is replaced by another ref', () => {
    const [first, second] = [ref(1), ref(2)]
    const vm = new Vue({ data: () => ({ n: first }) })
    const seen = record(() => vm.n)
    vm.n = second
    vm.n = 3
    expect(seen).toEqual([1, 2, 3])
    expect(first.value).toBe(1)
  })

  test('keeps a shallow value from Vue', () => {
    expect(isReactive(new Vue({ data: () => ({ box: shallowRef({}) }) }).box)).toBe(false)
  })

  test('is not evaluated early when it is a computed', () => {
    const getter = jest.fn()
    new Vue({ data: () => ({ late: computed(getter) }) })
    expect(getter).not.toHaveBeenCalled()
  })
})

describe("a ref deeper in Vue's state", () => {
  test.each([
    ['data()', (holder) => new Vue({ data: () => ({ holder }) }).holder],
    ['Vuex', (holder) => Vue.use(Vuex) && new Vuex.Store({ state: { holder }, strict: true }).state.holder],
  ])('stays a ref in %s, until its holder enters a ref', (_, hold) => {
    const n = ref(1)
    const holder = hold({ n })
    expect(holder.n).toBe(n)
    expect(ref(holder).value.n).toBe(1)
  })
})

describe.each([
  ['without setup', {}],
  ['with setup', { setup() {} }],
])('as on bare Vue, %s', (_, options) => {
  test('a getter in data() is not called while the component is made', () => {
    const data = (self) => ({
      get total() {
        return self.prices.length
      },
    })
    expect(new Vue({ ...options, data, computed: { prices: () => [1, 2, 3] } }).total).toBe(3)
  })

  test('an inherited getter in data() is not called', () => {
    const get = jest.fn()
    new Vue({ ...options, data: () => Object.create(Object.defineProperty({}, 'n', { get, enumerable: true })) })
    expect(get).not.toHaveBeenCalled()
  })

  test('frozen data may hold a ref', () => {
    const n = ref(1)
    expect(new Vue({ ...options, data: () => Object.freeze({ n }) }).n).toBe(n)
  })

  test("$options.data in beforeCreate gives the component's data, for the this that it is given", () => {
    let early
    const Child = Vue.extend({
      ...options,
      template: '<p />',
      data() {
        return { owner: this.name }
      },
      beforeCreate() {
        early = this.$options.data.call({ name: 'given' })
      },
    })
    render({ render: (h) => h(Child) })
    expect(early).toEqual({ owner: 'given' })
  })

  test('a mixin may wrap $options.data in beforeCreate', () => {
    function beforeCreate() {
      const { data } = this.$options
      this.$options.data = (self) => ({ ...data.call(self, self), added: 2 })
    }
    expect(new Vue({ ...options, beforeCreate, data: () => ({ own: 1 }) })).toMatchObject({ own: 1, added: 2 })
  })
})

test('calling $options.data in beforeCreate does not run setup early', () => {
  const setup = jest.fn((props) => ({ copy: props.id }))
  const vm = new Vue({
    props: { id: { default: 7 } },
    setup,
    data: () => ({}),
    beforeCreate() {
      this.$options.data.call(this, this)
    },
  })
  expect(vm.copy).toBe(7)
  expect(setup).toHaveBeenCalledTimes(1)
})
