// Ordinary composables and a component. A test swaps the import below for Vue 3.5, and nothing else.

import {
  computed,
  createApp,
  defineComponent,
  h,
  inject,
  nextTick,
  onUnmounted,
  onWatcherCleanup,
  reactive,
  readonly,
  ref,
  toValue,
  useTemplateRef,
  watch,
} from 'vue2-composition'

function useSelection(items) {
  const picked = reactive(new Set())
  return {
    picked: readonly(picked),
    toggle: (id) => picked.delete(id) || picked.add(id),
    total: computed(() => toValue(items).reduce((sum, item) => sum + (picked.has(item.id) ? item.price : 0), 0)),
  }
}

function useSubscription(topic, log) {
  const subscribe = (name) => {
    log(`join ${name}`)
    onWatcherCleanup(() => log(`leave ${name}`))
  }
  watch(topic, subscribe, { immediate: true })
}

export async function story(element) {
  const events = []
  const items = ref([{ id: 1, price: ref(2) }])
  let selection

  const Basket = defineComponent(() => {
    const log = inject('log')
    const output = useTemplateRef('output')
    selection = useSelection(() => items.value)
    useSubscription(() => selection.picked.size, log)
    watch(selection.total, () => log(`shows ${output.value.textContent}`), { flush: 'post' })
    onUnmounted(() => log('unmounted'))
    return () => h('output', { ref: 'output' }, String(selection.total.value))
  })

  const app = createApp(Basket).provide('log', (event) => events.push(event))
  app.mount(element)
  for (const step of [
    () => selection.toggle(1),
    () => items.value.push({ id: 2, price: 5 }),
    () => selection.toggle(2),
    () => items.value[0].price++,
  ]) {
    step()
    await nextTick()
  }
  app.unmount()
  return events
}
