import Vue from 'vue'
import VueRouter from 'vue-router'
import {
  del,
  getCurrentInstance,
  isReactive,
  isRef,
  nextTick,
  reactive,
  ref,
  set,
  shallowReactive,
  toValue,
} from 'vue2-composition'
import { devDescribe, expectWarnings, render, textOf } from '../support'

async function expectTextAfter(vm, write, expected) {
  write()
  await nextTick()
  expect(textOf(vm)).toBe(expected)
}

describe('a ref', () => {
  test('unwraps, and assignment writes through', () => {
    const n = ref(1)
    new Vue({ setup: () => ({ n }) }).n++
    expect(n.value).toBe(2)
  })

  test('belongs to its own instance', () => {
    const Counter = Vue.extend({ setup: () => ({ a: ref(1), b: ref(2) }) })
    const [first, second] = [new Counter(), new Counter()]
    first.b = 9
    expect(first).toMatchObject({ a: 1, b: 9 })
    expect(second).toMatchObject({ a: 1, b: 2 })
  })
})

test('a primitive is boxed, so that a template can assign it', async () => {
  const vm = render({ setup: () => ({ likes: 0 }), template: '<a @click="likes++">{{ likes }}</a>' })
  await expectTextAfter(vm, () => vm.$el.click(), '1')
})

test.each(['$own', '_own'])('the name %s is a property of the instance', (name) => {
  expect(new Vue({ setup: () => ({ [name]: 1 }) })[name]).toBe(1)
})

test('a template can read a name that starts with $', () => {
  expect(textOf(render({ setup: () => ({ $own: 1 }), template: '<p>{{ $own }}</p>' }))).toBe('1')
})

describe('a function', () => {
  test('is bound to the instance', () => {
    const save = jest.fn()
    const vm = new Vue({
      setup: () => ({
        save: function () {
          save(this)
        },
      }),
    })
    vm.save.call(undefined)
    expect(save.mock.calls[0][0]).toBe(vm)
  })

  test('keeps its own properties', () => {
    const save = Object.assign(() => {}, { cancel() {} })
    expect(new Vue({ setup: () => ({ save }) }).save.cancel).toBe(save.cancel)
  })
})

describe('a plain object or array', () => {
  test.each([{}, []].map((value) => [value]))('keeps its identity, and %p is not made reactive', (plain) => {
    expect(new Vue({ setup: () => ({ plain }) }).plain).toBe(plain)
    expect(isReactive(plain)).toBe(false)
  })

  test('keeps its refs wrapped', () => {
    const n = ref(1)
    expect(new Vue({ setup: () => ({ plain: { n } }) }).plain.n).toBe(n)
  })

  test('renders again when a reactive array in it changes', async () => {
    const plain = { deeper: { list: reactive([]) } }
    const vm = render({ setup: () => ({ plain }), template: '<p>{{ plain.deeper.list.length }}</p>' })
    await expectTextAfter(vm, () => plain.deeper.list.push(1), '1')
  })

  test('stays plain although it holds a reactive array', () => {
    const plain = { list: reactive([]), n: ref(1), other: {} }
    expect(new Vue({ setup: () => ({ plain }) }).plain).toBe(plain)
    expect(isReactive(plain)).toBe(false)
    expect(isReactive(plain.other)).toBe(false)
    expect(isRef(plain.n)).toBe(true)
  })

  test('can be replaced although it holds a reactive array', () => {
    const vm = new Vue({ setup: () => ({ plain: { list: reactive([]) } }) })
    vm.plain = 'other'
    expect(vm.plain).toBe('other')
  })

  test('may be cyclic', () => {
    const node = { labels: reactive(['a']) }
    node.child = { parent: node }
    expect(textOf(render({ setup: () => ({ node }), template: '<p>{{ node.child.parent.labels[0] }}</p>' }))).toBe('a')
  })

  test('may be the router', async () => {
    Vue.use(VueRouter)
    const router = new VueRouter({ mode: 'abstract' })
    const vm = render({ router, setup: () => ({ router }), template: '<p>{{ router.mode }} {{ $route.path }}</p>' })
    await expectTextAfter(vm, () => router.push('/next'), 'abstract /next')
  })
})

describe('reactive state', () => {
  test('renders again after set and del', async () => {
    const hints = reactive({})
    const vm = render({ setup: () => ({ hints }), template: '<p>{{ hints.name }}</p>' })
    await expectTextAfter(vm, () => set(hints, 'name', 'too short'), 'too short')
    await expectTextAfter(vm, () => del(hints, 'name'), '')
  })

  test('that is an array renders again after push, set and replacement', async () => {
    const vm = render({
      setup: () => ({ rows: reactive([1]) }),
      template: '<p><i v-for="row in rows">{{ row }}</i></p>',
    })
    await expectTextAfter(vm, () => vm.rows.push(2), '12')
    await expectTextAfter(vm, () => set(vm.rows, 0, 3), '32')
    await expectTextAfter(vm, () => (vm.rows = []), '')
    await expectTextAfter(vm, () => vm.rows.push(4), '4')
  })

  test('that setup returns gives a live binding for each key', async () => {
    const state = reactive({ n: 1 })
    const vm = render({ setup: () => state, template: '<p>{{ n }}</p>' })
    await expectTextAfter(vm, () => state.n++, '2')
    vm.n = 5
    expect(state.n).toBe(5)
  })
})

describe('a name that is taken', () => {
  test.each([
    ['a prop', { props: { a: { default: 'theirs' } } }],
    ['a method', { methods: { a: () => 'theirs' } }],
    ['a data', { data: () => ({ a: 'theirs' }) }],
  ])('by %s loses, with a warning', (rival, options) => {
    const vm = new Vue({ ...options, setup: () => ({ a: 'ours' }) })
    expect(toValue(vm.a)).toBe('theirs')
    expectWarnings(`"a".*${rival}`)
  })

  test("by Vue's private _p, as in Pinia's storeToRefs, loses silently", () => {
    expect(new Vue({ setup: () => ({ _p: 1 }) })._p).toBe(Vue.prototype._p)
  })

  test('by the very same function loses silently', () => {
    const close = () => {}
    const setup = () => {
      getCurrentInstance().proxy.close = close
      return { close }
    }
    expect(new Vue({ setup }).close).toBe(close)
  })

  test('by the very same $ member loses silently', () => {
    expect(new Vue({ setup: () => ({ $emit: Vue.prototype.$emit }) }).$emit).toBe(Vue.prototype.$emit)
  })
})

devDescribe('for Devtools', () => {
  test('bindings show in $data by the next tick, where they can be edited', async () => {
    const n = ref(1)
    const vm = render({ setup: () => ({ n }), template: '<p />' })
    await nextTick()
    vm._data.n++
    expect({ ...vm.$data }).toEqual({ n: 2 })
    expect(n.value).toBe(2)
  })

  test('frozen data is left as it is', async () => {
    const vm = render({ setup: () => ({ n: 1 }), data: () => Object.freeze({}), template: '<p />' })
    await nextTick()
    expect(vm.$data).toEqual({})
  })
})

describe('a key of a reactive object that setup returned', () => {
  test('shows the key again after del and set', async () => {
    const state = reactive({ n: 1 })
    const vm = render({ setup: () => state, template: '<p>{{ n }}</p>' })
    await expectTextAfter(vm, () => del(state, 'n'), '')
    await expectTextAfter(vm, () => set(state, 'n', 2), '2')
  })

  test('adds a deleted key again when it is assigned', async () => {
    const state = reactive({ n: 1 })
    const vm = render({ setup: () => state, template: '<p>{{ n }}</p>' })
    await expectTextAfter(vm, () => del(state, 'n'), '')
    await expectTextAfter(vm, () => (vm.n = 2), '2')
  })

  test('unwraps a ref that shallow state holds, and writes through it', async () => {
    const n = ref(1)
    const vm = render({ setup: () => shallowReactive({ n }), template: '<p>{{ n }}</p>' })
    await expectTextAfter(vm, () => vm.n++, '2')
    expect(n.value).toBe(2)
  })
})
