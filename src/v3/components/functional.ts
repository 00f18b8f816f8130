// In Vue 3 a plain function is a component. Vue 2 takes one for an async factory, so it gets options that call it.

import { defineAsyncComponent, isAsyncFactory } from '../../apis/defineAsyncComponent'
import { emitOf } from '../../component/context'
import {
  defineHiddenAccessor,
  isFunction,
  isObject,
  isThenable,
  type AnyFunction,
  type Data,
} from '../../runtimeContext/language'
import { createComponent } from '../vnodes/createNode'
import { followsVue3 } from '../vnodes/props/componentData'
import { isCompiledByVue3 } from './compiledOptions'
import { applyConventions } from './defineComponent'
import { receivedBy } from './receive'
import type { Vue3Vm } from './vm'

interface FunctionComponent extends AnyFunction {
  props?: string[] | Data
  emits?: unknown
  inheritAttrs?: boolean
  displayName?: string
}

interface Wrapper extends Data {
  /** Set once the function has turned out to load a component. */
  loader?: unknown
}

/** Takes an instance out of `$parent` and `$children`, where Vue 2's components look for each other. */
export function makeTransparent(vm: Vue3Vm): void {
  const siblings = vm.$parent?.$children as unknown[] | undefined
  if (siblings?.[siblings.length - 1] === vm) siblings.pop()
  vm.$options.abstract = true
}

/** Only its result tells a function that loads a component, as Vue 2 apps have them. */
function startLoading(wrapper: Wrapper, loading: PromiseLike<unknown>, vm: Vue3Vm): void {
  wrapper.loader = defineAsyncComponent(() => Promise.resolve(loading as PromiseLike<object>))
  // The parent can then render the component itself, and has it in its `$refs`.
  const { context } = vm.$vnode || {}
  loading.then(
    () => context?.$forceUpdate(),
    () => {},
  )
}

function wrap(component: FunctionComponent): Wrapper {
  const { props, emits, inheritAttrs, displayName, name } = component
  const wrapper: Wrapper = applyConventions({
    name: displayName || name || undefined,
    props,
    emits,
    inheritAttrs,
    takesAllAsProps: !props,
    source: component,
    beforeCreate(this: Vue3Vm) {
      makeTransparent(this)
      // A template ref on a function gives its element.
      defineHiddenAccessor(this._composition, 'exposed', () => this._vnode?.elm)
    },
    render(this: Vue3Vm) {
      const vm = this._self as unknown as Vue3Vm
      const received = receivedBy(vm)
      const { currentAttrs: attrs, slots, passed } = received
      received.hasReadAttrs = true
      if (!wrapper.loader) {
        const result: unknown = component(props ? vm.$props : attrs, { attrs, slots, emit: emitOf(vm as never) })
        if (!isThenable(result)) return result
        startLoading(wrapper, result, vm)
      }
      vm.$options.inheritAttrs = false
      return createComponent(wrapper.loader, wrapper.loader, { ...passed, ref: undefined }, slots)
    },
  })
  return wrapper
}

/** For each function, and for options that are frozen. */
const wrappers = /*#__PURE__*/ new WeakMap<object, Wrapper>()

/** Returns what Vue 2 can render for a Vue 3 component. */
export function toVue2Component(component: unknown): unknown {
  if (isObject(component)) {
    if (followsVue3(component))
      return (component as Wrapper).source ? (component as Wrapper).loader || component : component
    if (!isCompiledByVue3(component)) return component
    if (Object.isExtensible(component)) return applyConventions(component)
    if (!wrappers.has(component)) wrappers.set(component, applyConventions({ ...component }))
    return wrappers.get(component)
  }
  if (!isFunction(component) || 'cid' in component || isAsyncFactory(component)) return component
  if (!wrappers.has(component)) wrappers.set(component, wrap(component))
  return toVue2Component(wrappers.get(component))
}
