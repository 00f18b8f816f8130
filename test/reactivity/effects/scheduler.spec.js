import Vue from 'vue'
import {
  computed,
  h,
  nextTick,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  ref,
  toRef,
  watch,
  watchPostEffect,
} from 'vue2-composition'
import {
  collectErrors,
  devTest,
  expectLogs,
  inSetup,
  isDevelopment,
  recordCalls,
  render,
  textOf,
  tick,
  times,
} from '../../support'

describe('the order of a flush', () => {
  test('is outside watchers, options watchers, pre watchers, the render, post watchers, updated', async () => {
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

  test.each([
    ['sync', 'old'],
    ['pre', 'old'],
    ['post', 'new'],
  ])('shows a %s watcher the %s DOM', async (flush, expected) => {
    const text = ref('old')
    const seen = []
    const vm = render({
      setup() {
        watch(text, () => seen.push(textOf(vm)), { flush })
        return () => h('p', text.value)
      },
    })
    text.value = 'new'
    await nextTick()
    expect(seen).toEqual([expected])
  })

  test('runs the pre watcher of a component that does not render before the renders of later ones', async () => {
    const n = ref(0)
    const order = []
    inSetup(() => watch(n, () => order.push('watcher')))
    render({ render: () => h('p', n.value), beforeUpdate: () => order.push('render') })
    n.value++
    await nextTick()
    expect(order).toEqual(['watcher', 'render'])
  })

  test('is the order of creation, even for a watcher that is triggered in mid-flush', async () => {
    const [a, b, c] = [ref(0), ref(0), ref(0)]
    const order = []
    watch(a, () => (b.value = order.push('a')))
    watch(b, () => order.push('b'))
    watch(c, () => order.push('c'))
    c.value++
    a.value++
    await nextTick()
    expect(order).toEqual(['a', 'b', 'c'])
  })

  test.each(['pre', 'post'])('of %s watchers does not depend on the order of the writes', async (flush) => {
    const sources = times(30, () => ref(0))
    const order = []
    sources.forEach((source, i) => watch(source, () => order.push(i), { flush }))
    sources.forEach((_, i) => sources[(i * 7) % 30].value++)
    await nextTick()
    expect(order).toEqual([...sources.keys()])
  })

  test('shows a post watcher the DOM of a write by another post watcher', async () => {
    const [a, b] = [ref(0), ref(0)]
    const vm = render({ render: (h) => h('p', b.value) })
    const seen = []
    watch(a, () => b.value++, { flush: 'post' })
    watch(b, () => seen.push(textOf(vm)), { flush: 'post' })
    a.value++
    await nextTick()
    expect(seen).toEqual(['1'])
  })
})

describe("a child's pre watcher", () => {
  test('sees a new prop before the render, which therefore runs once', async () => {
    const page = ref(1)
    const renders = []
    const Pager = {
      props: ['page'],
      setup(props) {
        const offset = ref(10)
        watch(toRef(props, 'page'), (now) => (offset.value = now * 10))
        return () => h('i', renders.push(`${props.page} at ${offset.value}`))
      },
    }
    render({ render: () => h(Pager, { props: { page: page.value } }) })
    page.value = 2
    await tick()
    expect(renders).toEqual(['1 at 10', '2 at 20'])
  })

  test('does not fire for the change that removes the child', async () => {
    const [id, callback] = [ref(1), jest.fn()]
    const Child = { setup: () => void watch(id, callback), template: '<i />' }
    render({ render: () => h('p', [id.value ? h(Child) : null]) })
    id.value = 0
    await tick()
    expect(callback).not.toHaveBeenCalled()
  })
})

describe('before the mount', () => {
  test('changes call back once, after a synchronous mount', async () => {
    const calls = inSetup(() => {
      const n = ref(0)
      const calls = recordCalls(n, { flush: 'pre' })
      n.value = 1
      n.value = 2
      return calls
    })
    expect(calls).toEqual([])
    await nextTick()
    expect(calls).toEqual([[2, 0]])
  })

  test('post effects wait, however long, and then precede onMounted', async () => {
    const order = []
    const vm = new Vue({
      setup() {
        onMounted(() => order.push('mounted'))
        watchPostEffect(() => order.push('first post'))
        watchPostEffect(() => order.push('second post'))
      },
      template: '<p />',
    })
    await tick()
    vm.$mount()
    expect(order).toEqual(['first post', 'second post', 'mounted'])
  })
})

describe('sync watchers', () => {
  test('fire on each write, however many', () => {
    const n = ref(0)
    const calls = recordCalls(n)
    times(150, () => n.value++)
    expect(calls).toHaveLength(150)
  })

  test('are what all watchers become with config.async off', () => {
    const n = ref(0)
    const calls = recordCalls(n, { flush: 'pre' })
    Vue.config.async = false
    times(150, () => n.value++)
    // Vue's production build has no such setting.
    expect(calls).toHaveLength(isDevelopment ? 150 : 0)
  })
})

describe('the guard against loops', () => {
  test.each(['pre', 'post', 'sync'])(
    'cuts off a %s watcher that feeds itself, which works afterwards',
    async (flush) => {
      const errors = collectErrors()
      const n = ref(0)
      const copy = computed(() => n.value)
      const seen = []
      watch(copy, (now) => (now > 0 ? n.value++ : seen.push(now)), { flush })
      n.value++
      await tick()
      expect(errors).toEqual([expect.stringMatching(/keeps triggering itself/)])
      n.value = -1
      await tick()
      expect(seen).toEqual([-1])
      expect(errors).toHaveLength(1)
    },
  )

  devTest("lets our watchers run after a loop in one of Vue's own", async () => {
    const n = ref(0)
    const calls = recordCalls(n, { flush: 'post' })
    const vm = new Vue({ data: { m: 0 }, watch: { m: () => vm.m++ } })
    vm.m++
    n.value++
    await tick()
    expect(calls).toHaveLength(1)
    expectLogs(/infinite update loop/)
  })

  test.each([
    ['post watchers', () => 'post'],
    ['pre and post watchers', (i) => (i % 2 ? 'post' : 'pre')],
  ])('lets a long chain of %s end', async (_, flushOf) => {
    const steps = times(300, () => ref(0))
    steps.slice(1).forEach((step, i) => watch(steps[i], () => step.value++, { flush: flushOf(i) }))
    steps[0].value++
    await nextTick()
    expect(steps.at(-1).value).toBe(1)
  })

  test('lets a watcher run many times for separate causes', async () => {
    const [go, total] = [ref(0), ref(0)]
    const calls = recordCalls(total, { flush: 'pre' })
    times(300, () => watch(go, () => total.value++))
    go.value++
    await tick()
    expect(calls).toHaveLength(300)
  })

  test('starts to count anew with each flush', async () => {
    const n = ref(0)
    const calls = recordCalls(n, { flush: 'pre' })
    for (let i = 0; i < 150; i++) {
      n.value++
      await nextTick()
    }
    expect(calls).toHaveLength(150)
  })
})
