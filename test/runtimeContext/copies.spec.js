// Several copies of the plugin, and of Vue, on one page.

import { countSurvivors, loadBundle, loadCopy, startApp, textOf, tick, times } from '../support'

const template = '<p />'

describe.each([
  ['that is installed too', (Vue, copy) => Vue.use(copy.default)],
  ['that nobody installs', () => {}],
])('a second copy %s', (_, install) => {
  let first, second
  beforeEach(() => {
    first = startApp()
    second = loadCopy()
    install(first.Vue, second)
  })

  test('does not run setup again', () => {
    const setup = jest.fn()
    first.render({ setup, template })
    expect(setup).toHaveBeenCalledTimes(1)
  })

  test('has working hooks', () => {
    const order = []
    const setup = () => {
      first.onMounted(() => order.push('first'))
      second.onMounted(() => order.push('second'))
    }
    first.render({ setup, template })
    expect(order).toEqual(['first', 'second'])
  })

  test('injects what the first provided, and the other way round', () => {
    const Child = { setup: () => ({ found: second.inject('a') + first.inject('b') }), template: '<i>{{ found }}</i>' }
    const setup = () => {
      first.provide('a', 'A')
      second.provide('b', 'B')
      return () => second.h(Child)
    }
    expect(textOf(first.render({ setup }))).toBe('AB')
  })

  test('has the same current instance, attrs and slots', () => {
    const found = []
    first.render({
      setup: () =>
        void found.push(...[first, second].map((api) => [api.getCurrentInstance(), api.useAttrs(), api.useSlots()])),
      template,
    })
    found[0].forEach((part, index) => expect(found[1][index]).toBe(part))
  })

  test('has bindings and template refs that work', async () => {
    const [n, box] = [second.ref(1), second.ref(null)]
    const vm = first.render({
      setup: () => ({ box, double: second.computed(() => n.value * 2) }),
      template: '<p ref="box">{{ double }}</p>',
    })
    n.value++
    await tick()
    expect(box.value).toBe(vm.$el)
    expect(textOf(vm)).toBe('4')
  })

  test('has a reactive array as a binding that renders again', async () => {
    const list = second.reactive([])
    const vm = first.render({ setup: () => ({ list }), template: '<p>{{ list.length }}</p>' })
    list.push(1)
    await tick()
    expect(textOf(vm)).toBe('1')
  })

  test('has watchers that run in the same flush, and stop with the component', async () => {
    const [n, order] = [first.ref(0), []]
    const setup = () => {
      first.watch(n, () => order.push('first'))
      second.watch(n, () => order.push('second'))
    }
    const vm = first.render({ setup, template })
    n.value++
    await tick()
    vm.$destroy()
    n.value++
    await tick()
    expect(order).toEqual(['first', 'second'])
  })

  test("has watchers that stop with the first's scope", () => {
    const [n, scope, effect] = [second.ref(0), first.effectScope(), jest.fn(() => n.value)]
    scope.run(() => second.watchSyncEffect(effect))
    scope.stop()
    n.value++
    expect(effect).toHaveBeenCalledTimes(1)
  })

  test("watches the props and attrs of the first's setup", async () => {
    const [n, seen] = [first.ref(0), []]
    const setup = (props, { attrs }) => {
      second.watch(props, () => seen.push('props'))
      second.watch(
        () => attrs.title,
        () => seen.push('attrs'),
      )
    }
    const Child = { props: ['id'], setup, template }
    first.render({ render: (h) => h(Child, { attrs: { id: n.value, title: n.value } }) })
    n.value++
    await tick()
    expect(seen).toEqual(['props', 'attrs'])
  })

  test.each([
    ['a key', (state) => state.n++, '2  0 undefined'],
    ['push', (state) => state.list.push('a'), '1 a 0 undefined'],
    ['a Map', (state) => state.map.set('a', 1), '1  1 undefined'],
    ["the first's set", (state) => first.set(state.byId, 'a', 'x'), '1  0 x'],
    ["the second's set", (state) => second.set(state.byId, 'a', 'x'), '1  0 x'],
  ])("has computeds that follow the first's state through %s", (_, write, expected) => {
    const state = second.reactive(first.reactive({ n: first.ref(1), list: [], map: new Map(), byId: {} }))
    const summary = second.computed(() => `${state.n} ${state.list} ${state.map.size} ${state.byId.a}`)
    void summary.value
    write(state)
    expect(summary.value).toBe(expected)
  })

  test("follows the first's computed, watched or not", () => {
    const n = first.ref(1)
    const inner = first.computed(() => n.value * 2)
    const outer = second.computed(() => inner.value + 1)
    const seen = [outer.value]
    n.value = 2
    const stop = second.watchSyncEffect(() => seen.push(outer.value))
    n.value = 3
    stop()
    n.value = 4
    expect([...seen, outer.value]).toEqual([3, 5, 7, 9])
  })

  test("can trigger the first's shallow ref, and knows its views", () => {
    const [rows, effect] = [first.shallowRef([]), jest.fn(() => rows.value)]
    first.watchSyncEffect(effect)
    second.triggerRef(rows)
    expect(effect).toHaveBeenCalledTimes(2)
    expect(second.toRaw(first.readonly(rows.value))).toBe(rows.value)
  })

  test('has apps whose provides reach either inject', () => {
    const app = second.createApp({ setup: () => ({ a: first.inject('a') }), template }).provide('a', 1)
    expect(app.mount().a).toBe(1)
    expect(app.runWithContext(() => first.inject('a'))).toBe(1)
  })
})

test('a copy that was loaded before the first was installed works too', () => {
  const [{ Vue, api }, early, hook] = [loadBundle(), loadCopy(), jest.fn()]
  Vue.use(api.default)
  new Vue({ setup: () => void early.onMounted(hook), template }).$mount()
  expect(hook).toHaveBeenCalledTimes(1)
})

describe('with two Vues, each with its own copy', () => {
  let host, guest
  beforeEach(() => ([host, guest] = times(2, () => startApp())))

  describe.each([
    ['reactive state', (value) => host.reactive(value)],
    ['an observable', (value) => host.Vue.observable(value)],
  ])("the host's %s", (_, share) => {
    test.each([
      ['a write', (state) => state.n++, '2 '],
      ['a push', (state) => state.list.push('a'), '1 a'],
    ])("is followed in the guest's ref and in the host, after %s", async (_, write, expected) => {
      const shared = share({ n: 1, list: [] })
      const show = (app, getState) => app.render({ render: (h) => h('p', `${getState().n} ${getState().list}`) })
      const inHost = show(host, () => shared)
      const held = guest.ref(shared)
      const inGuest = show(guest, () => held.value)
      write(shared)
      await tick()
      expect(textOf(inGuest)).toBe(expected)
      expect(textOf(inHost)).toBe(expected)
    })
  })
})

test("a ref lets go of another copy's computed that nobody watches, at its next write", async () => {
  const [first, second] = [startApp(), loadCopy()]
  const shared = first.ref(0)
  const weakRefs = times(20, (n) => {
    const payload = { n }
    expect(second.computed(() => shared.value + payload.n).value).toBe(n)
    return new WeakRef(payload)
  })
  shared.value++
  expect(await countSurvivors(weakRefs)).toBeLessThan(2)
  shared.value++ // It was held all along.
})
