import { loadBundle, tick } from '../../support'

describe("over Vue's state, and made before Vue.use", () => {
  let Vue, api, state
  beforeEach(() => {
    ;({ Vue, api } = loadBundle())
    state = Vue.observable({ n: 1, list: [] })
  })
  const install = () => Vue.use(api.default)

  test('a computed that was read updates', () => {
    const inner = api.computed(() => state.n * 2)
    const outer = api.computed(() => inner.value + 1)
    expect(outer.value).toBe(3)
    install()
    state.n = 2
    expect(outer.value).toBe(5)
  })

  test('a computed sees a write from before the installation', () => {
    const double = api.computed(() => state.n * 2)
    expect(double.value).toBe(2)
    state.n = 2
    install()
    expect(double.value).toBe(4)
  })

  describe.each(['pre', 'post', 'sync'])('a %s watcher', (flush) => {
    test.each([
      ['a getter', () => [() => state.n], () => state.n++],
      ['a computed', () => [api.computed(() => state.n)], () => state.n++],
      ['a deep getter', () => [() => state, { deep: true }], () => state.n++],
      ['the object', () => [state], () => state.list.push(1)],
      ['an array', () => [() => state.list], () => state.list.push(1)],
      ['our ref of that array', () => [api.ref(state.list)], () => state.list.push(1)],
    ])('of %s fires for a later change, and not for the installation', async (_, getSource, write) => {
      const [[source, options], callback] = [getSource(), jest.fn()]
      api.watch(source, () => callback(), { flush, ...options })
      install()
      await tick()
      expect(callback).not.toHaveBeenCalled()
      write()
      await tick()
      expect(callback).toHaveBeenCalledTimes(1)
    })
  })

  test('a watcher hears a push to our array that Vue observed afterwards', async () => {
    const [list, callback] = [api.ref([]), jest.fn()]
    Vue.observable({ list: list.value })
    api.watch(list, callback)
    install()
    list.value.push(1)
    await tick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('a watcher that was stopped is not read again', () => {
    const getter = jest.fn(() => state.n)
    api.watch(getter, () => {})()
    install()
    expect(getter).toHaveBeenCalledTimes(1)
  })

  test('an effect is not run again', async () => {
    const effect = jest.fn(() => state.n)
    api.watchEffect(effect)
    install()
    await tick()
    expect(effect).toHaveBeenCalledTimes(1)
  })
})

test('a watcher whose source throws at the installation reports that, and goes on', async () => {
  const { Vue, api } = loadBundle()
  const [state, errors, callback] = [Vue.observable({ text: '1' }), [], jest.fn()]
  Vue.config.errorHandler = (error) => errors.push(error.name)
  api.watch(
    api.computed(() => JSON.parse(state.text)),
    callback,
  )
  state.text = '{'
  Vue.use(api.default)
  await tick()
  expect(errors).toEqual(['SyntaxError'])
  state.text = '2'
  await tick()
  expect(callback).toHaveBeenCalledWith(2, 1, expect.any(Function))
})
