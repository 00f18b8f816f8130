// Vue 3 libraries hand out listeners among attributes, as in `<input v-bind="field">`. Vue 2 would write the source
// of those functions into the page, so its helpers for `v-bind` learn to attach them. This serves the templates of
// Vue 2's components: those of Vue 3's take the whole of `h`'s translation.

import type { Vm, VueClass } from '../../runtimeContext/internals'
import { isArray, isObject, type Data } from '../../runtimeContext/language'
import type { BindHelpers, NodeData, RenderOptions, VueStatics } from '../../runtimeContext/renderInternals'
import {
  addComponentListener,
  addDomListener,
  handlersOf,
  isListenerKey,
  isModelListenerKey,
} from '../vnodes/props/listeners'
import { declaresProp, renameModel } from '../vnodes/props/model'
import { componentOfTag, optionsOf, vueStatics } from '../vnodes/resolve'

type KeyTest = (key: string, value: unknown) => boolean

/** Text under such a name is no listener, and must not become an inline handler either. */
const isHandlerText: KeyTest = (key, value) => typeof value === 'string' && /^on[A-Z]/.test(key)
const isListener: KeyTest = (key, value) => isListenerKey(key) && (/^on[A-Z]/.test(key) || handlersOf(value).length > 0)

/** Hands the entries that pass a test to `take`, and returns the rest. With none, which is usual, it makes no object. */
function without(bound: unknown, test: KeyTest, take?: (key: string, value: unknown) => void): unknown {
  if (isArray(bound)) return bound.map((part) => without(part, test, take))
  if (!isObject(bound)) return bound
  let rest: Data | undefined
  for (const key in bound) {
    if (!test(key, bound[key])) continue
    take?.(key, bound[key])
    delete (rest ||= { ...bound })[key]
  }
  return rest || bound
}

function forElement(data: NodeData, bound: unknown): unknown {
  return without(bound, isListener, (key, listener) => {
    if (!isModelListenerKey(key)) addDomListener((data.on = { ...data.on }), key, listener)
  })
}

/** A function may be a prop that the component passes on in `$attrs`, so it stays, unless it comes with a model. */
function forComponent(data: NodeData, bound: unknown, findOptions: () => RenderOptions | undefined): unknown {
  const options = isObject(bound) && bound['onUpdate:modelValue'] ? findOptions() : undefined
  const renamed = options ? renameModel(options, bound as Data) : bound
  if (renamed !== bound) {
    return without(renamed, isListener, (key, listener) =>
      addComponentListener((data.on = { ...data.on }), key, listener),
    )
  }
  const reachesRoot = (key: string): boolean =>
    findOptions()?.inheritAttrs !== false && !declaresProp(findOptions(), key)
  return without(bound, (key, value) => isHandlerText(key, value) && reachesRoot(key))
}

function extendBind(helpers: BindHelpers): void {
  const bind = helpers._b
  helpers._b = function (this: Vm, data, tag, bound, asProps, isSync): NodeData {
    if (asProps || isSync) return bind.call(this, data, tag, bound, asProps, isSync)
    const isElement = !data.tag && vueStatics().config.isReservedTag(tag)
    // The context of a functional component has no registry unless its template was compiled as functional.
    const findOptions = (): RenderOptions | undefined =>
      optionsOf(this.$options?.components && componentOfTag(tag, this))
    return bind.call(this, data, tag, isElement ? forElement(data, bound) : forComponent(data, bound, findOptions))
  }
}

/** Templates that are compiled for a server write attributes with `_ssrAttrs`, which arrives with the first render. */
function extendServerBind(helpers: BindHelpers): void {
  let renderAttrs = helpers._ssrAttrs
  const renderOthers = (bound: Data): string => renderAttrs!(without(bound, isListener) as Data)
  Object.defineProperty(helpers, '_ssrAttrs', {
    get: () => renderAttrs && renderOthers,
    set(this: object, helper: BindHelpers['_ssrAttrs']) {
      if (this === helpers) renderAttrs = helper
      else Object.defineProperty(this, '_ssrAttrs', { value: helper })
    },
    configurable: true,
  })
}

export function bindListenerProps(Vue: VueClass): void {
  const { FunctionalRenderContext } = Vue as unknown as VueStatics
  for (const helpers of [Vue.prototype as unknown as BindHelpers, FunctionalRenderContext.prototype]) {
    extendBind(helpers)
    extendServerBind(helpers)
  }
}
