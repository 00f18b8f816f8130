// The original of a Proxy is converted later. Each side's readers see the other's writes.

import Vue from 'vue'
import * as classic from 'vue2-composition'
import { computed, reactive } from 'vue2-composition/v3'
import { record, recordCalls, render, textOf, tick } from '../../support'

describe.each([
  ['Vue', (value) => Vue.observable(value)],
  ['the main entry', classic.reactive],
])('after %s has converted the original', (_, convert) => {
  const WRITES = [
    ['a key', () => ({ n: 1 }), (state) => state.n, (state) => (state.n = 2), [1, 2]],
    ['a nested key', () => ({ a: { n: 1 } }), (state) => state.a.n, (state) => (state.a.n = 2), [1, 2]],
    ['set', () => ({}), (state) => state.n, (state) => classic.set(state, 'n', 2), [undefined, 2]],
    ['set, by in', () => ({}), (state) => 'n' in state, (state) => classic.set(state, 'n', 2), [false, true]],
    ['del', () => ({ n: 1 }), (state) => Object.keys(state).length, (state) => classic.del(state, 'n'), [1, 0]],
    ['push', () => [], (list) => list.length, (list) => list.push(1), [0, 1]],
    ['splice', () => [1], (list) => list.join(), (list) => list.splice(0, 1, 2), ['1', '2']],
    ['set of an index', () => [1], (list) => list[0], (list) => classic.set(list, 0, 2), [1, 2]],
  ]

  test.each(WRITES)('an earlier reader of the Proxy hears of %s', (_, make, read, write, expected) => {
    const original = make()
    const proxy = reactive(original)
    const seen = record(() => read(proxy))
    write(convert(original))
    expect(seen).toEqual(expected)
  })

  test.each(WRITES)('a later reader of the Proxy hears of %s', (_, make, read, write, expected) => {
    const original = make()
    const proxy = reactive(original)
    convert(original)
    const seen = record(() => read(proxy))
    write(original)
    expect(seen).toEqual(expected)
  })

  test.each(WRITES)('a computed that nobody watches sees %s', (_, make, read, write, expected) => {
    const original = make()
    const proxy = reactive(original)
    const result = computed(() => read(proxy))
    const before = result.value
    write(convert(original))
    expect([before, result.value]).toEqual(expected)
  })

  test.each([
    ['a key', { n: 1 }, (proxy) => (proxy.n = 2), '{"n":2}'],
    ['a new key', {}, (proxy) => (proxy.n = 2), '{"n":2}'],
    ['delete', { n: 1 }, (proxy) => delete proxy.n, '{}'],
    ['an index', [1], (proxy) => (proxy[0] = 2), '[2]'],
    ['a length', [1], (proxy) => (proxy.length = 0), '[]'],
    ['a deleted item', [1, 2], (proxy) => delete proxy[0], '[null,2]'],
    ['push', [], (proxy) => proxy.push(2), '[2]'],
    ['splice', [1], (proxy) => proxy.splice(0, 1), '[]'],
    ['sort', [2, 1], (proxy) => proxy.sort(), '[1,2]'],
  ])('a render of the original hears of %s through the Proxy', async (_, value, write, expected) => {
    const original = JSON.parse(JSON.stringify(value))
    const proxy = reactive(original)
    convert(original)
    const vm = render({ data: () => ({ original }), template: '<p>{{ JSON.stringify(original) }}</p>' })
    write(proxy)
    await tick()
    expect(textOf(vm)).toBe(expected)
  })

  test.each([
    ['an object', () => ({ n: 1 }), (original) => original.n++],
    ['an array', () => [1], (original) => original.push(2)],
  ])('a deep watcher of %s hears of each write to the original', (_, make, write) => {
    const original = make()
    const calls = recordCalls(reactive(original))
    convert(original)
    write(original)
    write(original)
    expect(calls).toHaveLength(2)
  })

  test('one write runs a reader once', () => {
    const original = { n: 1 }
    const proxy = reactive(original)
    convert(original)
    const seen = record(() => proxy.n + original.n)
    proxy.n = 2
    expect(seen).toEqual([2, 4])
  })
})

test('the readers of a Map and of its Proxy hear of the writes to either', () => {
  const original = new Map()
  const proxy = reactive(original)
  const throughProxy = record(() => proxy.get('a'))
  classic.reactive(original)
  const direct = record(() => original.get('a'))
  original.set('a', 1)
  proxy.set('a', 2)
  expect([throughProxy, direct]).toEqual([
    [undefined, 1, 2],
    [undefined, 1, 2],
  ])
})
