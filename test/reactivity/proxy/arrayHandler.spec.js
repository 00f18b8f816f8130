import { describeState } from './support'

describeState('a reactive array', ({ effect, isReactive, reactive, record, ref, shallowReactive, toRaw, watch }) => {
  test('tracks an index', () => {
    const list = reactive([1, 2])
    const seen = record(() => list[0])
    list[1] = 4
    list[0] = 3
    expect(seen).toEqual([1, 3])
  })

  test('tracks its length, and no item with it', () => {
    const list = reactive([1])
    const seen = record(() => list.length)
    list[0] = 2
    list[3] = 1
    list.length = 4
    list.length = 0
    expect(seen).toEqual([1, 4, 0])
  })

  test('tells the readers of the items that a shorter length cuts off', () => {
    const list = reactive([1, 2])
    const [first, second] = [record(() => list[0]), record(() => list[1])]
    list.length = 1
    expect([first, second]).toEqual([[1], [2, undefined]])
  })

  test('shows a deleted item as a hole', () => {
    const list = reactive([1, 2])
    const seen = record(() => list.join())
    delete list[0]
    expect(seen).toEqual(['1,2', ',2'])
  })

  test('spares the readers of its items a key that is no index', () => {
    const list = reactive([1])
    const seen = record(() => list.join())
    list.title = 'Numbers'
    expect(seen).toEqual(['1'])
  })

  test.each([
    ['push', [4, 5], '3,1,2,4,5'],
    ['pop', [], '3,1'],
    ['shift', [], '1,2'],
    ['unshift', [0], '0,3,1,2'],
    ['splice', [0, 2, 9], '9,2'],
  ])('counts %s as one write', (method, args, expected) => {
    const list = reactive([3, 1, 2])
    const seen = record(() => list.join())
    list[method](...args)
    expect(seen).toEqual(['3,1,2', expected])
  })

  test.each([
    ['sort', [], '1,2,3'],
    ['reverse', [], '2,1,3'],
    ['fill', [0], '0,0,0'],
    ['copyWithin', [0, 2], '2,1,2'],
  ])('shows the result of %s', (method, args, expected) => {
    const list = reactive([3, 1, 2])
    const seen = record(() => list.join())
    expect(list[method](...args)).toBe(list)
    expect(seen.at(-1)).toBe(expected)
  })

  test.each(['push', 'unshift'])('does not subscribe the caller of %s', (method) => {
    const list = reactive([])
    effect(() => list[method](1))
    effect(() => list[method](1))
    expect(list).toEqual([1, 1])
  })

  test('keeps no Proxy that was pushed', () => {
    const [list, row] = [reactive([]), {}]
    list.push(reactive(row))
    expect(toRaw(list)[0]).toBe(row)
  })

  test.each('forEach map filter some every find findIndex findLast findLastIndex flatMap'.split(' '))(
    'gives the callback of %s a Proxy, its index and itself',
    (method) => {
      const [list, self, callback] = [reactive([{}]), {}, jest.fn()]
      list[method](callback, self)
      const [item, index, array] = callback.mock.calls[0]
      expect(item).toBe(list[0])
      expect(index).toBe(0)
      expect(array).toBe(list)
      expect(callback.mock.contexts[0]).toBe(self)
    },
  )

  test.each([
    ['find', (list) => list.find(Boolean)],
    ['findLast', (list) => list.findLast(Boolean)],
    ['filter', (list) => list.filter(Boolean)[0]],
    ['concat', (list) => list.concat()[0]],
    ['slice', (list) => list.slice()[0]],
    ['at', (list) => list.at(-1)],
    ['toReversed', (list) => list.toReversed()[0]],
    ['toSorted', (list) => list.toSorted()[0]],
    ['toSpliced', (list) => list.toSpliced(1)[0]],
    ['with', (list) => list.with(0, list[0])[0]],
    ['a spread', (list) => [...list][0]],
    ['entries', (list) => list.entries().next().value[1]],
    ['reduce', (list) => list.reduce((_, item) => item, null)],
    ['reduceRight with no start', (list) => list.reduceRight(() => {})],
  ])('gives Proxies through %s, and tracks it', (_, read) => {
    const list = reactive([{ id: 1 }])
    const seen = record(() => read(list))
    list[0] = { id: 2 }
    expect(seen.map((row) => isReactive(row) && row.id)).toEqual([1, 2])
  })

  test('starts a reduction with the Proxy of its first item', () => {
    const list = reactive([{}, {}])
    expect(list.reduce((first) => first)).toBe(list[0])
  })

  test('throws for a callback that is no function', () => {
    expect(() => reactive([1]).map(1)).toThrow('not a function')
  })

  test.each(['includes', 'indexOf', 'lastIndexOf'])('finds an object and its Proxy by %s', (method) => {
    const row = {}
    const list = reactive([row])
    const expected = method === 'includes' ? true : 0
    expect([list[method](row), list[method](list[0])]).toEqual([expected, expected])
  })

  test('keeps a ref at an index, and unwraps one at any other key', () => {
    const n = ref(1)
    const list = reactive(Object.assign([n], { total: n }))
    expect(list[0]).toBe(n)
    expect(list.total).toBe(1)
  })

  test('runs the methods of a subclass', () => {
    class Stack extends Array {
      push(item) {
        return super.push(item * 2)
      }
      map() {
        return 'own'
      }
    }
    const stack = reactive(new Stack())
    const seen = record(() => stack[0])
    stack.push(1)
    expect(seen).toEqual([undefined, 2])
    expect(stack.map()).toBe('own')
  })

  test('lends its methods to a plain array', () => {
    expect(reactive([]).map.call([1], (n) => n + 1)).toEqual([2])
  })

  test('is watched deeply', () => {
    const [list, callback] = [reactive([{ n: 1 }]), jest.fn()]
    watch(list, callback, { flush: 'sync' })
    list[0].n++
    list.push({})
    expect(callback).toHaveBeenCalledTimes(2)
  })

  test('gives its items as they are when it is shallow', () => {
    const row = {}
    expect(shallowReactive([row]).find(Boolean)).toBe(row)
  })
})
