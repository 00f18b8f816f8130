// These requests have no `res`, as in `nuxt generate` and `nuxt.renderRoute(url)`.

import Vue from 'vue'
import { onServerPrefetch, ref, useAsync, watch } from '../../../src/nuxt'
import { expectLogs, fail, logs } from '../../support'
import { actAsServer, request } from '../renderer'

beforeEach(actAsServer)

function watchingPlugin() {
  const source = ref(0)
  const callback = jest.fn()
  const plugin = () => watch(source, callback, { flush: 'sync' })
  const isWatching = () => {
    source.value++
    return callback.mock.calls.splice(0).length > 0
  }
  return { plugin, isWatching }
}

test.each(
  Object.entries({
    setup: () => fail('down'),
    'a render': { render: () => fail('down') },
    'a hook': { created: () => fail('down') },
    useAsync: () => void useAsync(() => fail('down')),
    'the serverPrefetch option': { serverPrefetch: async () => fail('down') },
  }),
)("a plugin's watcher stops when %s fails", async (_, page) => {
  const { plugin, isWatching } = watchingPlugin()
  await expect(request(page, { plugin })).rejects.toThrow('down')
  expect(isWatching()).toBe(false)
  // Whether Vue also warns depends on where the error arose.
  logs.length = 0
})

test('it goes on after an error that a handler took', async () => {
  const { plugin, isWatching } = watchingPlugin()
  Vue.config.errorHandler = () => {}
  let wasWatching
  const setup = () => void onServerPrefetch(() => (wasWatching = isWatching()))
  await request({ setup, created: () => fail('handled') }, { plugin })
  expect(wasWatching).toBe(true)
})

test('it stops after five minutes when a chunk fails to load', async () => {
  jest.useFakeTimers({ advanceTimers: true, doNotFake: ['nextTick'] })
  const { plugin, isWatching } = watchingPlugin()
  const page = { render: (h) => h('p', [h(() => Promise.reject(new Error('down')))]) }
  await expect(request(page, { plugin })).rejects.toThrow('down')
  jest.advanceTimersByTime(5 * 60 * 1000)
  jest.useRealTimers()
  expect(isWatching()).toBe(false)
  expectLogs(/Failed to resolve async component/)
})
