import Vue from 'vue'
import { h, isVNode, nextTick } from 'vue2-composition'
import { loadBundle, tick } from '../support'

describe('nextTick', () => {
  test("joins Vue's own queue", async () => {
    const order = []
    Vue.nextTick(() => order.push('before'))
    nextTick(() => order.push('ours'))
    Vue.nextTick(() => order.push('after'))
    await nextTick()
    expect(order).toEqual(['before', 'ours', 'after'])
  })

  test('calls its callback on the context', async () => {
    const [callback, context] = [jest.fn(), {}]
    nextTick(callback, context)
    await tick()
    expect(callback.mock.contexts[0]).toBe(context)
  })

  test('works before Vue.use', async () => {
    const [{ api }, callback] = [loadBundle(), jest.fn()]
    api.nextTick(callback)
    await api.nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })
})

test('isVNode tells a vnode from a look-alike', () => {
  expect(isVNode(h('p'))).toBe(true)
  expect(isVNode({ tag: 'p' })).toBe(false)
  expect(isVNode(null)).toBe(false)
})
