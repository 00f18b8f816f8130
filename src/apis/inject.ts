import { providesOf } from '../component/provides'
import { current } from '../runtimeContext/current'
import type { Vm } from '../runtimeContext/internals'
import { defineValue, hasOwn, isFunction, type Data } from '../runtimeContext/language'
import { expectVm, warn, warnNoComponent } from '../runtimeContext/warn'

declare const injected: unique symbol

/** A symbol that carries the type of the value provided under it. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export interface InjectionKey<T> extends Symbol {
  /** It exists in the types only. */
  readonly [injected]?: T
}

type Key<T> = InjectionKey<T> | string

/** Something to inject from: a component, or the stand-in for an app. */
export type Provider = Pick<Vm, '_provided' | '$parent'>

export function injectFrom<T>(provider: Provider, fn: () => T): T {
  const outer = current.app
  current.app = provider
  try {
    return fn()
  } finally {
    current.app = outer
  }
}

/** The nearest provider of a key, from `start` upwards. */
export function findProvider(start: Provider | undefined, key: Key<unknown>): Provider | undefined {
  let provider = start
  while (provider && !(provider._provided && hasOwn(provider._provided, key as string))) provider = provider.$parent
  return provider
}

export function warnNotProvided(key: Key<unknown>): void {
  warn(`Injection "${String(key)}" not found. Call provide() in an ancestor, or give inject() a default.`)
}

// `_Key` is for callers that pass two type arguments, as Vue 3.5 allows.
/** Offers a value to this component's descendants, whether they use `inject()` or the `inject` option. */
export function provide<T, _Key = unknown>(key: Key<T> | number, value: T): void {
  const vm = expectVm('provide')
  if (vm) defineValue(providesOf(vm), key as PropertyKey, value, true)
}

/** Returns what this component or an ancestor provided, and warns if none did. */
export function inject<T>(key: Key<T>): T | undefined
/** Returns what was provided, or else the default. */
export function inject<T>(key: Key<T>, defaultValue: T, isFactory?: false): T
/** Returns what was provided, or else the result of the factory. */
export function inject<T>(key: Key<T>, defaultValue: T | (() => T), isFactory?: true): T
export function inject(key: Key<unknown>, defaultValue?: unknown, isFactory?: boolean): unknown {
  const start = current.app || current.vm
  const provider = findProvider(start, key)
  if (provider) return (provider._provided as Data)[key as string]
  if (__DEV__ && !start) warnNoComponent('inject')
  else if (__DEV__ && arguments.length < 2) warnNotProvided(key)
  return isFactory && isFunction(defaultValue) ? defaultValue() : defaultValue
}

/** Tells whether `inject` can be called here: in a component, or in `app.runWithContext`. */
export function hasInjectionContext(): boolean {
  return !!(current.app || current.vm)
}
