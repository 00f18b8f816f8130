// Translates the declarations of props, where Vue 3 allows more than Vue 2.

import { callAs } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { hasOwn, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { vueStatics } from '../vnodes/resolve'

/** Vue gives a validator no instance, but calls it right after its component has received the props. */
export const validating: { declared?: Data; values?: Data } = {}

/** Vue 2's `Object` refuses an element, a Map and the like. */
function AnyObject(): void {}

function toVue2Types(type: unknown): unknown {
  if (type === Function) return type
  const types = [type].flat().filter(Boolean)
  // Vue looks for `Function` and `Boolean` in the source text of each type, for each prop and each render.
  // Production needs no other, and only an empty list spares Vue the search.
  if (!__DEV__) return types.includes(Boolean) ? types : []
  if (!hasOwn(AnyObject, Symbol.hasInstance)) Object.defineProperty(AnyObject, Symbol.hasInstance, { value: isObject })
  if (!Array.isArray(type) && type !== Object) return type
  return types.concat(types.includes(Object) ? AnyObject : [])
}

/**
 * Vue 3 allows `null` among a prop's types and an object as its default. It passes the props to a default's factory,
 * and to a validator.
 */
function toVue2Prop(declaration: Data | null): Data {
  const prop: Data = { ...declaration }
  const { type, default: fallback, validator, skipCheck } = prop
  prop.type = toVue2Types(type)
  // Vue 2 accepts `null` for a prop that is not required, and for no other.
  if (Array.isArray(type) && type.includes(null)) prop.required = false
  // The compiler lists `Boolean` for its casting alone where it cannot tell the other types.
  if (__DEV__ && skipCheck) prop.type = [prop.type, Number, String, Object, AnyObject, Function, Symbol].flat()
  if (__DEV__ && isFunction(validator)) prop.validator = (value: unknown) => validator(value, validating.values)
  if (isObject(fallback) || (isFunction(fallback) && prop.skipFactory && type !== Function)) {
    prop.default = () => fallback
  } else if (isFunction(fallback) && type !== Function) {
    prop.default = function (this: Vm): unknown {
      return callAs(this, fallback as AnyFunction, this, [this.$options.propsData || {}])
    }
    // Vue 2 takes a list that starts with `Function` for that type, whose default is no factory.
    if (Array.isArray(prop.type) && prop.type[0] === Function)
      prop.type = prop.type.slice(1).concat(AnyObject, Function)
  }
  return prop
}

const translations = /*#__PURE__*/ new WeakMap<Data, Data>()

/** Takes the merged option, and leaves that as it is: libraries build on each other's `props`. */
export function toVue2Props(declared: Data): Data {
  let translated = translations.get(declared)
  if (!translated) {
    translated = {}
    for (const name in declared) translated[name] = toVue2Prop(declared[name] as Data | null)
    translations.set(declared, translated)
    if (__DEV__ && ('class' in declared || 'style' in declared)) allowStylingProps()
  }
  return translated
}

/** Vue 2 warns of a prop named `class` or `style`, which its own parents could not pass. */
function allowStylingProps(): void {
  const { config } = vueStatics()
  const { isReservedAttr } = config
  if ('allowsProps' in isReservedAttr) return
  const isReservedNow = (name: string): boolean => isReservedAttr(name) && !validating.declared?.[name]
  config.isReservedAttr = Object.assign(isReservedNow, { allowsProps: true })
}
