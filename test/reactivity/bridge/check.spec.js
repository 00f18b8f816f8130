// A render behind a computed is first checked, and runs only if that changed. Nothing else may differ.

import Vue from 'vue'
import { computed, getCurrentInstance, h, inject, onBeforeUpdate, onUpdated, reactive, ref } from 'vue2-composition'
import { collectErrors, devTest, expectLogs, fail, render, textOf, tick, times } from '../../support'
import { countMovedItems } from '../../support/steps'

async function increment(source) {
  source.value++
  await tick()
}

describe('a computed that is evaluated for a render sees that component', () => {
  async function textAfterUpdate(describe, pass = (label) => label) {
    const n = ref(0)
    const vm = render({
      provide: { locale: 'sv' },
      render: () =>
        h({
          name: 'Calendar',
          components: { Local: { template: '<b>local</b>' } },
          setup() {
            const label = pass(computed(() => [n.value, ' ', describe()]))
            return () => h('p', label.value)
          },
        }),
    })
    await increment(n)
    return textOf(vm)
  }

  test.each([
    ['inject', () => inject('locale', 'default'), '1 sv'],
    ['h', () => h('Local'), '1 local'],
    ['getCurrentInstance', () => getCurrentInstance().type.name, '1 Calendar'],
  ])('in %s', async (_, describe, expected) => {
    expect(await textAfterUpdate(describe)).toBe(expected)
  })

  test('behind another computed', async () => {
    const text = await textAfterUpdate(
      () => inject('locale', 'default'),
      (inner) => computed(() => inner.value),
    )
    expect(text).toBe('1 sv')
  })

  test('behind an options computed', async () => {
    const n = ref(0)
    const setup = () => ({ inner: computed(() => `${n.value} ${inject('locale', 'default')}`) })
    const Child = { setup, computed: { outer: (vm) => vm.inner }, template: '<p>{{ outer }}</p>' }
    const vm = render({ provide: { locale: 'sv' }, render: () => h(Child) })
    await increment(n)
    expect(textOf(vm)).toBe('1 sv')
  })
})

describe('the update hooks of such a render', () => {
  function renderBehindComputed(options) {
    const n = ref(0)
    const copy = computed(() => n.value)
    return { n, vm: render({ render: () => h('p', copy.value), ...options }) }
  }

  test('include a listener that the render itself adds', async () => {
    const [n, listener] = [ref(0), jest.fn()]
    const copy = computed(() => n.value)
    render({
      render() {
        if (copy.value) this.$once('hook:updated', listener)
        return h('p')
      },
    })
    await increment(n)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test("run a child's updated before its parent's", async () => {
    const [n, order] = [ref(0), []]
    const copy = computed(() => n.value)
    const hooksOf = (name) => ({ beforeUpdate: () => order.push(`before ${name}`), updated: () => order.push(name) })
    const Child = { ...hooksOf('child'), render: () => h('i', copy.value) }
    const Middle = { ...hooksOf('middle'), render: () => h('b', [n.value, h(Child)]) }
    render({ ...hooksOf('parent'), render: () => h('p', [copy.value, h(Middle)]) })
    await increment(n)
    expect(order).toEqual(['before parent', 'before middle', 'before child', 'child', 'middle', 'parent'])
  })

  test('may write in beforeUpdate without a second render', async () => {
    const [n, stamp] = [ref(0), ref(0)]
    const copy = computed(() => n.value)
    const view = jest.fn(() => h('p', `${copy.value} ${stamp.value}`))
    const vm = render({ beforeUpdate: () => (stamp.value = 7), render: view })
    await increment(n)
    expect(textOf(vm)).toBe('1 7')
    expect(view).toHaveBeenCalledTimes(2)
  })

  test('may write in updated, which renders again', async () => {
    const { n, vm } = renderBehindComputed({ updated: () => (n.value = 5) })
    await increment(n)
    expect(textOf(vm)).toBe('5')
  })

  test('may destroy the component in beforeUpdate', async () => {
    const updated = jest.fn()
    const { n, vm } = renderBehindComputed({ beforeUpdate: () => vm.$destroy(), updated })
    await increment(n)
    expect(textOf(vm)).toBe('0')
    expect(updated).not.toHaveBeenCalled()
  })

  test('have their errors reported as Vue reports them', async () => {
    const errors = collectErrors()
    const { n, vm } = renderBehindComputed({ beforeUpdate: () => fail('before'), updated: () => fail('after') })
    await increment(n)
    expect(errors).toEqual(['beforeUpdate hook: before', 'updated hook: after'])
    expect(textOf(vm)).toBe('1')
  })
})

devTest("a render behind a computed hears of writes after another component's endless loop", async () => {
  const looping = new Vue({ data: { m: 0 }, watch: { m: () => looping.m++ } })
  const n = ref(0)
  const copy = computed(() => n.value)
  const vm = render({ render: () => h('p', copy.value) })
  looping.m++
  await increment(n)
  expectLogs(/infinite update loop/)
  await increment(n)
  expect(textOf(vm)).toBe('2')
})

describe('a watcher that stops reading refs runs once', () => {
  test.each([
    ['an options watcher', (read) => new Vue().$watch(read, () => {})],
    ['a render', (read) => render({ render: () => h('p', read()) })],
  ])('%s', async (_, start) => {
    const [direct, behind, flags] = [ref(0), ref(0), Vue.observable({ isOn: true })]
    const copy = computed(() => behind.value)
    const read = jest.fn(() => (flags.isOn ? [copy.value, direct.value] : []))
    start(read)
    behind.value++
    direct.value++
    flags.isOn = false
    await tick()
    expect(read).toHaveBeenCalledTimes(2)
  })
})

describe('a write during the patch renders again', () => {
  const states = {
    'a Set': (members = reactive(new Set())) => ({ read: () => members.size, write: () => members.add(1) }),
    'a Map key': (map = reactive(new Map())) => ({ read: () => map.get('a') ?? 0, write: () => map.set('a', 1) }),
    'a WeakSet': (seen = reactive(new WeakSet())) => ({ read: () => +seen.has(Vue), write: () => seen.add(Vue) }),
    'a ref': (n = ref(0)) => ({ read: () => n.value, write: () => (n.value = 1) }),
    'the source of a computed': (n = ref(0), copy = computed(() => n.value)) => ({
      read: () => copy.value,
      write: () => (n.value = 1),
    }),
  }
  const writers = {
    'a directive': (write) => h('i', { directives: [{ name: 'call', value: write }] }),
    "a child's provide": (write) => h({ provide: () => write() && {}, template: '<i />' }),
    "a child's setup": (write) => h({ setup: () => void write(), template: '<i />' }),
    "a child's render": (write) => h({ render: () => write() && h('i') }),
    'a function ref': (write) => h('i', { ref: write }),
  }
  const directives = { call: { bind: (_, { value }) => value() } }

  describe.each(Object.keys(states))('to %s', (state) => {
    test.each(Object.keys(writers))('from %s', async (writer) => {
      const { read, write } = states[state]()
      const step = ref(0)
      // It is made once, so that later renders patch it instead of making it anew.
      let writing
      const vm = render({
        directives,
        render: () => h('p', [read(), step.value ? (writing ??= writers[writer](write)) : null]),
      })
      await increment(step)
      expect(textOf(vm)).toBe('1')
    })
  })

  test('to the source of a computed that the render wrote as well', async () => {
    const n = ref(0)
    const copy = computed(() => n.value)
    let writes = 0
    const write = () => writes < 4 && (n.value = ++writes)
    const vm = render({
      directives: { write: { inserted: write, update: write } },
      render() {
        write()
        return h('p', { directives: [{ name: 'write' }] }, copy.value)
      },
    })
    await tick()
    expect(textOf(vm)).toBe('4')
  })
})

describe('linear work', () => {
  const ROWS = 300

  test.each([
    ['take slots', (_, { slots }) => void slots],
    ['have onUpdated', () => void onUpdated(() => {})],
    ['have onBeforeUpdate', () => void onBeforeUpdate(() => {})],
  ])('updates rows that read one computed and %s', async (_, setup) => {
    const n = ref(0)
    const copy = computed(() => n.value)
    const Row = { setup, render: () => h('i', copy.value) }
    const vm = render({
      render: () =>
        h(
          'p',
          times(ROWS, () => h(Row)),
        ),
    })
    const moved = await countMovedItems(() => increment(n))
    expect(textOf(vm)).toBe('1'.repeat(ROWS))
    expect(moved).toBeLessThan(ROWS * 5)
  })
})

test('a write during the patch is shown, though a check for the last render still waits', async () => {
  const [a, b] = [ref(0), ref(0)]
  const vm = render({
    data: { n: 0 },
    setup: () => ({ sum: computed(() => a.value + b.value) }),
    directives: { write: { update: () => (b.value = 10) } },
    template: '<p v-write>{{ n }} {{ sum }}</p>',
  })
  vm.n++
  a.value++
  await tick()
  expect(textOf(vm)).toBe('1 11')
})

test('an error in the patch of a render behind a computed is reported, and later renders go on', async () => {
  const [errors, n] = [collectErrors(), ref(0)]
  const copy = computed(() => n.value)
  render({ render: () => h('p', { hook: { prepatch: () => fail('oops') } }, copy.value) })
  const later = render({ render: () => h('p', copy.value) })
  await increment(n)
  expect(errors).toEqual(['render: oops'])
  expect(textOf(later)).toBe('1')
})
