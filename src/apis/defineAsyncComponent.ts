import type { AsyncComponent } from 'vue'
import type { Component } from '../component/types/component'
import { defineValue, isFunction, isObject, tagOf, type AnyFunction } from '../runtimeContext/language'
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
  const { loader, onError, delay = 200 } = options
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
  const factory = (): object => {
    // The server calls this for each render, and one failed load must not fail them all.
    request ||= load(1).then(undefined, (error) => {
      request = undefined
      throw error
    })
    return {
      component: request,
      loading: options.loadingComponent,
      error: options.errorComponent,
      delay,
      timeout: options.timeout,
    }
  }
  markAsyncFactory(factory)
  return factory as AsyncComponent
}
