// Vue 3 libraries hand out listeners among attributes, as in `<input v-bind="field">`. Vue 2 would
// write the source of those functions into the page, so its helpers for `v-bind` learn to attach them.

import type { Vm, VueClass } from '../../runtimeContext/internals'
import { isArray, isObject, type Data } from '../../runtimeContext/language'
import type { BindHelpers, NodeData, VueStatics } from '../../runtimeContext/renderInternals'
import { mergeData } from '../vnodes/cloneVNode'
import { handlersOf, isListenerKey } from '../vnodes/listeners'
import { vueStatics } from '../vnodes/nodes'
import { findComponent, optionsOf } from '../vnodes/resolve'
import { toComponentData, toElementData } from '../vnodes/toNodeData'
import { isVue3Vm } from './vm'

type KeyTest = (key: string, value: unknown) => boolean

const isListener: KeyTest = (key, value) => isListenerKey(key) && handlersOf(value).length > 0
/** Vue 2 drops a bound class or style if the tag has one too, and `$attrs` of a Vue 3 component holds both. */
const isListenerOrStyling: KeyTest = (key, value) => key === 'class' || key === 'style' || isListener(key, value)

/** Splits off the entries that pass a test. With none, which is usual, it makes no objects. */
function partition(bound: unknown, test: KeyTest): { taken: Data; rest: Data } | undefined {
  if (!isObject(bound) || isArray(bound)) return undefined
  let taken: Data | undefined
  for (const key in bound) if (test(key, bound[key])) (taken ||= {})[key] = bound[key]
  if (!taken) return undefined
  const rest: Data = {}
  for (const key in bound) if (!(key in taken)) rest[key] = bound[key]
  return { taken, rest }
}

function extendBind(helpers: BindHelpers): void {
  const bind = helpers._b
  helpers._b = function (this: Vm, data, tag, bound, asProps, isSync): NodeData {
    const isElement = !data.tag && vueStatics().config.isReservedTag(tag)
    const isInVue3Template = isVue3Vm(this)
    // In a Vue 2 template, a function given to a component may be a prop that it passes on in `$attrs`.
    const isUpToVue2 = asProps || isSync || (!isElement && !isInVue3Template)
    const parts = isUpToVue2 ? undefined : partition(bound, isInVue3Template ? isListenerOrStyling : isListener)
    if (!parts) return bind.call(this, data, tag, bound, asProps, isSync)

    const added = isElement
      ? toElementData(tag, parts.taken)
      : toComponentData(optionsOf(findComponent(tag, this)), parts.taken)
    return mergeData(bind.call(this, data, tag, parts.rest), added)
  }
}

/** Templates that are compiled for a server write attributes with `_ssrAttrs`, which arrives with the first render. */
function extendServerBind(helpers: BindHelpers): void {
  let renderAttrs = helpers._ssrAttrs
  const withoutListeners = (bound: Data): string => renderAttrs!(partition(bound, isListener)?.rest || bound)
  Object.defineProperty(helpers, '_ssrAttrs', {
    get: () => renderAttrs && withoutListeners,
    set: (helper) => (renderAttrs = helper),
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
