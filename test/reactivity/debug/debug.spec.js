import {
  computed,
  customRef,
  del,
  h,
  onRenderTracked,
  onRenderTriggered,
  reactive,
  ref,
  set,
  watch,
  watchEffect,
  watchSyncEffect,
} from 'vue2-composition'
import { devDescribe, isDevelopment, record, render } from '../../support'

const summaryOf = (hook) =>
  hook.mock.calls.map(([{ type, key, oldValue, newValue }]) => ({ type, key, oldValue, newValue }))

devDescribe('onTrack', () => {
  test.each([
    ['a key', () => reactive({ n: 1, unread: 1 }), (state) => state.n, { type: 'get', key: 'n' }],
    ['a ref', () => ref(1), (n) => n.value, { type: 'get', key: 'value' }],
    ['a computed', () => computed(() => 1), (n) => n.value, { type: 'get', key: 'value' }],
    ['a custom ref', () => customRef((track) => ({ get: track })), (n) => n.value, { type: 'get', key: 'value' }],
    ['a lookup in a Set', () => reactive(new Set()), (tags) => tags.has('a'), { type: 'has', key: 'a' }],
    ['a walk over a Map', () => reactive(new Map()), (map) => [...map], { type: 'iterate' }],
  ])('is told of %s', (_, make, read, expected) => {
    const [target, onTrack] = [make(), jest.fn()]
    watchEffect(() => read(target), { onTrack })
    expect(summaryOf(onTrack)).toEqual([expected])
    expect(onTrack.mock.calls[0][0].target).toBe(target)
  })
})

devDescribe('onTrigger', () => {
  test.each([
    ['a key', (state) => (state.n = 2), { type: 'set', key: 'n', oldValue: 1, newValue: 2 }],
    ['a new key', (state) => set(state, 'm', 2), { type: 'add', key: 'm', newValue: 2 }],
    ['a deleted key', (state) => del(state, 'n'), { type: 'delete', key: 'n' }],
    ['a new entry', (state) => state.map.set('b', 2), { type: 'add', key: 'b', newValue: 2 }],
    ['a deleted entry', (state) => state.map.delete('a'), { type: 'delete', key: 'a', oldValue: 1 }],
    ['a cleared Map', (state) => state.map.clear(), { type: 'clear' }],
  ])('is told of %s', (_, write, expected) => {
    const [state, onTrigger] = [reactive({ n: 1, map: new Map([['a', 1]]) }), jest.fn()]
    watch(state, () => {}, { onTrigger })
    write(state)
    expect(summaryOf(onTrigger)).toMatchObject([expected])
  })

  test('is not told of a key that was not read', () => {
    const [state, onTrigger] = [reactive({ read: 1, unread: 1 }), jest.fn()]
    watchSyncEffect(() => state.read, { onTrigger })
    state.unread++
    expect(onTrigger).not.toHaveBeenCalled()
  })

  test('works on a computed that is watched', () => {
    const [n, onTrigger] = [ref(1), jest.fn()]
    const copy = computed(() => n.value, { onTrigger })
    record(() => copy.value)
    n.value = 2
    expect(summaryOf(onTrigger)).toEqual([{ type: 'set', key: 'value', oldValue: 1, newValue: 2 }])
  })
})

devDescribe('the render hooks', () => {
  function renderWith(register, hook) {
    const state = reactive({ n: 1, title: 'a' })
    const n = computed(() => state.n)
    render({ setup: () => void register(hook), render: () => h('p', [state.title, n.value]) })
    return state
  }

  test('onRenderTracked is told of what the render reads', () => {
    const hook = jest.fn()
    renderWith(onRenderTracked, hook)
    expect(summaryOf(hook).map(({ key }) => key)).toEqual(['title', 'value'])
  })

  test('onRenderTriggered is told of a write, also behind a computed', () => {
    const hook = jest.fn()
    renderWith(onRenderTriggered, hook).n = 2
    expect(summaryOf(hook)).toEqual([{ type: 'set', key: 'n', oldValue: 1, newValue: 2 }])
  })
})

test('the hooks are called in development only', () => {
  const [n, hook] = [ref(0), jest.fn()]
  watchSyncEffect(() => n.value, { onTrigger: hook })
  n.value++
  expect(hook).toHaveBeenCalledTimes(isDevelopment ? 1 : 0)
})
