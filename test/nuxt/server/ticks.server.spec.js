import Vue from 'vue'
import { nextTick, onServerPrefetch, ssrRef } from '../../../src/nuxt'
import { tick } from '../../support'
import { actAsServer, request } from '../renderer'

beforeEach(actAsServer)

const WAYS = {
  'nextTick(callback)': (write) => nextTick(write),
  'Vue.nextTick(callback)': (write) => Vue.nextTick(write),
  'vm.$nextTick(callback)': (write, vm) => vm.$nextTick(write),
  'nextTick().then': (write) => nextTick().then(write),
  'vm.$nextTick().then': (write, vm) => vm.$nextTick().then(write),
}

test.each(Object.keys(WAYS))('%s runs as the request that queued it', async (way) => {
  const user = ssrRef('nobody', 'user')
  const gate = new Promise((resolve) => setTimeout(resolve, 20))
  const visit = async (name) => {
    const { nuxt } = await request((_, { root }) => {
      onServerPrefetch(async () => {
        await gate
        WAYS[way](() => (user.value = name), root)
        await tick()
      })
    })
    return nuxt.composition.values['key:user']
  }
  expect(await Promise.all(['ann', 'bob'].map(visit))).toEqual(['ann', 'bob'])
})

test('$nextTick still calls back on its instance', async () => {
  const vm = new Vue()
  const callback = jest.fn()
  vm.$nextTick(callback)
  await tick()
  expect(callback.mock.contexts[0]).toBe(vm)
})
