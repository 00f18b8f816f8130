import Vue from 'vue'
import { loadCopy, tick } from '../support'
import { renderText } from '../support/server'

test('a server bundle that is evaluated again gets its prefetch and injections', async () => {
  const api = loadCopy()
  Vue.use(api.default)
  const Child = {
    setup() {
      const [text, name] = [api.ref('waiting'), api.inject('name')]
      api.onServerPrefetch(() => tick().then(() => (text.value = name)))
      return () => api.h('i', text.value)
    },
  }
  expect(await renderText({ setup: () => api.provide('name', 'fetched'), render: (h) => h(Child) })).toBe('fetched')
})
