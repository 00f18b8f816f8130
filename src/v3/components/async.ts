import { defineAsyncComponent as defineFactory } from '../../apis/defineAsyncComponent'
import type { AsyncComponentLoader, AsyncComponentOptions } from '../../index'
import { isFunction, isObject, tagOf } from '../../runtimeContext/language'
import { toVue2Component } from './functional'
import { createVNode } from './h'

function toLoaded(loaded: unknown): unknown {
  const isModule = isObject(loaded) && (loaded.__esModule || tagOf(loaded) === '[object Module]')
  return toVue2Component(isModule ? loaded.default : loaded)
}

/** Defines a component that is loaded when it is first rendered. Its `errorComponent` gets the prop `error`. */
export const defineAsyncComponent: typeof defineFactory = (source) => {
  const options: AsyncComponentOptions = isFunction(source) ? { loader: source as AsyncComponentLoader } : source
  const { loadingComponent, errorComponent, timeout } = options
  let failure: Error | undefined
  const loader = (): Promise<never> =>
    new Promise((resolve) => resolve(options.loader())).then(toLoaded, (reason: unknown) => {
      throw (failure = reason instanceof Error ? reason : new Error(String(reason)))
    }) as Promise<never>
  // If the loader has not failed, it is Vue that has given up waiting.
  const renderError = (): object =>
    createVNode(errorComponent!, { error: (failure ||= new Error(`Async component timed out after ${timeout}ms.`)) })

  return defineFactory({
    ...options,
    loader,
    loadingComponent: toVue2Component(loadingComponent) as never,
    errorComponent: errorComponent && ({ functional: true, render: renderError } as never),
  })
}
