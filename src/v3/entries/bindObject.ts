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
import { renameModel } from '../vnodes/props/model'
import { componentOfTag, optionsOf, vueStatics } from '../vnodes/resolve'

/** Text under such a name is no listener, and must not become an inline handler either. */
const isListener = (key: string, value: unknown): boolean =>
  isListenerKey(key) && (/^on[A-Z]/.test(key) || handlersOf(value).length > 0)

/** Hands each listener to `take`, and returns the rest. With none, which is usual, it makes no object. */
function withoutListeners(bound: unknown, take?: (key: string, listener: unknown) => void): unknown {
  if (isArray(bound)) return bound.map((part) => withoutListeners(part, take))
  if (!isObject(bound)) return bound
  let rest: Data | undefined
  for (const key in bound) {
    if (!isListener(key, bound[key])) continue
    take?.(key, bound[key])
    delete (rest ||= { ...bound })[key]
  }
  return rest || bound
}

/** The props of a Vue 3 `v-model`, for a component that knows it by other names. */
function asVue2Model(vm: Vm, tag: string, bound: unknown): Data | undefined {
  if (!isObject(bound) || !bound['onUpdate:modelValue']) return undefined
  const options: RenderOptions | undefined = optionsOf(componentOfTag(tag, vm))
  const renamed = options && renameModel(options, bound)
  return renamed === bound ? undefined : renamed
}

function extendBind(helpers: BindHelpers): void {
  const bind = helpers._b
  helpers._b = function (this: Vm, data, tag, given, asProps, isSync): NodeData {
    const isElement = !data.tag && vueStatics().config.isReservedTag(tag)
    const model = !isElement && this.$options?.components && asVue2Model(this, tag, given)
    // A function given to a component may be a prop that it passes on in `$attrs`, unless it comes with a model.
    if (asProps || isSync || !(isElement || model)) return bind.call(this, data, tag, given, asProps, isSync)
    const rest = withoutListeners(model || given, (key, listener) => {
      data.on = { ...data.on }
      if (model) addComponentListener(data.on, key, listener)
      else if (!isModelListenerKey(key)) addDomListener(data.on, key, listener)
    })
    return bind.call(this, data, tag, rest)
  }
}

/** Templates that are compiled for a server write attributes with `_ssrAttrs`, which arrives with the first render. */
function extendServerBind(helpers: BindHelpers): void {
  let renderAttrs = helpers._ssrAttrs
  const renderOthers = (bound: Data): string => renderAttrs!(withoutListeners(bound) as Data)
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
