import { createRef, customRef, isReadonly, reactive } from 'vue2-composition'
import { record } from '../../support'

describe('customRef', () => {
  test('tracks and triggers only when told to', () => {
    let text = 'a'
    let flush
    const debounced = customRef((track, trigger) => {
      flush = trigger
      return {
        get() {
          track()
          return text
        },
        set: (next) => (text = next),
      }
    })
    const seen = record(() => debounced.value)
    debounced.value = 'b'
    expect(seen).toEqual(['a'])
    flush()
    expect(seen).toEqual(['a', 'b'])
  })

  test('can be read while nobody tracks', () => {
    expect(customRef((track) => ({ get: () => track() ?? 'read', set() {} })).value).toBe('read')
  })

  test('passes on a change of shape in the state that it gives', () => {
    const list = reactive([])
    const custom = customRef(() => ({ get: () => list, set() {} }))
    const seen = record(() => custom.value.length)
    list.push(1)
    expect(seen).toEqual([0, 1])
  })
})

describe('createRef', () => {
  test('reads and writes through its accessors, with no tracking of its own', () => {
    let n = 1
    const bare = createRef({ get: () => n, set: (next) => (n = next) })
    const seen = record(() => bare.value)
    bare.value = 2
    expect(bare.value).toBe(2)
    expect(seen).toEqual([1])
  })

  test('is readonly only if told so', () => {
    expect(isReadonly(createRef({ get: () => 1 }, true))).toBe(true)
    expect(isReadonly(createRef({ get: () => 1, set() {} }))).toBe(false)
  })

  test('passes for a computed only if told so', () => {
    expect(createRef({ get: () => 1 }, true, true).effect).toBeTruthy()
    expect(createRef({ get: () => 1 }, true).effect).toBeUndefined()
  })
})
