// Methods of Map and Set that are newer than the Node that runs the tests.

import 'core-js/actual/map/get-or-insert'
import 'core-js/actual/map/get-or-insert-computed'
import 'core-js/actual/set/union'
import { reactive } from 'vue2-composition/v3'
import { record } from '../../support'

test('union reads the whole Set', () => {
  const set = reactive(new Set([1]))
  const seen = record(() => [...set.union(new Set([9]))].join())
  set.add(2)
  expect(seen).toEqual(['1,9', '1,2,9'])
})

test('getOrInsert adds a key once, and its readers hear of it', () => {
  const map = reactive(new Map())
  const seen = record(() => map.get('a'))
  map.getOrInsert('a', 1)
  expect(map.getOrInsert('a', 2)).toBe(1)
  expect(seen).toEqual([undefined, 1])
})

test('getOrInsertComputed gives its function the key', () => {
  expect(reactive(new Map()).getOrInsertComputed('a', (key) => key + key)).toBe('aa')
})
