// Gives `$watch`, and so the `watch` option, the cleanups and the options of Vue 3. The watcher is still Vue 2's.

import { callEachGuarded, callGuarded } from '../../reactivity/bridge/errors'
import type { Vm } from '../../runtimeContext/internals'
import { isFunction, noop, type AnyFunction, type Data } from '../../runtimeContext/language'
import { queuePostFlushCb } from '../reactivity/scheduling'

/** Keeps the first old value and the latest new one, and calls back once the page is patched. */
function deferring(callback: AnyFunction, vm: Vm): AnyFunction {
  let due: unknown[] | undefined
  return (value: unknown, oldValue: unknown) => {
    if (!due) {
      queuePostFlushCb(() => {
        const args = due!
        due = undefined
        callGuarded(() => callback(...args), vm, 'watcher callback')
      })
    }
    due = [value, due ? due[1] : oldValue]
  }
}

export function watchAsVue3(
  vm: Vm,
  watch: AnyFunction,
  source: unknown,
  handler: unknown,
  options: Data = {},
): unknown {
  // Vue unpacks an object or the name of a method, and comes here again.
  if (!isFunction(handler)) return watch.call(vm, source, handler, options)
  const cleanups: (() => void)[] = []
  const cleanUp = (): void => callEachGuarded(cleanups.splice(0), vm, 'watcher cleanup function')
  let isStopped = false
  let unwatch: AnyFunction = noop
  const stop = (): void => {
    isStopped = true
    unwatch()
    cleanUp()
  }
  const onCleanup = (cleanup: () => void): void => {
    if (!vm._watchers.includes(ending)) vm._watchers.push(ending)
    cleanups.push(cleanup)
  }
  const ending = { teardown: stop, deps: [] }

  const callNow = (value: unknown, oldValue: unknown): unknown => {
    if (isStopped) return
    cleanUp()
    try {
      return handler.call(vm, value, oldValue, onCleanup)
    } finally {
      if (options.once) stop()
    }
  }
  // The call of an immediate watcher is never deferred.
  let call: AnyFunction = callNow
  const callback = (value: unknown, oldValue: unknown): unknown => call(value, oldValue)
  unwatch = watch.call(vm, source, callback, { sync: options.flush === 'sync', ...options })
  if (options.flush === 'post') call = deferring(callNow, vm)
  if (isStopped) unwatch()
  return stop
}
