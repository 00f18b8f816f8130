import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import {
  computed,
  defineAsyncComponent,
  h,
  isReactive,
  onServerPrefetch,
  onServerWatcher,
  reactive,
  ref,
  useId,
  useSSRContext,
  watch,
  watchEffect,
  watchPostEffect,
} from 'vue2-composition'
import { countSurvivors, expectLogs, fail, tick } from '../support'

const renderPage = (page, context) => createRenderer().renderToString(new Vue({ render: () => h(page) }), context)

test('a computed is evaluated once per outermost read, and so sees unobserved state', () => {
  const state = Vue.observable({ n: 1 })
  const getter = jest.fn(() => state.n)
  const inner = computed(getter)
  const outer = computed(() => inner.value + inner.value)
  expect(outer.value).toBe(2)
  state.n = 2
  expect([outer.value, getter.mock.calls.length, isReactive(state), isReactive(reactive({}))]).toEqual([
    4,
    2,
    false,
    true,
  ])
})

test('the render waits for onServerPrefetch, and has the context', async () => {
  const page = {
    setup(_, { ssrContext, isServer }) {
      const text = ref('')
      const context = useSSRContext()
      onServerPrefetch(() => tick().then(() => (text.value = `${context.user} ${ssrContext.user} ${isServer}`)))
      return () => h('p', text.value)
    },
  }
  expect(await renderPage(page, { user: 'a' })).toContain('>a a true<')
})

test('watchers in setup run once at most, and are not cleaned up', async () => {
  const n = ref(0)
  const seen = []
  await renderPage({
    setup() {
      watchEffect((onCleanup) => (seen.push(n.value), onCleanup(() => seen.push('cleanup'))))
      watchPostEffect(() => seen.push('post'))
      watch(n, () => seen.push('sync'), { flush: 'sync' })
      n.value++
      return () => h('p')
    },
  })
  await tick()
  expect(seen).toEqual([0])
})

test('a watcher outside a component works, and is told to onServerWatcher', async () => {
  const [n, callback, stops] = [ref(0), jest.fn(), []]
  onServerWatcher((stop) => void stops.push(stop))
  watch(n, callback)
  onServerWatcher(undefined)
  n.value++
  await tick()
  stops[0]()
  n.value++
  await tick()
  expect(callback).toHaveBeenCalledTimes(1)
})

test('shared state retains no request, not even through an options watcher', async () => {
  const shared = ref(0)
  const weakRefs = []
  const page = {
    setup: () => ({ shared, double: computed(() => shared.value * 2) }),
    watch: { shared() {}, double() {} },
    created() {
      weakRefs.push(new WeakRef(this))
    },
    template: '<p>{{ double }}</p>',
  }
  for (let i = 0; i < 50; i++) await renderPage(page)
  expect(await countSurvivors(weakRefs)).toBeLessThan(2)
})

test('attrs is reactive and current, though nothing watches for new ones', async () => {
  const Tag = {
    inheritAttrs: false,
    setup(_, { attrs }) {
      return () => h('b', { attrs }, String(isReactive(attrs)))
    },
  }
  const html = await renderPage({ render: () => h('p', [h(Tag, { attrs: { id: 'a' } })]) })
  expect(html).toContain('<b id="a">true</b>')
})

test('an error in setup that nobody handles fails the render', async () => {
  await expect(renderPage({ setup: () => fail('oops'), template: '<p />' })).rejects.toThrow('oops')
  expectLogs(/setup function/, /oops/, /oops/)
})

test('useId writes the ids on the root element, for hydration', async () => {
  const Field = {
    inheritAttrs: false,
    setup: () =>
      (
        (id) => () =>
          h('input', { attrs: { id } })
      )(useId()),
  }
  const Lazy = defineAsyncComponent(async () => ({ setup: () => (useId(), () => h(Field)) }))
  expect(await renderPage({ render: () => h('p', [h(Lazy), h(Field)]) })).toBe(
    '<p data-server-rendered="true"><input id="v-1" data-use-id="0 1"><input id="v-2" data-use-id="2"></p>',
  )
})
