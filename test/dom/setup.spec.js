import { createLocalVue, mount } from '@vue/test-utils'
import Vue from 'vue'
import Plugin, {
  computed,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  isRef,
  nextTick,
  onMounted,
  onRenderTriggered,
  onUpdated,
  provide,
  reactive,
  ref,
  toRefs,
  useAttrs,
  useCssModule,
  useListeners,
  useSlots,
  watch,
} from 'vue2-composition'
import { collectErrors, expectLogs, fail, render, tick } from '../support'

const template = '<p />'

describe('setup', () => {
  test('runs once, between methods and data, with no this', () => {
    const order = []
    const vm = render({
      beforeCreate: () => order.push('beforeCreate'),
      methods: { hello: () => 'method' },
      setup() {
        order.push(this, getCurrentInstance().proxy.hello())
        return { n: 1 }
      },
      data: (self) => (order.push(self.n, getCurrentInstance()), { m: 2 }),
      created: () => order.push('created'),
      template,
    })
    expect(order).toEqual(['beforeCreate', undefined, 'method', 1, null, 'created'])
    expect([vm.$options.data.call(vm, vm), order.length]).toEqual([{ m: 2 }, 8])
  })

  test('props are live and arrive untouched', async () => {
    const [box, plain] = [ref(1), {}]
    const seen = []
    const Child = {
      props: { n: Number, box: Object, plain: Object },
      setup(props) {
        seen.push(isReactive(props), props.box === box, isReactive(props.plain), toRefs(props).box === box)
        watch(props, () => seen.push(props.n))
      },
      template,
    }
    const n = ref(1)
    render({ render: () => h(Child, { props: { n: n.value, box, plain } }) })
    n.value++
    await nextTick()
    expect(seen).toEqual([true, true, false, true, 2])
  })

  test('an error is blamed on setup, and data survives', () => {
    const errors = collectErrors()
    expect(render({ setup: () => fail('oops'), data: () => ({ n: 1 }), template }).n).toBe(1)
    expect(errors).toEqual(['setup function: oops'])
  })

  test.each([
    [async () => ({}), /promise.*Suspense/],
    [() => h('p'), /vnode.*render function/],
    [() => ref(1), /returned a ref/],
    [() => 5, /type number/],
    [{}, /"setup" option is of type object/],
  ])('warns of %s', (setup, message) => {
    render({ setup, template })
    expectLogs(message)
  })

  test('APIs that need a component name themselves outside one', () => {
    expect([onMounted(() => {}), inject('key', 1), useCssModule()]).toEqual([null, 1, {}])
    provide('key', 1)
    expectLogs(
      ...['onMounted', 'inject', 'useCssModule', 'provide'].map((api) => `${api}\\(\\) ran with no active component`),
    )
  })

  test('merges plain objects recursively, never refs, and runs a repeated mixin once', () => {
    const shared = { setup: jest.fn(() => ({ config: { a: 1, deep: { x: 1 } }, box: ref({ a: 1 }) })) }
    const vm = render({
      extends: Vue.extend({ mixins: [shared] }),
      mixins: [shared],
      setup: () => ({ config: { deep: { y: 2 } }, box: ref({ b: 2 }) }),
      template,
    })
    expect([vm.config, vm.box, shared.setup.mock.calls.length]).toEqual([{ a: 1, deep: { x: 1, y: 2 } }, { b: 2 }, 1])
  })

  test('runs once under createLocalVue, and setData reaches bindings', async () => {
    const localVue = createLocalVue()
    localVue.use(Plugin)
    Plugin.install(localVue)
    const setup = jest.fn(() => ({ n: ref(1) }))
    const wrapper = mount({ setup, template: '<p>{{ n }}</p>' }, { localVue })
    await wrapper.setData({ n: 2 })
    expect([wrapper.text(), setup.mock.calls.length]).toEqual(['2', 1])
  })
})

describe('bindings', () => {
  test('lose to a prop, method or data key, with a warning', () => {
    const vm = render({
      props: { a: { default: 'prop' } },
      methods: { b: () => 'method' },
      data: () => ({ c: 'data' }),
      setup: () => ({ a: 1, b: 1, c: 1 }),
      template,
    })
    expect([vm.a, vm.b(), vm.c]).toEqual(['prop', 'method', 'data'])
    expectLogs(/"a".*a prop/, /"b".*a method/, /"c".*data/)
  })

  test('keep the nature of what was returned', async () => {
    const plain = { n: ref(1), list: reactive([]) }
    const save = Object.assign(() => {}, { cancel: 1 })
    const vm = render({
      setup: () => ({ plain, save, $own: 1, rows: reactive([1]) }),
      template: '<p>{{ plain.list.length }} {{ rows.length }} {{ $own }}</p>',
    })
    expect([vm.plain === plain, isReactive(plain), isRef(plain.n), vm.save.cancel]).toEqual([true, false, true, 1])
    for (const [write, text] of [
      [() => plain.list.push(1), '1 1 1'],
      [() => (vm.rows = []), '1 0 1'],
      [() => vm.rows.push(1, 2), '1 2 1'],
    ]) {
      write()
      await nextTick()
      expect(vm.$el.textContent).toBe(text)
    }
  })

  test('of a reactive result are live, and show in $data for Devtools', async () => {
    const state = reactive({ n: 1 })
    const vm = render({ setup: () => state, template })
    await nextTick()
    vm._data.n++
    expect([state.n, { ...vm.$data }]).toEqual([2, { n: 2 }])
  })
})

describe('context', () => {
  test('can be spread, and refuses assignment', () => {
    let context
    const vm = render({ setup: (_, given) => void (context = given), template })
    const { emit, root } = { ...context }
    const listener = jest.fn()
    vm.$on('go', listener)
    emit('go', 1)
    context.root = null
    expect([root === vm, context.root === vm, listener.mock.calls]).toEqual([true, true, [[1]]])
    expectLogs(/"root" of the setup context is readonly/)
  })

  test('attrs gain and lose keys, and fire only on a real change', async () => {
    const [given, other] = [ref({ a: '1' }), ref(0)]
    const onChange = jest.fn()
    const Child = {
      setup(_, { attrs }) {
        expect(useAttrs()).toBe(attrs)
        watch(attrs, onChange)
        return () => h('i', JSON.stringify(attrs))
      },
    }
    const vm = render({ render: () => h('p', [h(Child, { attrs: { ...given.value }, class: `c${other.value}` })]) })
    for (const next of [{}, { b: '2' }]) {
      given.value = next
      await nextTick()
      expect(vm.$el.textContent).toBe(JSON.stringify(next))
    }
    other.value++
    await nextTick()
    expect(onChange).toHaveBeenCalledTimes(2)
  })

  test('a computed over spread attrs sees a new key', async () => {
    const given = ref({ a: '1' })
    const Child = {
      setup: (_, { attrs }) => ({ keys: computed(() => Object.keys({ ...attrs }).join()) }),
      template: '<i>{{ keys }}</i>',
    }
    const vm = render({ render: () => h(Child, { attrs: given.value }) })
    given.value = { a: '1', b: '2' }
    await nextTick()
    expect(vm.$el.textContent).toBe('a,b')
  })

  test("a mixin's emits validator runs", () => {
    render({ mixins: [{ emits: { rate: (n) => n < 5 } }], emits: ['close'], template }).$emit('rate', 9)
    expectLogs(/validator of "rate"/)
  })

  test('attrs, listeners and slots can be passed on whole', async () => {
    const n = ref(1)
    const picks = []
    const Inner = { props: ['label'], template: '<b @click="$emit(`pick`)">{{ label }}<slot name="tail" /></b>' }
    const Wrapper = {
      inheritAttrs: false,
      setup() {
        const data = { attrs: useAttrs(), on: useListeners(), scopedSlots: useSlots() }
        return () => h(Inner, data)
      },
    }
    const vm = render({
      render() {
        const now = n.value
        return h(Wrapper, {
          attrs: { label: now },
          on: { pick: () => picks.push(now) },
          scopedSlots: { tail: () => `-${now}` },
        })
      },
    })
    n.value++
    await nextTick()
    vm.$el.click()
    expect([vm.$el.textContent, picks]).toEqual(['2-2', [2]])
  })

  test('slots are there during setup', () => {
    let seen
    const Child = {
      setup: (_, { slots }) => void (seen = [Object.keys(slots).sort(), slots.default()[0].text]),
      template,
    }
    render({ components: { Child }, template: '<Child>text<template #row="row">{{ row }}</template></Child>' })
    expect(seen).toEqual([['default', 'row'], 'text'])
  })

  test('getCurrentInstance is stable, and set in any render', () => {
    const seen = []
    const Child = { render: () => (seen.push(getCurrentInstance().parent), h('i')) }
    const vm = render({
      setup() {
        seen.push(getCurrentInstance())
        onMounted(() => seen.push(getCurrentInstance()))
        return () => h(Child)
      },
    })
    expect([seen.length, new Set(seen).size, seen[0].proxy === vm, seen[0].isMounted, seen[0].parent]).toEqual([
      3,
      1,
      true,
      true,
      null,
    ])
  })
})

describe('provide and inject', () => {
  test('the option adds to setup and wins, without leaking between instances', () => {
    const [key, option] = [Symbol(), { shared: 'option' }]
    const seen = []
    const Child = {
      setup: () =>
        void seen.push([inject(key), inject('shared'), inject('none', undefined), inject('f', () => 1, true)]),
      template,
    }
    render({ provide: option, setup: () => (provide(key, 1), provide('shared', 'setup'), () => h(Child)) })
    expect([seen, Reflect.ownKeys(option)]).toEqual([[[1, 'option', undefined, 1]], ['shared']])
  })

  test('a missing key warns', () => {
    render({ setup: () => void inject('nope'), template })
    expectLogs(/"nope" not found.*provide\(\)/)
  })
})

describe('renders behind a computed', () => {
  test.each([true, false])('run only if it changed (with update hooks: %s)', async (hasHooks) => {
    const n = ref(1)
    const isBig = computed(() => n.value > 5)
    const [view, updated, watcher] = [jest.fn(() => h('p', String(isBig.value))), jest.fn(), jest.fn(() => isBig.value)]
    const vm = render({ setup: () => (hasHooks && onUpdated(updated), view) })
    vm.$watch(watcher, () => {})
    for (const value of [2, 9, 8, 1]) {
      n.value = value
      await nextTick()
    }
    expect([view, watcher, updated].map((spy) => spy.mock.calls.length)).toEqual([3, 3, hasHooks ? 2 : 0])
  })

  test('never evaluate it for a child that is being removed', async () => {
    const user = ref({ name: 'a' })
    const getName = jest.fn(() => user.value.name)
    const Child = { setup: () => ({ name: computed(getName) }), template: '<i>{{ name }}</i>' }
    render({
      components: { Child },
      setup: () => ({ known: computed(() => !!user.value) }),
      template: '<p><Child v-if="known" /></p>',
    })
    user.value = null
    await tick()
    expect(getName).toHaveBeenCalledTimes(1)
  })

  test('tell onRenderTriggered of the write', () => {
    const state = reactive({ n: 1 })
    const hook = jest.fn()
    render({ setup: () => (onRenderTriggered(hook), { m: computed(() => state.n) }), template: '<p>{{ m }}</p>' })
    state.n = 2
    expect(hook.mock.calls).toEqual([[expect.objectContaining({ type: 'set', key: 'n', newValue: 2, oldValue: 1 })]])
  })
})
