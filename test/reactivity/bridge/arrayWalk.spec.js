import Vue from 'vue'
import { reactive, readonly, toRaw } from 'vue2-composition/v3'
import { record, times } from '../../support'
import { countWalks } from '../../support/steps'

const withProp = (rows) => new Vue({ props: ['rows'], propsData: { rows } })

function sum(vm) {
  let total = 0
  for (let i = 0; i < vm.rows.length; i++) total += vm.rows[i].n
  return total
}

describe.each([
  ['a Proxy', (rows) => rows],
  ['a readonly Proxy', readonly],
])('an indexed loop over %s in a prop', (_, wrap) => {
  test('reads the true length, and follows writes', () => {
    const rows = reactive([{ n: 1 }, { n: 2 }])
    const vm = withProp(wrap(rows))
    const seen = record(() => sum(vm))
    rows[1].n = 3
    rows.push({ n: 5 })
    expect(seen).toEqual([3, 4, 9])
  })

  test('makes Vue walk it once', () => {
    const original = times(50, (n) => ({ n }))
    const vm = withProp(wrap(reactive(original)))
    const walks = countWalks(original)
    record(() => sum(vm))
    expect(walks.count).toBeLessThan(5)
  })
})

test('a program that calls depend itself reads the true length', () => {
  const rows = reactive([1])
  const read = () => (rows.__ob__.dep.depend(), rows.length)
  expect(record(() => times(3, read))).toEqual([[1, 1, 1]])
})

test('an array that was frozen later can still be looped over', () => {
  const rows = reactive([1])
  const vm = withProp(rows)
  Object.freeze(toRaw(rows))
  expect(record(() => times(3, () => vm.rows.length))).toEqual([[1, 1, 1]])
})

test("Vue's accessor reads an array's length right after it calls depend", () => {
  const steps = []
  const original = Vue.observable([])
  const spy = new Proxy(original, { get: (target, key) => (steps.push(key), target[key]) })
  const vm = withProp(spy)
  original.__ob__.dep.depend = () => steps.push('depend')
  steps.length = 0
  vm.$watch(
    () => void vm.rows,
    () => {},
  )
  expect(steps).toEqual(['depend', 'length'])
})
