import {
  effectScope,
  EffectScope,
  getCurrentInstance,
  getCurrentScope,
  nextTick,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  onUnmounted,
  ref,
  watch,
  watchEffect,
} from 'vue2-composition'
import { collectErrors, expectWarnings, fail, inSetup, record, recordCalls, render, times } from '../../support'

describe('run', () => {
  test('makes the scope current, and returns the result', () => {
    const scope = effectScope()
    expect(scope.run(getCurrentScope)).toBe(scope)
    expect(getCurrentScope()).toBeUndefined()
  })

  test('restores the outer scope after an error', () => {
    expect(() => effectScope().run(() => fail('oops'))).toThrow('oops')
    expect(getCurrentScope()).toBeUndefined()
  })

  test('keeps the scope current while a component is made inside it', () => {
    const scope = effectScope(true)
    scope.run(() => {
      expect(inSetup(getCurrentScope)).not.toBe(scope)
      expect(getCurrentScope()).toBe(scope)
    })
  })

  test('does nothing but warn on a scope that has stopped', () => {
    const scope = new EffectScope()
    scope.stop()
    expect(scope.active).toBe(false)
    expect(scope.run(() => 1)).toBeUndefined()
    expectWarnings(/scope that has stopped/)
  })

  test('can be done by hand, with on and off', () => {
    const [outer, inner] = [effectScope(), effectScope()]
    outer.on()
    inner.on()
    expect(getCurrentScope()).toBe(inner)
    inner.off()
    inner.off()
    expect(getCurrentScope()).toBe(outer)
    outer.off()
    expect(getCurrentScope()).toBeUndefined()
  })
})

describe('stop', () => {
  test('ends watchers, then calls callbacks, then stops nested scopes, whatever throws', () => {
    const errors = collectErrors()
    const order = []
    const scope = effectScope()
    scope.run(() => {
      effectScope().run(() => onScopeDispose(() => order.push('nested')))
      onScopeDispose(() => fail('dispose'))
      onScopeDispose(() => order.push('own'))
      watchEffect((onCleanup) => onCleanup(() => order.push('watcher')))
    })
    scope.stop()
    scope.stop()
    expect(order).toEqual(['watcher', 'own', 'nested'])
    expect(errors).toEqual(['onScopeDispose callback: dispose'])
  })

  test('spares a detached scope', () => {
    const scope = effectScope()
    const detached = scope.run(() => effectScope(true))
    scope.stop()
    expect(detached.active).toBe(true)
  })

  test('ends thousands of watchers of one ref', async () => {
    const [n, scope] = [ref(0), effectScope()]
    let calls = 0
    scope.run(() => times(5000, () => watch(n, () => calls++)))
    n.value++
    await nextTick()
    scope.stop()
    n.value++
    await nextTick()
    expect(calls).toBe(5000)
  })

  test('ends a watcher that is made afterwards in the same run', () => {
    const [n, scope] = [ref(0), effectScope()]
    const seen = scope.run(() => {
      scope.stop()
      return record(() => n.value)
    })
    n.value++
    expect(seen).toEqual([0])
  })

  test('of its members lets a scope forget them', () => {
    const scope = effectScope()
    scope.run(() => times(100, () => watchEffect(() => {})).forEach((stop) => stop()))
    scope.run(() => times(100, () => effectScope()).forEach((nested) => nested.stop()))
    expect(scope.effects.length).toBeLessThan(2)
  })
})

describe('pause', () => {
  test('holds nested scopes until resume, but not detached ones', () => {
    const [n, scope] = [ref(0), effectScope()]
    const nested = scope.run(() => effectScope().run(() => recordCalls(n)))
    const detached = scope.run(() => effectScope(true).run(() => recordCalls(n)))
    scope.pause()
    n.value++
    expect(detached).toHaveLength(1)
    expect(nested).toHaveLength(0)
    scope.resume()
    expect(nested).toHaveLength(1)
  })

  test('of a watcher is not undone by a scope that was not paused', () => {
    const [n, scope, callback] = [ref(0), effectScope(), jest.fn()]
    scope.run(() => watch(n, callback, { flush: 'sync' })).pause()
    n.value++
    scope.resume()
    expect(callback).not.toHaveBeenCalled()
  })
})

describe("a component's scope", () => {
  test('is the same in setup and in hooks', () => {
    let inHook
    const scope = inSetup(() => {
      onMounted(() => (inHook = getCurrentScope()))
      return getCurrentScope()
    })
    expect(scope).toBeInstanceOf(EffectScope)
    expect(inHook).toBe(scope)
  })

  test('ends between onBeforeUnmount and onUnmounted', () => {
    const order = []
    inSetup(() => {
      onUnmounted(() => order.push('unmounted'))
      onScopeDispose(() => order.push('disposed'))
      onBeforeUnmount(() => order.push('beforeUnmount'))
      return getCurrentInstance().proxy
    }).$destroy()
    expect(order).toEqual(['beforeUnmount', 'disposed', 'unmounted'])
  })

  test.each(Object.entries({ onMounted, onBeforeUnmount, onUnmounted }))('ends a watcher made in %s', (_, hook) => {
    const n = ref(0)
    let calls
    render({ setup: () => void hook(() => (calls = recordCalls(n))), template: '<p />' }).$destroy()
    n.value++
    expect(calls).toEqual([])
  })
})

test('onScopeDispose warns with no scope, unless told not to', () => {
  onScopeDispose(() => {}, true)
  expectWarnings()
  onScopeDispose(() => {})
  expectWarnings(/onScopeDispose\(\) ran with no active scope/)
})

test('scopes may be turned off in the order in which they were turned on', () => {
  const [first, second] = [effectScope(), effectScope()]
  first.on()
  second.on()
  first.off()
  expect(getCurrentScope()).toBe(second)
  second.off()
  expect(getCurrentScope()).toBeUndefined()
})
