import Vue from 'vue'
import { computed, effectScope, h, nextTick, ref, watch, watchEffect } from 'vue2-composition'
import {
  collectErrors,
  expectLogs,
  fail,
  isDevelopment,
  record,
  recordCalls,
  render,
  textOf,
  tick,
} from '../../support'

/** Renders a component with this `setup` below ancestors that have these `errorCaptured` hooks, innermost first. */
function renderBelow(hooks, setup) {
  const wrap = (child, errorCaptured) => ({ errorCaptured, render: (h) => h('div', [h(child)]) })
  return render(hooks.reduce(wrap, { name: 'Culprit', setup, template: '<i />' }))
}

describe('an error in a watcher', () => {
  test.each([
    ['getter', (n) => watch(() => n.value && fail('oops'), jest.fn()), 'watcher getter'],
    [
      'computed source',
      (n) =>
        watch(
          computed(() => n.value && fail('oops')),
          jest.fn(),
        ),
      'watcher getter',
    ],
    ['callback', (n) => watch(n, () => fail('oops')), 'watcher callback'],
    ['async callback', (n) => watch(n, async () => fail('oops')), 'watcher callback'],
    ['effect', (n) => watchEffect(() => n.value && fail('oops')), 'watcher callback'],
    ['async effect', (n) => watchEffect(async () => n.value && fail('oops')), 'watcher callback'],
    [
      'cleanup',
      (n) => watchEffect((onCleanup) => n.value || onCleanup(() => fail('oops'))),
      'watcher cleanup function',
    ],
  ])('%s is reported with its origin, and the next watcher runs', async (_, start, origin) => {
    const errors = collectErrors()
    const n = ref(0)
    start(n)
    const later = recordCalls(n, { flush: 'pre' })
    n.value++
    await tick()
    expect(errors).toEqual([`${origin}: oops`])
    expect(later).toHaveLength(1)
  })

  test('stops neither the render nor the watcher itself', async () => {
    const errors = collectErrors()
    const n = ref(0)
    const vm = render({
      setup() {
        watch(n, (now) => fail(`at ${now}`))
        return () => h('p', n.value)
      },
    })
    for (const value of [1, 2]) {
      n.value = value
      await nextTick()
    }
    expect(errors).toEqual(['watcher callback: at 1', 'watcher callback: at 2'])
    expect(textOf(vm)).toBe('2')
  })

  test('does not cancel the callback, when it comes from a cleanup', () => {
    collectErrors()
    const n = ref(0)
    const callback = jest.fn((_, __, onCleanup) => onCleanup(() => fail('oops')))
    watch(n, callback, { immediate: true, flush: 'sync' })
    n.value++
    expect(callback).toHaveBeenCalledTimes(2)
  })

  test("does not reach the writer, when it comes from one of Vue's sync watchers", () => {
    const errors = collectErrors()
    const n = ref(0)
    new Vue().$watch(
      () => n.value,
      () => fail('oops'),
      { sync: true },
    )
    const later = recordCalls(n)
    n.value++
    expect(errors).toEqual([expect.stringMatching(/oops/)])
    expect(later).toHaveLength(1)
  })
})

describe('errorCaptured', () => {
  test.each([
    ['setup', () => fail('oops'), 'setup function'],
    ['an effect', () => void watchEffect(() => fail('oops')), 'watcher callback'],
    ['an async effect', () => void watchEffect(async () => fail('oops')), 'watcher callback'],
    [
      'an effect in a nested scope',
      () => void effectScope().run(() => watchEffect(() => fail('oops'))),
      'watcher callback',
    ],
  ])('gets an error in %s, with its component and origin', async (_, setup, origin) => {
    const hook = jest.fn(() => false)
    renderBelow([hook], setup)
    await tick()
    const reports = hook.mock.calls.map(([error, vm, info]) => `${error.message} in ${vm.$options.name}: ${info}`)
    expect(reports).toEqual([`oops in Culprit: ${origin}`])
  })

  test('is called from the inside out, and then the global handler', () => {
    const order = collectErrors()
    renderBelow([() => order.push('inner'), undefined, () => order.push('outer')], () => fail('oops'))
    expect(order).toEqual(['inner', 'outer', 'setup function: oops'])
  })

  test('stops an error by returning false', () => {
    const reached = collectErrors()
    renderBelow([() => false, () => reached.push('outer')], () => fail('oops'))
    expect(reached).toEqual([])
  })

  test('is not given the errors of its own component', () => {
    const reached = collectErrors()
    render({ errorCaptured: () => reached.push('own'), setup: () => fail('oops'), template: '<p />' })
    expect(reached).toEqual(['setup function: oops'])
  })

  test('may throw, and both errors are reported', () => {
    const errors = collectErrors()
    renderBelow([() => fail('again')], () => fail('oops'))
    expect(errors).toEqual(['errorCaptured hook: again', 'setup function: oops'])
  })
})

describe('the console', () => {
  const origin = isDevelopment ? [/Error in watcher callback/] : []

  test('gets an error that nobody handles', () => {
    watchEffect(() => fail('oops'))
    expectLogs(...origin, /oops/)
  })

  test('gets both errors when the handler throws another', () => {
    Vue.config.errorHandler = () => fail('again')
    watchEffect(() => fail('oops'))
    expectLogs(/again/, ...origin, /oops/)
  })

  test('gets an error once when the handler throws it again', () => {
    Vue.config.errorHandler = (error) => {
      throw error
    }
    watchEffect(() => fail('oops'))
    expectLogs(...origin, /oops/)
  })
})

test('an error handler subscribes nobody to what it reads', () => {
  const read = ref(0)
  const handler = (Vue.config.errorHandler = jest.fn(() => read.value))
  const outer = record(() => watchEffect(() => fail('oops')))
  read.value++
  expect(handler).toHaveBeenCalledTimes(1)
  expect(outer).toHaveLength(1)
})

test('a callback that throws uses up a watcher with once', () => {
  const [errors, n] = [collectErrors(), ref(0)]
  watch(n, () => fail('oops'), { once: true, flush: 'sync' })
  n.value++
  n.value++
  expect(errors).toEqual(['watcher callback: oops'])
})
