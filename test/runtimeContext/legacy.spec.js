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

describe.each([
  ['Vue.set', () => app.Vue.set],
  ['$set', () => new app.Vue().$set],
])('under legacy, %s', (_, getSet) => {
  test('keeps a ref in the object that it adds, at any depth', () => {
    const [jobs, busy] = [app.reactive({}), app.ref(true)]
    getSet()(jobs, 'a', { inner: { busy } })
    expect(jobs.a.inner.busy).toBe(busy)
  })

  test('keeps a ref that it adds', () => {
    const [jobs, busy] = [app.reactive({}), app.ref(true)]
    getSet()(jobs, 'busy', busy)
    expect(jobs.busy).toBe(busy)
  })

  test('adds a key that is reactive', async () => {
    const jobs = app.reactive({})
    const vm = app.render({ setup: () => ({ jobs }), template: '<p>{{ jobs.a && jobs.a.n }}</p>' })
    getSet()(jobs, 'a', { n: 1 })
    await tick()
    jobs.a.n++
    await tick()
    expect(textOf(vm)).toBe('2')
  })
})

test('under legacy, a computed runs again behind one that kept its primitive value', () => {
  const n = app.ref(1)
  const isPositive = app.computed(() => n.value > 0)
  const getter = jest.fn(() => isPositive.value)
  const behind = app.computed(getter)
  app.watchSyncEffect(() => behind.value)
  n.value++
  expect(getter).toHaveBeenCalledTimes(2)
})

test('under legacy, a computed that resets a flag does so after each change of the flag', async () => {
  const [amount, isChecking] = [app.ref(5), app.ref(false)]
  const isTooLow = app.computed(() => isChecking.value && amount.value < 1)
  const hasError = app.computed(() => (isChecking.value = isTooLow.value))
  const vm = app.render({ setup: () => ({ hasError }), template: '<p>{{ hasError }}</p>' })
  isChecking.value = true
  await tick()
  amount.value = 0
  await tick()
  expect(textOf(vm)).toBe('false')
})
