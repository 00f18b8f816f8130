// Translates a component's options, where Vue 3 spells them in another way than Vue 2.

import { callAs } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { reactive } from '../reactivity/state'
import type { Directive } from '../types/directive'
import { followsVue3 } from '../vnodes/props/componentData'
import { toVue2Directive } from '../vnodes/props/directives'
import { isCompiledByVue3, isCompiledRender } from './compiledOptions'
import { conventions } from './conventions'
import { showPropsEarly } from './earlyProps'
import { templates } from './template'
import type { Vue3Vm } from './vm'

const RENAMED_HOOKS = { beforeDestroy: 'beforeUnmount', destroyed: 'unmounted' }
/** The options whose functions have a current instance. */
const HOOKS = [
  'provide',
  'beforeCreate',
  'created',
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'beforeDestroy',
  'destroyed',
  'errorCaptured',
  'serverPrefetch',
]

/** One translation for each mixin, so that Vue still sees that a mixin which arrives twice has the same hooks. */
const translations = /*#__PURE__*/ new WeakMap<object, Data>()
/** Options may be translated again, as when they are spread into others. */
const wrappers = /*#__PURE__*/ new WeakSet<AnyFunction>()

export function toVue2Options(options: Data): Data {
  if (!translations.has(options)) translations.set(options, translate(options))
  return translations.get(options)!
}

/** Translates in place, since `defineComponent` returns its argument. */
export function translateInPlace(options: Data): void {
  Object.assign(options, translate(options))
  translations.set(options, options)
}

function translate(options: Data): Data {
  const translated = { ...options }
  for (const [vue2Name, name] of Object.entries(RENAMED_HOOKS)) {
    // A library for both versions has both names, for one hook.
    if (options[name]) translated[vue2Name] ||= options[name]
  }
  for (const name of HOOKS) {
    const hook = translated[name]
    const wrap = name === 'beforeCreate' ? withPropsAndAttrs : withInstance
    if (isArray(hook)) translated[name] = hook.map((each) => wrapOnce(each, wrap))
    else if (isFunction(hook)) translated[name] = wrapOnce(hook, wrap)
  }
  if (isFunction(options.data)) translated.data = wrapOnce(options.data, toVue2Data)
  if (isObject(options.components)) translated.components = mapValues(options.components, templates.toVue2Component)
  if (isObject(options.directives)) {
    translated.directives = mapValues(options.directives, (directive) => toVue2Directive(directive as Directive))
  }
  if (options.extends) translated.extends = translateMixin(options.extends)
  if (replacesSetupOfBase(options)) translated.extends = withoutSetup(translated.extends)
  if (isArray(options.mixins)) translated.mixins = options.mixins.map(translateMixin)
  return translated
}

/** A constructor comes from `Vue.extend`, so its options are Vue 2's. */
function translateMixin(mixin: unknown): unknown {
  return isObject(mixin) && mixin !== conventions ? toVue2Options(mixin) : mixin
}

/**
 * Vue 3 leaves it to a component's `setup` to call that of its base. We run both, as vca does, unless Vue 3 has
 * compiled one of the two components, which shows what it was written for.
 */
function replacesSetupOfBase(options: Data): boolean {
  return !!options.setup && isObject(options.extends) && [options, options.extends].some(isCompiledByVue3)
}

function withoutSetup(base: unknown): unknown {
  return isObject(base) ? { ...base, setup: undefined, extends: withoutSetup(base.extends) } : base
}

function mapValues(source: Data, map: (value: unknown) => unknown): Data {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, value && map(value)]))
}

function wrapOnce(fn: AnyFunction, wrap: (fn: AnyFunction) => AnyFunction): AnyFunction {
  if (wrappers.has(fn)) return fn
  const wrapper = wrap(fn)
  wrappers.add(wrapper)
  return wrapper
}

/** In Vue 3, `getCurrentInstance` and `inject` work in the hooks of the Options API too. */
function withInstance(hook: AnyFunction): AnyFunction {
  return function (this: Vm | undefined, ...args: unknown[]) {
    // Programs call `$options.data()` with no instance, to reset their state.
    return this?.$options ? callAs(this, hook, this, args) : hook.apply(this, args)
  }
}

/** In Vue 3, `beforeCreate` can read what the parent has passed. */
function withPropsAndAttrs(hook: AnyFunction): AnyFunction {
  const call = withInstance(hook)
  return function (this: Vue3Vm | undefined, ...args: unknown[]) {
    if (this?.$options && followsVue3(this.$options)) {
      // The hook of `extends` comes before that of any mixin.
      conventions.beforeCreate.call(this)
      showPropsEarly(this)
    }
    return call.apply(this, args)
  }
}

/** A component that Vue 3 has compiled was written for state that sees every write. */
function toVue2Data(data: AnyFunction): AnyFunction {
  const call = withInstance(data)
  return function (this: Vm | undefined, ...args: unknown[]) {
    const result: unknown = call.apply(this, args)
    const isStarting = !!this?.$options && !this._data
    return isStarting && isObject(result) && isCompiledRender(this.$options.render) ? reactive(result) : result
  }
}
