import Vue from 'vue'
import * as classic from 'vue2-composition'
import { reactive, readonly, toRaw } from 'vue2-composition/v3'
import { record, render, textOf, tick, times } from '../../support'
import { countWalks } from '../../support/steps'

const withProp = (rows) => new Vue({ props: ['rows'], propsData: { rows } })

function sum(vm) {
  let total = 0
  for (let i = 0; i < vm.rows.length; i++) total += vm.rows[i].n
  return total
}

describe.each([
  ['a Proxy', reactive],
  ['a readonly Proxy', (rows) => readonly(reactive(rows))],
  ['an array that was converted in place', classic.reactive],
])('an indexed loop over %s in a prop', (_, wrap) => {
  test('reads the true length, and follows writes', () => {
    const original = [{ n: 1 }, { n: 2 }]
    const vm = withProp(wrap(original))
    const seen = record(() => sum(vm))
    reactive(original)[1].n = 3
    reactive(original).push({ n: 5 })
    expect(seen).toEqual([3, 4, 9])
  })

  test.each([
    ['an effect', record],
    ["a watcher of Vue's", (getter) => new Vue().$watch(getter, () => {})],
  ])('is linear in %s', (_, run) => {
    const original = times(50, (n) => ({ n }))
    const vm = withProp(wrap(original))
    const walks = countWalks(original)
    run(() => sum(vm))
    expect(walks.count).toBeLessThan(5)
  })

  test('is linear when the array comes later', () => {
    const original = times(50, (n) => ({ n }))
    const vm = withProp(null)
    vm.rows = wrap(original)
    const walks = countWalks(original)
    record(() => sum(vm))
    expect(walks.count).toBeLessThan(5)
  })
})

test('an array that an accessor in data() once gave keeps its length', async () => {
  const store = reactive({ list: [1, 2, 3] })
  const before = store.list
  const data = Object.defineProperty({}, 'list', {
    get: () => store.list,
    set(list) {
      store.list = list
    },
    enumerable: true,
    configurable: true,
  })
  const vm = render({ data, template: '<p>{{ list.length }} {{ list[0] }}</p>' })
  store.list = [4]
  await tick()
  expect(textOf(vm)).toBe('1 4')
  expect(JSON.stringify(before)).toBe('[1,2,3]')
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
