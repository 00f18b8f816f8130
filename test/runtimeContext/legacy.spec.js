import { deserialize, serialize } from 'node:v8'
import { startApp, textOf, tick } from '../support'

let app
beforeEach(() => (app = startApp({ legacy: true })))

describe('under legacy', () => {
  test('values read through readonly are the originals', () => {
    const state = app.reactive({ nested: {} })
    expect(app.readonly(state).nested).toBe(state.nested)
    expect(app.readonly(app.ref(state)).value).toBe(state)
  })

  test('a ref in an object in an array stays a ref, at any depth and when it is pushed later', () => {
    const n = app.ref(1)
    const { list } = app.reactive({ list: [{ inner: { n } }] })
    list.push({ n })
    expect(list[0].inner.n).toBe(n)
    expect(list[1].n).toBe(n)
  })

  test('such an object unwraps its refs once it enters state directly', () => {
    const [item] = app.reactive([{ inner: { n: app.ref(1) } }])
    expect(app.reactive(item).inner.n).toBe(1)
  })

  test('values in a collection are left alone', () => {
    expect(app.isReactive(app.reactive(new Map([['a', {}]])).get('a'))).toBe(false)
  })

  test('a ref in data() stays a ref', () => {
    const n = app.ref(1)
    expect(new app.Vue({ data: { n } }).n).toBe(n)
  })
})

describe('under legacy, the same object again is a change', () => {
  let n, date
  const getter = () => date.setTime(n.value) && date
  beforeEach(() => ([n, date] = [app.ref(1), new Date()]))

  test('for a render behind a computed', async () => {
    const at = app.computed(getter)
    const vm = app.render({ render: (h) => h('p', +at.value) })
    n.value = 2
    await tick()
    expect(textOf(vm)).toBe('2')
  })

  test('for a computed behind a computed', () => {
    const at = app.computed(getter)
    const time = app.computed(() => +at.value)
    expect(time.value).toBe(1)
    n.value = 2
    expect(time.value).toBe(2)
  })

  test.each([
    ['a getter', () => getter],
    ['a computed', () => app.computed(getter)],
  ])('for a watcher of %s', async (_, getSource) => {
    const callback = jest.fn()
    app.watch(getSource(), callback)
    n.value = 2
    await tick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('but the same primitive is not', async () => {
    const callback = jest.fn()
    app.watch(() => n.value > 0, callback)
    n.value = 2
    await tick()
    expect(callback).not.toHaveBeenCalled()
  })
})

describe.each([
  ['a ref', () => app.ref(1)],
  ['a shallow ref', () => app.shallowRef(1)],
  ['a computed', () => app.computed(() => 1)],
  ['the ref of a key', () => app.toRef(app.reactive({ n: 1 }), 'n')],
  ['a custom ref', () => app.customRef(() => ({ get: () => 1 }))],
])('under legacy, %s', (_, make) => {
  test('has value as its only key, also once it is watched', () => {
    const source = make()
    app.watchEffect(() => source.value)
    expect({ ...source }).toEqual({ value: 1 })
  })

  test('passes the structured clone algorithm', () => {
    expect(deserialize(serialize(make())).value).toBe(1)
  })
})
