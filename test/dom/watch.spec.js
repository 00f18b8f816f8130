import Vue from 'vue'
import {
  computed,
  effectScope,
  getCurrentScope,
  nextTick,
  onBeforeUpdate,
  onMounted,
  onScopeDispose,
  onUnmounted,
  onUpdated,
  reactive,
  ref,
  set,
  shallowReactive,
  watch,
  watchEffect,
  watchPostEffect,
  watchSyncEffect,
} from 'vue2-composition'
import { collectErrors, expectLogs, fail, render, tick } from '../support'

describe('timing', () => {
  test('one flush runs in the documented order', async () => {
    const n = ref(0)
    const order = []
    const log = (name) => () => order.push(name)
    watch(n, log('outside post'), { flush: 'post' })
    render({
      setup() {
        watch(n, log('post'), { flush: 'post' })
        watch(n, log('pre'))
        onBeforeUpdate(log('beforeUpdate'))
        onUpdated(log('updated'))
        return { n }
      },
      watch: { n: log('options') },
      template: '<p>{{ n }}</p>',
    })
    watch(n, log('outside pre'))
    n.value++
    await nextTick()
    expect(order).toEqual(['outside pre', 'options', 'pre', 'beforeUpdate', 'outside post', 'post', 'updated'])
  })

  test('watchers that are due together run in creation order, even if triggered in mid-flush', async () => {
    const [a, b, c] = [ref(0), ref(0), ref(0)]
    const order = []
    watch(a, () => (order.push('a'), b.value++))
    watch(b, () => order.push('b'))
    watch(c, () => order.push('c'))
    c.value++
    a.value++
    await nextTick()
    expect(order).toEqual(['a', 'b', 'c'])
  })

  test.each(['pre', 'post'])('%s watchers run in creation order, whatever the order of the writes', async (flush) => {
    const sources = Array.from({ length: 30 }, () => ref(0))
    const order = []
    sources.forEach((source, i) => watch(source, () => order.push(i), { flush }))
    sources.forEach((_, i) => sources[(i * 7) % 30].value++)
    await nextTick()
    expect(order).toEqual([...sources.keys()])
  })

  test('a change before the mount calls back once, later', async () => {
    const callback = jest.fn()
    render({
      setup() {
        const n = ref(0)
        watch(n, callback)
        n.value = 1
        n.value = 2
      },
      template: '<p />',
    })
    expect(callback).not.toHaveBeenCalled()
    await nextTick()
    expect(callback.mock.calls).toEqual([[2, 0, expect.any(Function)]])
  })

  test('a post effect waits for a late mount, and precedes onMounted', async () => {
    const order = []
    const vm = new Vue({
      setup() {
        onMounted(() => order.push('mounted'))
        watchPostEffect(() => order.push('post'))
      },
      template: '<p />',
    })
    await tick()
    vm.$mount()
    expect(order).toEqual(['post', 'mounted'])
  })

  test("a post watcher that a post watcher triggers sees that write's DOM", async () => {
    const [a, b] = [ref(0), ref(0)]
    const vm = render({ render: (h) => h('p', b.value) })
    const seen = []
    watch(a, () => b.value++, { flush: 'post' })
    watch(b, () => seen.push(vm.$el.textContent), { flush: 'post' })
    a.value++
    await nextTick()
    expect(seen).toEqual(['1'])
  })

  test('works with config.async off', () => {
    const n = ref(0)
    const callback = jest.fn()
    watch(n, callback)
    Vue.config.async = false
    for (let i = 0; i < 150; i++) n.value++
    Vue.config.async = true
    expect(callback).toHaveBeenCalledTimes(150)
  })

  test('a sync watcher reads a fresh options computed', () => {
    const vm = new Vue({ data: { n: 1 }, computed: { double: (self) => self.n * 2 } })
    const seen = []
    watchSyncEffect(() => seen.push([vm.n, vm.double]))
    vm.n = 2
    expect(seen).toEqual([
      [1, 2],
      [2, 4],
    ])
  })
})

describe('sources', () => {
  test('a getter that stops its own watcher still gets that callback, and no later one', () => {
    const n = ref(0)
    const seen = []
    const stop = watch(
      () => (n.value && stop(), n.value),
      (now, old) => seen.push([now, old]),
      { flush: 'sync' },
    )
    n.value++
    n.value++
    expect(seen).toEqual([[1, 0]])
  })

  const calls = (source, options) => {
    const spy = jest.fn()
    watch(source, (now, before) => spy(now, before), { flush: 'sync', ...options })
    return spy.mock.calls
  }

  test('the first old value is [] for an array or several sources, and otherwise undefined', () => {
    const olds = [ref(1), ref([1]), [ref(1)]].map((source) => calls(source, { immediate: true })[0][1])
    expect(olds).toEqual([undefined, [], []])
  })

  test('the same object fires on a change of shape only, and never among several sources', () => {
    const [state, other] = [reactive({ byId: {} }), ref(0)]
    const getter = () => (other.value, state.byId)
    const [one, several] = [calls(getter), calls([getter])]
    other.value++
    expect(one).toHaveLength(0)
    set(state.byId, 'a', 1)
    expect([one.length, several.length]).toEqual([1, 0])
  })

  test('a reactive object is deep, unless told otherwise or shallow', () => {
    const state = reactive({ n: 0, list: [] })
    const all = [calls(state), calls([state]), calls(state, { deep: false }), calls(shallowReactive({ state }))]
    state.list.push(1)
    state.n++
    expect(all.map((list) => list.length)).toEqual([2, 2, 1, 0])
  })

  test('an effect that clamps the source of its computed goes on doing so', async () => {
    const n = ref(20)
    const isTooBig = computed(() => n.value > 10)
    watchEffect(() => isTooBig.value && (n.value = 0))
    n.value = 30
    await nextTick()
    expect(n.value).toBe(0)
  })

  test('a callback subscribes nobody to what it reads', () => {
    const [source, read] = [ref(0), ref(0)]
    const outer = jest.fn(() => watch(source, () => read.value, { immediate: true }))
    watchSyncEffect(outer)
    read.value++
    expect(outer).toHaveBeenCalledTimes(1)
  })

  test('misuse is named', () => {
    watch(5, () => {})
    watch(() => {})
    expectLogs(/watch\(\) was given the value 5/, /no callback.*watchEffect/)
  })
})

describe('errors', () => {
  test('each is reported with its origin, and the others run', async () => {
    const errors = collectErrors()
    const n = ref(0)
    const last = jest.fn()
    watch(
      () => n.value && fail('getter'),
      () => {},
    )
    watch(n, () => fail('callback'))
    watch(n, async () => fail('rejection'))
    watchEffect((onCleanup) => (n.value, onCleanup(() => fail('cleanup'))))
    watch(n, last)
    n.value++
    await tick()
    expect(errors).toEqual([
      'watcher getter: getter',
      'watcher callback: callback',
      'watcher cleanup function: cleanup',
      'watcher callback: rejection',
    ])
    expect(last).toHaveBeenCalledTimes(1)
  })

  test.each(['pre', 'post', 'sync'])(
    'a %s watcher that feeds itself is cut off, and works afterwards',
    async (flush) => {
      const errors = collectErrors()
      const n = ref(0)
      const seen = []
      watch(
        computed(() => n.value),
        (now) => (now > 0 ? n.value++ : seen.push(now)),
        { flush },
      )
      n.value++
      await tick()
      n.value = -1
      await tick()
      expect([errors, seen]).toEqual([[expect.stringMatching(/keeps triggering itself/)], [-1]])
    },
  )

  test("a loop in one of Vue's own watchers does not stop ours", async () => {
    const n = ref(0)
    const callback = jest.fn()
    watch(n, callback, { flush: 'post' })
    const vm = new Vue({ data: { m: 0 }, watch: { m: () => vm.m++ } })
    vm.m++
    n.value++
    await tick()
    expect(callback).toHaveBeenCalledTimes(1)
    expectLogs(/infinite update loop/)
  })

  test('a long chain of post watchers is no loop', async () => {
    const steps = Array.from({ length: 300 }, () => ref(0))
    steps.slice(1).forEach((step, i) => watch(steps[i], () => step.value++, { flush: 'post' }))
    steps[0].value++
    await nextTick()
    expect(steps[299].value).toBe(1)
  })

  test('a long chain, and many runs with separate causes, are no loop', async () => {
    const steps = Array.from({ length: 300 }, () => ref(0))
    steps.slice(1).forEach((step, i) => watch(steps[i], () => step.value++, { flush: i % 2 ? 'post' : 'pre' }))
    const [go, total] = [ref(0), ref(0)]
    const onTotal = jest.fn()
    watch(total, onTotal)
    for (let i = 0; i < 300; i++) watch(go, () => total.value++)
    steps[0].value++
    go.value++
    await tick()
    expect([steps[299].value, onTotal.mock.calls.length]).toEqual([1, 300])
  })
})

describe('scopes', () => {
  test('stop their watchers, then their callbacks, then nested scopes, whatever throws', () => {
    const errors = collectErrors()
    const order = []
    const scope = effectScope()
    scope.run(() => {
      effectScope().run(() => onScopeDispose(() => order.push('nested')))
      onScopeDispose(() => fail('dispose'))
      onScopeDispose(() => order.push('own'))
      watchEffect((onCleanup) => onCleanup(() => order.push('watcher')))
    })
    scope.stop()
    expect([order, errors.length, scope.active, scope.run(() => 1)]).toEqual([
      ['watcher', 'own', 'nested'],
      1,
      false,
      undefined,
    ])
    expectLogs(/scope that has stopped/)
  })

  test('forget the watchers that stopped by themselves', () => {
    const scope = effectScope()
    scope.run(() => Array.from({ length: 100 }, () => watchEffect(() => {})).forEach((stop) => stop()))
    expect(scope.effects.length).toBeLessThan(2)
  })

  test("a component's scope is stable, holds what its hooks make, and ends before onUnmounted", async () => {
    const n = ref(0)
    const order = []
    const scopes = new Set()
    const vm = render({
      setup() {
        scopes.add(getCurrentScope())
        onUnmounted(() => order.push('unmounted'))
        onScopeDispose(() => order.push('disposed'))
        onMounted(() => (scopes.add(getCurrentScope()), watch(n, () => order.push('watcher'))))
      },
      template: '<p />',
    })
    vm.$destroy()
    n.value++
    await tick()
    expect([order, scopes.size]).toEqual([['disposed', 'unmounted'], 1])
  })
})
