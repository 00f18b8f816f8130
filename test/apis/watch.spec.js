import {
  getCurrentWatcher,
  nextTick,
  onWatcherCleanup,
  ref,
  watch,
  watchEffect,
  watchPostEffect,
  watchSyncEffect,
} from 'vue2-composition'
import { expectWarnings, inSetup, record, recordCalls, render } from '../support'

describe('the first run', () => {
  test('of watchEffect is synchronous', () => {
    const effect = jest.fn()
    expect(inSetup(() => watchEffect(effect) && effect.mock.calls.length)).toBe(1)
  })

  test.each(['pre', 'post', 'sync'])('of an immediate %s callback is synchronous', (flush) => {
    expect(inSetup(() => [...recordCalls(ref(1), { immediate: true, flush })])).toEqual([[1, undefined]])
  })

  test('of watchPostEffect sees the mounted DOM', () => {
    const seen = []
    inSetup((_, { refs }) => watchPostEffect(() => seen.push(refs.box.textContent)), {
      template: '<p ref="box">done</p>',
    })
    expect(seen).toEqual(['done'])
  })

  test('of watchPostEffect is deferred outside a component too', async () => {
    const effect = jest.fn()
    watchPostEffect(effect)
    expect(effect).not.toHaveBeenCalled()
    await nextTick()
    expect(effect).toHaveBeenCalledTimes(1)
  })
})

describe('the handle', () => {
  test.each([
    ['calling it', (handle) => handle()],
    ['its stop', ({ stop }) => stop()],
  ])('stops a watcher that is already due by %s', async (_, stop) => {
    const [n, callback] = [ref(0), jest.fn()]
    const handle = watch(n, callback)
    n.value++
    stop(handle)
    await nextTick()
    expect(callback).not.toHaveBeenCalled()
  })

  test('pauses a watcher, which catches up once on resume', async () => {
    const [n, callback] = [ref('a'), jest.fn()]
    const { pause, resume } = watch(n, (now, before) => callback(now, before))
    pause()
    for (const value of ['b', 'c']) {
      n.value = value
      await nextTick()
    }
    expect(callback).not.toHaveBeenCalled()
    resume()
    await nextTick()
    expect(callback.mock.calls).toEqual([['c', 'a']])
  })

  test('runs nothing on resume if nothing changed', () => {
    const effect = jest.fn()
    const { pause, resume } = watchSyncEffect(effect)
    pause()
    resume()
    expect(effect).toHaveBeenCalledTimes(1)
  })
})

describe.each([
  ['the argument of an effect', (n, run) => watchEffect((onCleanup) => run(n.value, onCleanup))],
  ['the argument of a callback', (n, run) => watch(n, (now, _, onCleanup) => run(now, onCleanup), { immediate: true })],
  ['onWatcherCleanup in an effect', (n, run) => watchEffect(() => run(n.value, onWatcherCleanup))],
  ['onWatcherCleanup in a callback', (n, run) => watch(n, (now) => run(now, onWatcherCleanup), { immediate: true })],
])('cleanups from %s', (_, start) => {
  test('all run before the next run, and at unmount', async () => {
    const [n, order] = [ref(1), []]
    const run = (now, onCleanup) => {
      order.push(`run ${now}`)
      for (const name of ['a', 'b']) onCleanup(() => order.push(`clean ${name}${now}`))
    }
    const vm = render({ setup: () => void start(n, run), template: '<p />' })
    n.value = 2
    await nextTick()
    vm.$destroy()
    n.value = 3
    await nextTick()
    expect(order).toEqual(['run 1', 'clean a1', 'clean b1', 'run 2', 'clean a2', 'clean b2'])
  })
})

describe('a cleanup', () => {
  test('waits while the value is the same', () => {
    const [n, cleanup] = [ref(1), jest.fn()]
    watch(
      () => n.value > 0,
      () => onWatcherCleanup(cleanup),
      { immediate: true, flush: 'sync' },
    )
    n.value++
    expect(cleanup).not.toHaveBeenCalled()
  })

  test('can be registered later, for a watcher that was kept', () => {
    const cleanup = jest.fn()
    let watcher
    const stop = watchEffect(() => void (watcher = getCurrentWatcher()))
    onWatcherCleanup(cleanup, false, watcher)
    stop()
    expect(cleanup).toHaveBeenCalledTimes(1)
  })

  test('with no watcher warns, unless told not to', () => {
    onWatcherCleanup(() => {}, true)
    expectWarnings()
    onWatcherCleanup(() => {})
    expectWarnings(/onWatcherCleanup\(\) ran with no active watcher/)
  })
})

describe('getCurrentWatcher', () => {
  test('is set only during a run', () => {
    const [watcher] = record(getCurrentWatcher)
    expect(watcher.active).toBe(true)
    expect(getCurrentWatcher()).toBeUndefined()
  })

  test('is the outer watcher again after an inner one has run', () => {
    const [[before, [inner], after]] = record(() => [
      getCurrentWatcher(),
      record(getCurrentWatcher),
      getCurrentWatcher(),
    ])
    expect(inner).not.toBe(before)
    expect(after).toBe(before)
  })
})

describe('watch warns', () => {
  test.each([
    [5, /watch\(\) was given the value 5/],
    [{}, /watch\(\) was given a plain object/],
    [[5], /watch\(\) was given the value 5/],
  ])('of the source %p', (source, message) => {
    watch(source, () => {})
    expectWarnings(message)
  })

  test('of a missing callback, and runs the function as an effect', () => {
    const effect = jest.fn()
    watch(effect)
    expect(effect).toHaveBeenCalledTimes(1)
    expectWarnings(/no callback.*watchEffect/)
  })
})

describe.each(Object.entries({ watchEffect, watchPostEffect, watchSyncEffect }))('%s', (_, start) => {
  test.each([{ deep: true }, { immediate: false }, { once: true }])(
    'warns of %p, which only watch takes',
    (options) => {
      start(() => {}, options)
      expectWarnings(Object.keys(options)[0])
    },
  )
})
