import Vue from 'vue'
import { reactive, ref } from 'vue2-composition'
import { recordCalls } from '../../support'

const DEPTH = 10_000

test.each([
  ['objects', (inner) => ({ inner })],
  ['arrays', (inner) => [inner]],
  ['maps', (inner) => new Map([[0, inner]])],
])('very deep and cyclic state in %s can be converted and deep-watched', (_, wrap) => {
  const leaf = { n: 0 }
  let root = leaf
  for (let i = 0; i < DEPTH; i++) root = wrap(root)
  leaf.root = root
  const calls = recordCalls(ref(root), { deep: true })
  leaf.n++
  expect(calls.length).toBe(1)
})

test.each([
  ['an array', (n) => [n]],
  ['a Set', (n) => new Set([n])],
  ['a plain object, under a symbol', (n) => ({ [Symbol('key')]: n })],
  ['a plain object that holds itself', (n, holder = { n }) => Object.assign(holder, { holder })],
])('a deep watcher finds a ref in %s', (_, hold) => {
  const n = ref(0)
  const holder = hold(n)
  const calls = recordCalls(() => holder, { deep: true })
  n.value++
  expect(calls).toHaveLength(1)
})

test('a deep watcher does not enter a Vue instance', () => {
  const vm = new Vue({ data: { n: 0 } })
  const calls = recordCalls(reactive({ vm }))
  vm.n++
  expect(calls).toHaveLength(0)
})

test('a deep watcher passes over values that have nothing to walk', () => {
  const state = reactive({ at: new Date(), seen: new WeakSet(), n: 0 })
  const calls = recordCalls(state)
  state.n++
  expect(calls).toHaveLength(1)
})

test.each([1, 2, 3])('deep: %i watches that many levels', (deep) => {
  const third = { n: 0, next: { n: 0 } }
  const levels = [{ n: 0, next: { n: 0, next: third } }]
  while (levels.at(-1).next) levels.push(levels.at(-1).next)
  const calls = recordCalls(ref(levels[0]), { deep })
  for (const level of levels) level.n++
  expect(calls).toHaveLength(deep)
})
