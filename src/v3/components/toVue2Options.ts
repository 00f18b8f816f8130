// Translates a component's options, where Vue 3 spells them in another way than Vue 2.

import { callAs } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { Directive } from '../types/directive'
import { toVue2Directive } from '../vnodes/directives'
import { toVue2Component } from '../vnodes/functional'
import { conventions } from './conventions'
import { propsBeingValidated } from './receive'

const RENAMED_HOOKS = { beforeDestroy: 'beforeUnmount', destroyed: 'unmounted' }
/** The options whose functions have a current instance. */
const HOOKS = [
  'data',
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
    if (isArray(hook)) translated[name] = hook.map(withInstance)
    else if (isFunction(hook)) translated[name] = withInstance(hook)
  }
  if (isObject(options.props) && !isArray(options.props)) translated.props = mapValues(options.props, toVue2Prop)
  if (isObject(options.components)) translated.components = mapValues(options.components, toVue2Component)
  if (isObject(options.directives)) {
    translated.directives = mapValues(options.directives, (directive) => toVue2Directive(directive as Directive))
  }
  if (options.extends) translated.extends = translateMixin(options.extends)
  if (isArray(options.mixins)) translated.mixins = options.mixins.map(translateMixin)
  return translated
}

/** A constructor comes from `Vue.extend`, so its options are Vue 2's. */
function translateMixin(mixin: unknown): unknown {
  return isObject(mixin) && mixin !== conventions ? toVue2Options(mixin) : mixin
}

function mapValues(source: Data, map: (value: unknown) => unknown): Data {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, value && map(value)]))
}

/** In Vue 3, `getCurrentInstance` and `inject` work in the hooks of the Options API too. */
function withInstance(hook: AnyFunction): AnyFunction {
  return function (this: Vm | undefined, ...args: unknown[]) {
    // Programs call `$options.data()` with no instance, to reset their state.
    return this?.$options ? callAs(this, hook, this, args) : hook.apply(this, args)
  }
}

/**
 * Vue 3 allows `null` among a prop's types and an object as its default. It passes the props to a default's factory,
 * and to a validator.
 */
function toVue2Prop(declaration: unknown): unknown {
  if (isFunction(declaration)) return declaration
  const prop: Data = isArray(declaration) ? { type: declaration } : { ...(declaration as Data) }
  const { type, default: fallback, validator } = prop
  if (__DEV__ && isFunction(validator)) prop.validator = (value: unknown) => validator(value, propsBeingValidated())
  if (isArray(type) && type.includes(null)) {
    prop.type = type.filter(Boolean)
    // Vue 2 accepts `null` for a prop that is not required, and for no other.
    prop.required = false
  }
  if (isObject(fallback)) {
    prop.default = () => fallback
  } else if (isFunction(fallback) && type !== Function) {
    prop.default = withInstance(function (this: Vm | undefined): unknown {
      return fallback.call(this, this?.$options.propsData || {})
    })
  }
  return prop
}
