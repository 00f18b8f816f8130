import type { AsyncComponent } from 'vue'
import type { Component } from '../component/types/component'
import { reportError } from '../reactivity/bridge/errors'
import { current } from '../runtimeContext/current'
import type { Vm } from '../runtimeContext/internals'
import { defineValue, isFunction, isObject, tagOf, type AnyFunction } from '../runtimeContext/language'
import { runsOnServer } from '../runtimeContext/vue'
import { warn } from '../runtimeContext/warn'

/** Loads a component, or a module whose default export is one. */
export type AsyncComponentLoader = () => Promise<Component | { default: Component }>

/** The long form of the argument of `defineAsyncComponent`. */
export interface AsyncComponentOptions {
  loader: AsyncComponentLoader
  loadingComponent?: Component
  errorComponent?: Component
  /** The milliseconds before `loadingComponent` shows: 200 unless given. */
  delay?: number
  /** The milliseconds before `errorComponent` shows: never, unless given. */
  timeout?: number
  /** Vue 2 has no Suspense, so `true` only warns. */
  suspensible?: boolean
  /** Decides about a failed load, by calling `retry` or `fail`. */
  onError?: (error: Error, retry: () => void, fail: () => void, attempts: number) => unknown
}

/** That of Vue 2 and Vue 3, in milliseconds. */
const DEFAULT_DELAY = 200
const FACTORY_MARK = '_loadsComponent'

/** The v3 entries take any other plain function for a functional component. */
export function markAsyncFactory(factory: AnyFunction): void {
  defineValue(factory, FACTORY_MARK, true)
}

export function isAsyncFactory(value: AnyFunction): boolean {
  return FACTORY_MARK in value
}

function unwrapModule(loaded: unknown): unknown {
  const isModule = isObject(loaded) && (loaded.__esModule || tagOf(loaded) === '[object Module]')
  const component = isModule ? loaded.default : loaded
  if (__DEV__ && !isObject(component) && !isFunction(component)) {
    throw new Error(`The loader of defineAsyncComponent() gave ${String(component)}. Resolve it with a component.`)
  }
  return component
}

/** Defines a component that is loaded when it is first rendered. */
export function defineAsyncComponent(source: AsyncComponentLoader | AsyncComponentOptions): AsyncComponent {
  const options: AsyncComponentOptions = isFunction(source) ? { loader: source } : source
  const { loader, onError, timeout, delay = DEFAULT_DELAY } = options
  if (__DEV__ && options.suspensible) {
    warn('defineAsyncComponent() ignores "suspensible", because Vue 2 has no Suspense. Use loadingComponent.')
  }

  const load = (attempt: number): Promise<unknown> =>
    new Promise((resolve) => resolve(loader())).then(unwrapModule, (reason: unknown) => {
      const error = reason instanceof Error ? reason : new Error(String(reason))
      if (!onError) throw error
      return new Promise((resolve, reject) => {
        onError(
          error,
          () => resolve(load(attempt + 1)),
          () => reject(error),
          attempt,
        )
      })
    })

  let request: Promise<unknown> | undefined

  // Vue only warns of a failure, and only in development. The parent may capture it, as it would a child's.
  const start = (parent: Vm | undefined): Promise<unknown> => {
    const report = (error: unknown): unknown => reportError(error, parent, 'async component loader', parent)
    const loading = load(1).then(undefined, (error) => {
      // The server calls the factory for each render, and one failed load must not fail them all.
      request = undefined
      report(error)
      throw error
    })
    if (timeout != null && !runsOnServer()) {
      const timer = setTimeout(() => report(new Error(`Async component timed out after ${timeout}ms.`)), timeout)
      const cancel = (): void => clearTimeout(timer)
      loading.then(cancel, cancel)
    }
    return loading
  }

  const factory = (): object => {
    request ||= start(current.rendering)
    return {
      component: request,
      loading: options.loadingComponent,
      error: options.errorComponent,
      delay,
      timeout,
    }
  }
  markAsyncFactory(factory)
  return factory as AsyncComponent
}
