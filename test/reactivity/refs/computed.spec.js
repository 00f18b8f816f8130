import Vue from 'vue'
import {
  computed,
  effectScope,
  h,
  isReadonly,
  nextTick,
  reactive,
  ref,
  set,
  triggerRef,
  watchEffect,
} from 'vue2-composition'
import { collectErrors, devTest, expectWarnings, fail, inSetup, record, render, textOf, tick } from '../../support'

describe('evaluation', () => {
  test('waits for the first read', () => {
    const getter = jest.fn()
    computed(getter)
    expect(getter).not.toHaveBeenCalled()
  })

  test('is cached until a source changes', () => {
    const n = ref(1)
    const getter = jest.fn(() => n.value * 2)
    const double = computed(getter)
    expect(double.value + double.value).toBe(4)
    expect(getter).toHaveBeenCalledTimes(1)
    n.value = 2
    expect(double.value + double.value).toBe(8)
    expect(getter).toHaveBeenCalledTimes(2)
  })

  test('is not repeated for a write to something else', () => {
    const [n, other] = [ref(1), ref(1)]
    const getter = jest.fn(() => n.value)
    const copy = computed(getter)
    record(() => other.value)
    expect(copy.value).toBe(1)
    other.value++
    expect(copy.value).toBe(1)
    expect(getter).toHaveBeenCalledTimes(1)
  })

  test('gets the previous value, in a component too', () => {
    const deposit = ref(1)
    const balance = inSetup(() => computed((previous = 100) => previous + deposit.value))
    expect(balance.value).toBe(101)
    deposit.value = 20
    expect(balance.value).toBe(121)
  })

  test('skips a source behind a condition that has turned false', () => {
    const user = ref({ name: 'a' })
    const getName = jest.fn(() => user.value.name)
    const [isKnown, name] = [computed(() => !!user.value), computed(getName)]
    const label = computed(() => (isKnown.value ? name.value : 'nobody'))
    const seen = record(() => label.value)
    user.value = null
    expect(seen).toEqual(['a', 'nobody'])
    expect(getName).toHaveBeenCalledTimes(1)
  })

  test('reads the last value in a cycle', () => {
    const n = ref(1)
    const a = computed(() => n.value + (b.value ?? 0))
    const b = computed(() => (n.value > 1 ? a.value : 0))
    expect(a.value).toBe(1)
    n.value = 2
    expect(Number.isFinite(a.value + b.value)).toBe(true)
  })

  test('goes on after its scope has stopped', () => {
    const n = ref(1)
    const scope = effectScope()
    const double = scope.run(() => computed(() => n.value * 2))
    const seen = record(() => double.value)
    scope.stop()
    n.value = 2
    expect(seen).toEqual([2, 4])
  })

  test('goes on for a second component, after the one that made it is gone', async () => {
    const unread = ref(1)
    let shared
    const Badge = {
      setup: () => ({ label: (shared ??= computed(() => `(${unread.value})`)) }),
      template: '<i>{{ label }}</i>',
    }
    render(Badge).$destroy()
    const second = render(Badge)
    unread.value = 2
    await nextTick()
    expect(textOf(second)).toBe('(2)')
  })
})

describe('an unchanged result', () => {
  test('runs no later computed and no effect', () => {
    const age = ref(30)
    const isAdult = computed(() => age.value >= 18)
    const getFare = jest.fn(() => (isAdult.value ? 10 : 5))
    const fare = computed(getFare)
    const seen = record(() => fare.value)
    age.value = 40
    age.value = 10
    expect(seen).toEqual([10, 5])
    expect(getFare).toHaveBeenCalledTimes(2)
  })

  test('may be the same object', () => {
    const [n, settings] = [ref(0), reactive({})]
    const current = computed(() => n.value >= 0 && settings)
    const seen = record(() => current.value)
    n.value++
    expect(seen).toHaveLength(1)
  })

  test('passes on a push to the array that it is', () => {
    const state = reactive({ list: [] })
    const list = computed(() => state.list)
    const seen = record(() => list.value.length)
    state.list.push('a')
    expect(seen).toEqual([0, 1])
  })

  test('passes on a new key of the object that it is', () => {
    const byId = reactive({})
    const all = computed(() => byId)
    const seen = record(() => all.value.a)
    set(byId, 'a', 1)
    expect(seen).toEqual([undefined, 1])
  })
})

describe('a getter that throws', () => {
  test('throws on each read until it recovers, even for an untracked reason', () => {
    let isReady = false
    const value = computed(() => (isReady ? 1 : fail('not ready')))
    const outer = computed(() => value.value + 1)
    expect(() => outer.value).toThrow('not ready')
    expect(() => outer.value).toThrow('not ready')
    isReady = true
    expect(outer.value).toBe(2)
  })

  test('tells its watcher when it recovers, even to the value that it had before', () => {
    const errors = collectErrors()
    const n = ref(1)
    const checked = computed(() => n.value || fail('zero'))
    const seen = record(() => checked.value)
    n.value = 0
    n.value = 1
    expect(seen).toEqual([1, 1])
    expect(errors).toEqual(['watcher callback: zero'])
  })

  test('is cached again once it has recovered', () => {
    const n = ref(0)
    const getter = jest.fn(() => n.value || fail('zero'))
    const checked = computed(getter)
    expect(() => checked.value).toThrow('zero')
    n.value = 1
    expect(checked.value + checked.value).toBe(2)
    expect(getter).toHaveBeenCalledTimes(2)
  })
})

describe('assignment', () => {
  test('goes to the setter', () => {
    const n = ref(1)
    const double = computed({ get: () => n.value * 2, set: (value) => (n.value = value / 2) })
    double.value = 8
    expect(n.value).toBe(4)
    expect(isReadonly(double)).toBe(false)
  })

  test('is refused without a setter', () => {
    const one = computed(() => 1)
    one.value = 3
    expect(one.value).toBe(1)
    expect(isReadonly(one)).toBe(true)
    expectWarnings(/readonly computed/)
  })
})

test('a computed has an effect, by which Pinia tells it from a ref', () => {
  expect(computed(() => 1).effect).toEqual(expect.any(Object))
})

devTest.each([undefined, {}])('computed(%p) says that it has no getter', (source) => {
  expect(() => computed(source)).toThrow(/computed\(\) has no getter/)
})

describe('when a computed that it reads writes one of its earlier sources', () => {
  function makeClamped(page) {
    const rows = computed(() => {
      if (page.value > 3) page.value = 3
      return 'rows'
    })
    return computed(() => `${page.value} ${rows.value}`)
  }

  describe.each([
    ['a ref', (value) => ref(value)],
    ["Vue's state", (value) => Vue.observable({ value })],
  ])('which is %s', (_, makePage) => {
    test('it is current at the next read', () => {
      const title = makeClamped(makePage(9))
      void title.value
      expect(title.value).toBe('3 rows')
    })

    test('it is current at the next read, though it is watched', async () => {
      const page = makePage(1)
      const title = makeClamped(page)
      watchEffect(() => title.value)
      page.value = 9
      await tick()
      expect(title.value).toBe('3 rows')
    })

    test('a render of it ends up current', async () => {
      const page = makePage(1)
      const title = makeClamped(page)
      const vm = render({ render: () => h('p', title.value) })
      for (const value of [9, 2, 8]) {
        page.value = value
        await tick()
        expect(textOf(vm)).toBe(`${Math.min(value, 3)} rows`)
      }
    })
  })
})

test('triggerRef runs the readers of a computed', () => {
  const constant = computed(() => 1)
  const seen = record(() => constant.value)
  triggerRef(constant)
  expect(seen).toEqual([1, 1])
})

test('a computed whose sources keep outdating it is cut off, with an error', () => {
  const errors = collectErrors()
  const n = ref(0)
  const bump = () => computed(() => n.value++).value
  void computed(() => n.value + bump()).value
  expect(errors).toEqual([expect.stringContaining('A computed keeps triggering itself')])
})
