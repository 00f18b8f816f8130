import Vue from 'vue'
import { effectScope, getCurrentInstance, getCurrentScope, h, nextTick, ref } from 'vue2-composition'
import { collectErrors, expectWarnings, fail, inSetup, record, render, textOf, tick } from '../support'

const template = '<p />'

describe('setup', () => {
  test('runs after beforeCreate, inject and props, and before the other options', () => {
    const order = []
    const log = (name, result) => () => order.push(name) && result
    new Vue({
      beforeCreate: log('beforeCreate'),
      inject: { given: { default: log('inject') } },
      props: { prop: { default: log('props') } },
      setup: log('setup'),
      data: log('data', {}),
      computed: { derived: log('computed') },
      watch: { derived: { handler: log('watch'), immediate: true } },
      provide: log('provide', {}),
      created: log('created'),
    })
    expect(order.join(' ')).toBe('beforeCreate inject props setup data computed watch provide created')
  })

  test('finds injections, props and methods on the instance', () => {
    const options = {
      inject: { a: { default: 'injection' } },
      props: { b: { default: 'prop' } },
      methods: { c: () => 'method' },
    }
    const found = inSetup(() => {
      const vm = getCurrentInstance().proxy
      return [vm.a, vm.b, vm.c()]
    }, options)
    expect(found).toEqual(['injection', 'prop', 'method'])
  })

  test('gives its bindings to data() and to options computeds', () => {
    const vm = new Vue({
      setup: () => ({ n: ref(1) }),
      data: (self) => ({ next: self.n + 1 }),
      computed: { previous: (self) => self.n - 1 },
    })
    expect(vm.next).toBe(2)
    expect(vm.previous).toBe(0)
  })

  test('has no this', () => {
    const setup = jest.fn()
    new Vue({ setup })
    expect(setup.mock.contexts).toEqual([undefined])
  })

  test('does not run again when a program calls $options.data to reset its state', () => {
    const setup = jest.fn()
    const vm = new Vue({ setup, data: () => ({ m: 2 }) })
    expect(vm.$options.data.call(vm, vm)).toEqual({ m: 2 })
    expect(setup).toHaveBeenCalledTimes(1)
  })

  test('subscribes neither its own render nor its parent to what it reads', async () => {
    const [ours, vues] = [ref(0), Vue.observable({ n: 0 })]
    const updated = jest.fn()
    const Child = { setup: () => ({ sum: ours.value + vues.n }), updated, template }
    render({ updated, render: () => h(Child) })
    ours.value++
    vues.n++
    await tick()
    expect(updated).not.toHaveBeenCalled()
  })

  test('subscribes no effect that makes the component', () => {
    const n = ref(0)
    const made = record(() => inSetup(() => n.value))
    n.value++
    expect(made).toEqual([0])
  })

  test.each([{ template: '<p>template</p>' }, { render: (h) => h('p', 'option') }])(
    'returns a render function that wins over %p',
    (options) => {
      expect(textOf(render({ ...options, setup: () => () => h('p', 'setup') }))).toBe('setup')
    },
  )

  test('returns a render function for its own instance only', () => {
    const Label = { props: ['text'], setup: ({ text }) => (text ? () => h('i', text) : {}), template: '<i>none</i>' }
    expect(textOf(render({ components: { Label }, template: '<p><Label text="a" /> <Label /></p>' }))).toBe('a none')
  })

  test.each([
    ['a promise', async () => ({}), /promise.*Suspense/],
    ['a vnode', () => h('p'), /vnode.*render function/],
    ['a ref', () => ref(1), /returned a ref/],
    ['an array', () => [], /returned an array/],
    ['a number', () => 5, /type number/],
  ])('warns if it returns %s', (_, setup, message) => {
    render({ setup, template })
    expectWarnings(message)
  })

  test('warns if it is no function', () => {
    render({ setup: {}, template })
    expectWarnings(/"setup" option is of type object/)
  })
})

describe('an error in setup', () => {
  test('is blamed on setup, and data survives', () => {
    const errors = collectErrors()
    expect(render({ setup: () => fail('oops'), data: () => ({ n: 1 }), template }).n).toBe(1)
    expect(errors).toEqual(['setup function: oops'])
  })

  test('is reported when it is a rejection', async () => {
    const errors = collectErrors()
    render({ setup: async () => fail('oops'), template })
    await tick()
    expect(errors).toEqual(['setup function: oops'])
    expectWarnings(/promise/)
  })

  test('leaves a sibling working', async () => {
    collectErrors()
    const n = ref(0)
    const vm = render({
      render: () => h('p', [h({ setup: () => fail('oops'), template }), h({ setup: () => () => h('i', n.value) })]),
    })
    n.value++
    await nextTick()
    expect(textOf(vm)).toBe('1')
  })

  test('leaves no component and no scope current', () => {
    collectErrors()
    render({ setup: () => effectScope().run(() => fail('oops')), template })
    expect(getCurrentInstance()).toBe(null)
    expect(getCurrentScope()).toBeUndefined()
  })
})
