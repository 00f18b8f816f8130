import { isRef, reactive, ref, toValue, unref } from 'vue2-composition'
import { record } from '../../support'

describe('isRef', () => {
  test('honours the mark of Vue 2.7 and 3', () => {
    expect(isRef({ __v_isRef: true })).toBe(true)
    expect(reactive({ n: { __v_isRef: true, value: 1 } }).n).toBe(1)
  })

  test.each([{ value: 1 }, null, 1])('is false of %p', (value) => {
    expect(isRef(value)).toBe(false)
  })
})

describe('unref', () => {
  test('gives the value of a ref', () => {
    expect(unref(ref(1))).toBe(1)
  })

  test.each([3, null, Math.random])('returns %p as it is', (value) => {
    expect(unref(value)).toBe(value)
  })
})

describe('toValue', () => {
  test.each([
    ['a ref', (n) => n],
    ['a getter', (n) => () => n.value],
  ])('reads and tracks %s', (_, wrap) => {
    const n = ref(1)
    const seen = record(() => toValue(wrap(n)))
    n.value = 2
    expect(seen).toEqual([1, 2])
  })

  test.each([4, null])('returns %p as it is', (value) => {
    expect(toValue(value)).toBe(value)
  })
})
