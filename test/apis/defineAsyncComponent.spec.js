import { defineAsyncComponent, h } from 'vue2-composition'
import { collectErrors, devTest, expectWarnings, fail, render, textOf, tick } from '../support'

const Done = { template: '<b>done</b>' }
const placeholders = { loadingComponent: { template: '<i>wait</i>' }, errorComponent: { template: '<i>sorry</i>' } }
const never = () => new Promise(() => {})

function renderLazy(source) {
  return render({ components: { Lazy: defineAsyncComponent(source) }, template: '<p><Lazy /></p>' })
}

describe('the loader', () => {
  test.each([
    ['a component', Done],
    ['a transpiled module', { __esModule: true, default: Done }],
    ['a native module', { [Symbol.toStringTag]: 'Module', default: Done }],
  ])('may give %s', async (_, loaded) => {
    const vm = renderLazy(async () => loaded)
    await tick()
    expect(textOf(vm)).toBe('done')
  })

  test('is called once, at the first render', async () => {
    const loader = jest.fn(async () => Done)
    const Lazy = defineAsyncComponent(loader)
    expect(loader).not.toHaveBeenCalled()
    const vm = render({ render: () => h('p', [h(Lazy), h(Lazy)]) })
    await tick()
    await Lazy().component
    expect(textOf(vm)).toBe('donedone')
    expect(loader).toHaveBeenCalledTimes(1)
  })

  devTest('must give something', async () => {
    const errors = collectErrors()
    renderLazy(async () => {})
    await tick()
    expect(errors).toEqual([expect.stringContaining('defineAsyncComponent() gave undefined')])
    expectWarnings(/Failed to resolve/)
  })
})

describe('while it loads', () => {
  beforeEach(() => jest.useFakeTimers())
  afterEach(() => jest.useRealTimers())

  test('the placeholder shows after 200 ms', async () => {
    const vm = renderLazy({ loader: never, ...placeholders })
    await jest.advanceTimersByTimeAsync(199)
    expect(textOf(vm)).toBe('')
    await jest.advanceTimersByTimeAsync(1)
    expect(textOf(vm)).toBe('wait')
  })

  test('the placeholder shows at once with no delay', () => {
    expect(textOf(renderLazy({ loader: never, delay: 0, ...placeholders }))).toBe('wait')
  })

  test('the error component shows after the timeout', async () => {
    collectErrors()
    const vm = renderLazy({ loader: never, timeout: 500, ...placeholders })
    await jest.advanceTimersByTimeAsync(500)
    expect(textOf(vm)).toBe('sorry')
    expectWarnings(/timeout/)
  })
})

describe('after a failure', () => {
  test.each([
    ['a rejection', { loader: async () => fail('gone') }],
    ['a throw', { loader: () => fail('gone') }],
    ['onError has given up', { loader: async () => fail('gone'), onError: (_, __, giveUp) => giveUp() }],
  ])('the error component shows: %s', async (_, options) => {
    collectErrors()
    const vm = renderLazy({ ...options, ...placeholders })
    await tick()
    expect(textOf(vm)).toBe('sorry')
    expectWarnings(/gone/)
  })

  test("Vue's error handler hears of it once, however many places wait", async () => {
    const errors = collectErrors()
    const Lazy = defineAsyncComponent(async () => fail('gone'))
    render({ render: () => h('p', [h(Lazy), h(Lazy)]) })
    await tick()
    expect(errors).toEqual(['async component loader: gone'])
    expectWarnings(/gone/)
  })

  test('the parent can capture it', async () => {
    const errorCaptured = jest.fn(() => false)
    const Lazy = defineAsyncComponent(async () => fail('gone'))
    render({ errorCaptured, render: () => h('p', [h(Lazy)]) })
    await tick()
    expect(errorCaptured.mock.calls[0][0].message).toBe('gone')
    expectWarnings(/gone/)
  })

  test('a timeout is reported too', async () => {
    const errors = collectErrors()
    renderLazy({ loader: never, timeout: 0 })
    await tick()
    expect(errors).toEqual(['async component loader: Async component timed out after 0ms.'])
    expectWarnings(/timeout/)
  })

  test('onError can retry, and gets an Error and the number of attempts', async () => {
    const loader = jest
      .fn(async () => Done)
      .mockRejectedValueOnce('offline')
      .mockRejectedValueOnce(new Error('busy'))
    const onError = jest.fn((_, retry) => retry())
    const vm = renderLazy({ loader, onError })
    await tick()
    expect(textOf(vm)).toBe('done')
    expect(onError.mock.calls.map(([error, , , attempts]) => `${attempts} ${error.message}`)).toEqual([
      '1 offline',
      '2 busy',
    ])
  })

  test('the factory loads anew, as a server needs for its next render', async () => {
    collectErrors()
    const Lazy = defineAsyncComponent(jest.fn(async () => Done).mockRejectedValueOnce(new Error('gone')))
    await expect(Lazy().component).rejects.toThrow('gone')
    await expect(Lazy().component).resolves.toBe(Done)
  })
})

test('suspensible only warns', async () => {
  const vm = renderLazy({ loader: async () => Done, suspensible: true })
  await tick()
  expect(textOf(vm)).toBe('done')
  expectWarnings(/ignores "suspensible"/)
})
