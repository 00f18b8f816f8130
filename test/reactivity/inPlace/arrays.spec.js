import Vue from 'vue'
import { computed, reactive, readonly, ref, set, shallowReactive, watchEffect } from 'vue2-composition'
import { record, render, textOf, tick, times } from '../../support'
import { countWalks } from '../../support/steps'

describe('reading a root array', () => {
  test.each([
    ['join', (list) => list.join(), ['3', '3,1']],
    ['spreading', (list) => [...list].length, [1, 2]],
    ['includes', (list) => list.includes(1), [false, true]],
    ['JSON.stringify', (list) => JSON.stringify(list), ['[3]', '[3,1]']],
    ['JSON.stringify of its view', (list) => JSON.stringify(readonly(list)), ['[3]', '[3,1]']],
  ])('is tracked through %s', (_, read, expected) => {
    const list = reactive([3])
    const seen = record(() => read(list))
    list.push(1)
    expect(seen).toEqual(expected)
  })

  test('finds no toJSON', () => {
    expect(reactive([]).toJSON).toBeUndefined()
  })

  test('heeds a toJSON of its own, or of its class', () => {
    class Named extends Array {
      toJSON() {
        return 'inherited'
      }
    }
    const list = reactive([])
    list.toJSON = () => 'own'
    expect(JSON.stringify([list, reactive(new Named())])).toBe('["own","inherited"]')
  })
})

describe('mutation', () => {
  test.each([
    ['push', [4]],
    ['pop', []],
    ['shift', []],
    ['unshift', [4]],
    ['splice', [1, 1, 5, 6]],
    ['sort', []],
    ['reverse', []],
    ['fill', [0]],
    ['copyWithin', [0, 1]],
  ])('by %s triggers once, and returns what a plain array does', (method, args) => {
    const [plain, list] = [[3, 1, 2], ref([3, 1, 2])]
    const seen = record(() => list.value.join())
    expect(list.value[method](...args)).toEqual(plain[method](...args))
    expect(seen).toEqual(['3,1,2', plain.join()])
  })

  test.each([
    ['push', (list, item) => list.push(item)],
    ['unshift', (list, item) => list.unshift(item)],
    ['splice', (list, item) => list.splice(0, 0, item)],
    ['fill', (list, item) => list.fill(item)],
  ])('by %s converts the item in place, where it can be found again', (_, insert) => {
    const [list, item] = [reactive([null]), { done: false }]
    insert(list, item)
    const seen = record(() => item.done)
    item.done = true
    expect(seen).toEqual([false, true])
    expect(list).toContain(item)
  })

  test('of a nested array is seen', () => {
    const grid = ref([[]])
    const seen = record(() => grid.value[0].length)
    grid.value[0].push({})
    expect(seen).toEqual([0, 1])
  })

  test('of the shape of an item is seen', () => {
    const grid = ref([[{}]])
    const seen = record(() => grid.value[0][0].mark)
    set(grid.value[0][0], 'mark', 'x')
    expect(seen).toEqual([undefined, 'x'])
  })

  test('of an array that holds itself is seen', () => {
    const ring = ref([])
    ring.value.push(ring.value)
    const seen = record(() => ring.value.length)
    ring.value.push(1)
    expect(seen).toEqual([1, 2])
  })
})

describe('a ref', () => {
  test('that is an item stays a ref', () => {
    const n = ref(1)
    expect(reactive({ list: [n] }).list[0]).toBe(n)
  })

  test('in an item is unwrapped and written through', () => {
    const paid = ref(false)
    const orders = reactive([{ paid }])
    expect(orders[0].paid).toBe(false)
    orders[0].paid = true
    expect(paid.value).toBe(true)
  })

  test('in an item that is pushed later is unwrapped', () => {
    const orders = reactive([])
    orders.push({ id: ref(7) })
    expect(orders[0].id).toBe(7)
  })
})

test('a subclass keeps its methods', () => {
  class Stack extends Array {
    top() {
      return this.at(-1)
    }
  }
  const stack = reactive(new Stack())
  const seen = record(() => stack.top())
  stack.push(7)
  expect(seen).toEqual([undefined, 7])
})

test('an options computed that sorts in place goes on hearing of changes', () => {
  const list = ref([2, 1])
  const vm = new Vue({ computed: { sorted: () => list.value.sort().join() } })
  expect(vm.sorted).toBe('1,2')
  list.value.push(0)
  expect(vm.sorted).toBe('0,1,2')
})

test('an effect that sorts a root array in place runs once for each change', async () => {
  const ranks = reactive([2, 1])
  const sort = jest.fn(() => ranks.sort())
  watchEffect(sort)
  ranks.push(0)
  await tick()
  expect(ranks).toEqual([0, 1, 2])
  expect(sort).toHaveBeenCalledTimes(2)
})

describe('an indexed loop does linear work', () => {
  const SIZE = 300

  function countingRows() {
    const rows = times(SIZE, () => ({ n: 1 }))
    return { rows, walks: countWalks(rows) }
  }

  function sumOf(getRows) {
    let sum = 0
    for (let i = 0; i < getRows().length; i++) sum += getRows()[i].n
    return sum
  }

  describe.each([
    ['a computed', (sum) => computed(sum).value],
    ['a render', (sum) => Number(textOf(render({ render: (h) => h('p', sum()) })))],
  ])('in %s', (_, run) => {
    test.each([
      ['a ref', (rows) => ref(rows)],
      ['a reactive object', (rows) => reactive({ value: rows })],
      ['an object that Vue converted first', (rows) => reactive(Vue.observable({ value: rows }))],
      ['a readonly view', (rows) => readonly(reactive({ value: rows }))],
      ['a computed', (rows) => computed(() => reactive(rows))],
    ])('over an array in %s', (_, hold) => {
      const { rows, walks } = countingRows()
      const holder = hold(rows)
      expect(run(() => sumOf(() => holder.value))).toBe(SIZE)
      expect(walks.count).toBeLessThan(10)
    })
  })

  test('for all its readers together', () => {
    const { rows, walks } = countingRows()
    const list = ref(rows)
    times(SIZE, () => record(() => list.value.length))
    expect(walks.count).toBeLessThan(10)
  })
})

describe('an existing index of a shallowReactive array', () => {
  test.each([
    ['the index', (list) => list[1]],
    ['a method', (list) => list.at(1)],
    ['a view', (list) => readonly(list)[1]],
  ])('is tracked when it is read through %s', (_, read) => {
    const list = shallowReactive(['a', 'b'])
    const seen = record(() => read(list))
    list[1] = 'x'
    expect(seen).toEqual(['b', 'x'])
  })

  test('triggers once for a method that moves many items', () => {
    const list = shallowReactive([1, 2, 3])
    const seen = record(() => list.join())
    list.reverse()
    list.shift()
    expect(seen).toEqual(['1,2,3', '3,2,1', '2,1'])
  })

  test('is tracked after the array has shrunk and grown again', () => {
    const list = shallowReactive(['a'])
    list.pop()
    list.push('b')
    const seen = record(() => list[0])
    list[0] = 'c'
    expect(seen).toEqual(['b', 'c'])
  })

  test('tells its reader when it is removed', () => {
    const list = shallowReactive(['a'])
    const seen = record(() => list[0])
    list.pop()
    expect(seen).toEqual(['a', undefined])
  })

  test('subscribes no effect that only pushes', () => {
    const list = shallowReactive(['a'])
    const runs = record(() => list.unshift('b'))
    list[0] = 'c'
    expect(runs).toHaveLength(1)
  })
})
