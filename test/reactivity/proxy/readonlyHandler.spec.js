import { countWarnings, describeState, inDevelopment } from './support'

describeState('a readonly Proxy', (api) => {
  const { isProxy, isReactive, isReadonly, isRef, reactive, readonly, record, ref, shallowReadonly, toRaw, watch } = api

  test.each([
    ['a write', (view) => (view.n = 2)],
    ['a new key', (view) => (view.late = 2)],
    ['delete', (view) => delete view.n],
    ['a nested write', (view) => (view.list[0] = 2)],
    ['a length', (view) => (view.list.length = 0)],
    ['Map#set', (view) => view.map.set('a', 2)],
    ['Map#clear', (view) => view.map.clear()],
  ])('refuses %s, with a warning', (_, write) => {
    const make = () => ({ n: 1, list: [1], map: new Map([['a', 1]]) })
    const source = make()
    write(readonly(reactive(source)))
    expect(source).toEqual(make())
    expect(countWarnings()).toBe(inDevelopment(1))
  })

  test('refuses push', () => {
    const source = []
    readonly(source).push(1)
    countWarnings()
    expect(source).toEqual([])
  })

  test.each([
    ['a key', (view) => view.late, [undefined, 1]],
    ['in', (view) => 'late' in view, [false, true]],
    ['its keys', (view) => Object.keys(view).length, [0, 1]],
  ])('follows its source in %s', (_, read, expected) => {
    const source = reactive({})
    const seen = record(() => read(readonly(source)))
    source.late = 1
    expect(seen).toEqual(expected)
  })

  test('follows an array, and gives its items as readonly', () => {
    const source = reactive([])
    const seen = record(() => readonly(source).map(isReadonly))
    source.push({})
    expect(seen).toEqual([[], [true]])
  })

  test('follows a Map, and gives its values as readonly', () => {
    const source = reactive(new Map())
    const seen = record(() => [...readonly(source).values()].map(isReadonly))
    source.set('a', {})
    expect(seen).toEqual([[], [true]])
  })

  test('finds an item by its original, its Proxy and its readonly Proxy', () => {
    const row = {}
    const view = readonly(reactive([row]))
    expect([row, reactive(row), view[0]].map((item) => view.indexOf(item))).toEqual([0, 0, 0])
  })

  test('is reactive only if its source is', () => {
    expect(isReactive(readonly({}))).toBe(false)
    expect(isReactive(readonly(reactive({})))).toBe(true)
    expect(isProxy(readonly({}))).toBe(true)
  })

  test('leads back to the original', () => {
    const [object, map] = [{}, new Map()]
    expect(toRaw(readonly(reactive(object)))).toBe(object)
    expect(toRaw(readonly(reactive(map)))).toBe(map)
  })

  test('stays what it is in reactive and readonly', () => {
    const view = readonly({})
    expect(reactive(view)).toBe(view)
    expect(readonly(view)).toBe(view)
  })

  test('unwraps a ref at a key, and not at an index', () => {
    const view = readonly({ n: ref(1), list: [ref(1)] })
    expect(view.n).toBe(1)
    expect(isRef(view.list[0])).toBe(true)
  })

  test('of a ref follows it, and refuses a write', () => {
    const source = ref({ n: 1 })
    const view = readonly(source)
    const seen = record(() => view.value.n)
    view.value = { n: 5 }
    source.value = { n: 2 }
    expect(seen).toEqual([1, 2])
    expect(isRef(view)).toBe(true)
    expect(isReadonly(view)).toBe(true)
    expect(isReadonly(view.value)).toBe(true)
    expect(countWarnings()).toBe(inDevelopment(1))
  })

  test.each([
    ['an object', (row) => readonly(reactive({ row }))],
    ['a plain object', (row) => readonly({ row })],
    ['a ref', (row) => [readonly(ref(row))]],
    ['a Map', (row) => readonly(reactive(new Map([['a', row]])))],
  ])('of %s is watched deeply', (_, hold) => {
    const [row, callback] = [reactive({ n: 1 }), jest.fn()]
    const view = hold(row)
    watch(() => view, callback, { deep: true, flush: 'sync' })
    row.n++
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('guards only the top level when it is shallow', () => {
    const view = shallowReadonly({ user: { n: 1 }, n: ref(1) })
    view.user.n++
    expect(view.user.n).toBe(2)
    expect(isRef(view.n)).toBe(true)
  })
})
