import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import { computed, effect, isReactive, reactive, ref } from 'vue2-composition/v3'

const renderToString = (options) => createRenderer().renderToString(new Vue(options))

test('a Proxy is reactive on a server', () => {
  const state = reactive({})
  const seen = []
  effect(() => seen.push(state.n))
  state.n = 1
  expect(isReactive(state)).toBe(true)
  expect(seen).toEqual([undefined, 1])
})

test('a server renders what was written before the render', async () => {
  const setup = () => {
    const rows = ref([])
    const total = computed(() => rows.value.length)
    rows.value[total.value] = 'a'
    return { rows, total }
  }
  expect(await renderToString({ setup, template: '<p>{{ rows[0] }} {{ total }}</p>' })).toContain('a 1')
})

test('an effect that a component starts on a server holds no subscription', async () => {
  const [state, run] = [reactive({ n: 0 }), jest.fn(() => state.n)]
  await renderToString({ setup: () => void effect(run), template: '<p />' })
  state.n++
  expect(run).toHaveBeenCalledTimes(1)
})
