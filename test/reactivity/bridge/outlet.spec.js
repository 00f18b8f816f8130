// Vue's renders, computeds and watchers read our state.

import Vue from 'vue'
import { computed, h, nextTick, onBeforeUpdate, onUpdated, reactive, ref } from 'vue2-composition'
import { render, textOf, tick } from '../../support'

async function assignInTurn(source, values) {
  for (const value of values) {
    source.value = value
    await nextTick()
  }
}

describe('options watchers', () => {
  test('follow a binding', async () => {
    const callback = jest.fn()
    new Vue({ setup: () => ({ n: ref(1) }), watch: { n: callback } }).n = 2
    await nextTick()
    expect(callback.mock.calls).toEqual([[2, 1]])
  })

  test.each([
    ['a path', 'form.size.width', {}],
    ['a deep watch', 'form', { deep: true }],
  ])('follow %s into reactive state', async (_, path, options) => {
    const [form, callback] = [reactive({ size: { width: 1 } }), jest.fn()]
    new Vue({ setup: () => ({ form }) }).$watch(path, callback, options)
    form.size.width = 2
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('stop hearing when they are stopped', async () => {
    const [n, getter] = [ref(0), jest.fn(() => n.value)]
    new Vue().$watch(getter, () => {})()
    await assignInTurn(n, [1])
    expect(getter).toHaveBeenCalledTimes(1)
  })
})

test('a render follows a computed that it reaches only through a cached options computed', async () => {
  const n = ref(1)
  const isBig = computed(() => n.value > 5)
  const model = new Vue({ computed: { size: () => (isBig.value ? 'big' : 'small') } })
  expect(model.size).toBe('small')
  const vm = render({ render: (h) => h('p', model.size) })
  await assignInTurn(n, [2, 9])
  expect(textOf(vm)).toBe('big')
  await assignInTurn(n, [1])
  expect(textOf(vm)).toBe('small')
})

test('a render drops a ref that it no longer reads', async () => {
  const [isShown, n] = [ref(true), ref(0)]
  const view = jest.fn(() => h('p', isShown.value ? n.value : 'hidden'))
  render({ render: view })
  await assignInTurn(isShown, [false])
  await assignInTurn(n, [1])
  expect(view).toHaveBeenCalledTimes(2)
})

describe('behind a computed that changes twice in four writes', () => {
  async function run(start) {
    const n = ref(1)
    const isBig = computed(() => n.value > 5)
    const read = jest.fn(() => String(isBig.value))
    start(read)
    await assignInTurn(n, [2, 9, 8, 1])
    return read
  }

  test('a render runs twice more', async () => {
    const read = await run((read) => render({ render: () => h('p', read()) }))
    expect(read).toHaveBeenCalledTimes(3)
  })

  test.each([false, true])('an options watcher runs twice more (sync: %s)', async (sync) => {
    const read = await run((read) => new Vue().$watch(read, () => {}, { sync }))
    expect(read).toHaveBeenCalledTimes(3)
  })

  test.each([
    ['onUpdated', (view, hook) => render({ setup: () => void onUpdated(hook), render: view })],
    ['onBeforeUpdate', (view, hook) => render({ setup: () => void onBeforeUpdate(hook), render: view })],
    ['the updated option', (view, hook) => render({ updated: hook, render: view })],
    ['the beforeUpdate option', (view, hook) => render({ beforeUpdate: hook, render: view })],
    ['a listener of hook:updated', (view, hook) => render({ render: view }).$on('hook:updated', hook)],
    ['a listener of hook:beforeUpdate', (view, hook) => render({ render: view }).$on('hook:beforeUpdate', hook)],
    [
      "a parent's @hook:updated",
      (view, hook) => render({ render: () => h({ render: view }, { on: { 'hook:updated': hook } }) }),
    ],
  ])('%s is called twice', async (_, start) => {
    const hook = jest.fn()
    const read = await run((read) => start(() => h('p', read()), hook))
    expect(hook).toHaveBeenCalledTimes(2)
    expect(read).toHaveBeenCalledTimes(3)
  })
})

test('the computed of a child that is being removed is not evaluated', async () => {
  const user = ref({ name: 'a' })
  const getName = jest.fn(() => user.value.name)
  const Child = { setup: () => ({ name: computed(getName) }), template: '<i>{{ name }}</i>' }
  render({
    components: { Child },
    setup: () => ({ isKnown: computed(() => !!user.value) }),
    template: '<p><Child v-if="isKnown" /></p>',
  })
  user.value = null
  await tick()
  expect(getName).toHaveBeenCalledTimes(1)
})
