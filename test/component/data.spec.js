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
