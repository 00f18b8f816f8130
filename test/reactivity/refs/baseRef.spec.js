import Vue from 'vue'
import { computed, isReactive, nextTick, reactive, ref, set, shallowRef, toRef } from 'vue2-composition'
import { record } from '../../support'

describe('JSON.stringify', () => {
  test.each([
    ['a ref', () => ref(1)],
    ['an extended ref', () => Object.assign(ref(1), { initial: 0 })],
    ['a computed', () => computed(() => 1)],
    ['the ref of a key', () => toRef(reactive({ n: 1 }), 'n')],
  ])('gives only the value of %s', (_, make) => {
    const source = make()
    record(() => source.value)
    expect(JSON.stringify(source)).toBe('{"value":1}')
  })
})

describe("a watched ref in Vue's data", () => {
  function watchInData(box) {
    record(() => Object.values(box).map((source) => source.value))
    const vm = new Vue({ data: () => ({ box }) })
    const callback = jest.fn()
    vm.$watch('box', callback, { deep: true })
    return callback
  }

  test('is heard by a deep options watcher, although another holds itself', async () => {
    const [inner, ring] = [shallowRef({ n: 1 }), ref({})]
    set(ring.value, 'self', [ring])
    const callback = watchInData({ inner, ring })
    inner.value = { n: 2 }
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('is heard when it is a computed in an array', async () => {
    const side = ref(2)
    const callback = watchInData([computed(() => side.value ** 2)])
    side.value = 3
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('still serialises as its value', () => {
    const inner = shallowRef({ n: 1 })
    watchInData({ inner })
    expect(JSON.stringify(inner)).toBe('{"value":{"n":1}}')
  })

  test('keeps a shallow value from being converted', () => {
    const inner = shallowRef({ n: 1 })
    watchInData({ inner })
    inner.value = { n: 2 }
    expect(isReactive(inner.value)).toBe(false)
  })
})
