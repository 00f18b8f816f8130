import { computed, h, reactive, watchEffect } from 'vue2-composition'
import { times } from '../../support'
import { renderText } from '../../support/server'
import { measureKeptBytes } from '../../support/steps'

test('a shared collection keeps nothing of the keys that requests looked up', async () => {
  const sessions = reactive(new Map())
  const renderFor = (request) => {
    const found = computed(() => times(1000, (n) => sessions.get(`${request} ${n}`)).filter(Boolean).length)
    return renderText({ setup: () => void watchEffect(() => found.value), render: () => h('p', found.value) })
  }
  expect(await renderFor('first')).toBe('0')
  const kept = await measureKeptBytes(() => Promise.all(times(20, renderFor)))
  expect(kept / 20_000).toBeLessThan(30)
  expect(sessions.size).toBe(0)
})
