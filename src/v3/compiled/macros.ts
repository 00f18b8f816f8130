// The macros of `<script setup>`, which the compiler replaces, and the helpers that it calls in their places.

import { defineAccessor, isArray, isFunction, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'

/** The entry for TypeScript has the real types of the macros. */
type Macro = <Result = any>(...args: any[]) => Result

function stubFor(name: string): Macro {
  return () => {
    if (__DEV__) {
      warn(
        `${name}() is a compiler macro, and does nothing when it is called. Use it at the top level of ` +
          '<script setup>, in a file that the build step of vue2-composition compiles.',
      )
    }
    return null as never
  }
}

export const defineProps = /*#__PURE__*/ stubFor('defineProps')
export const defineEmits = /*#__PURE__*/ stubFor('defineEmits')
export const defineExpose = /*#__PURE__*/ stubFor('defineExpose')
export const defineOptions = /*#__PURE__*/ stubFor('defineOptions')
export const defineSlots = /*#__PURE__*/ stubFor('defineSlots')
export const defineModel = /*#__PURE__*/ stubFor('defineModel')
export const withDefaults = /*#__PURE__*/ stubFor('withDefaults')

/** What a top-level `await` compiles to. It is not offered. */
export function withAsyncContext(_getAwaitable: () => unknown): never {
  throw new Error(
    'A top-level await in <script setup> needs Suspense, which Vue 2 lacks. Await in a function, such as that of ' +
      'onMounted(), and keep the result in a ref.',
  )
}

type Declared = string[] | Record<string, any>

function toObject(declared: Declared): Data {
  return isArray(declared) ? Object.fromEntries(declared.map((name) => [name, null])) : declared
}

/** Adds the defaults of `withDefaults`, or of destructured props, to the declarations. */
export function mergeDefaults(declared: Declared, defaults: Record<string, any>): Record<string, any> {
  const props = { ...toObject(declared) }
  for (const name in defaults) {
    if (name.startsWith('__skip_')) continue
    if (!(name in props)) {
      if (__DEV__) warn(`A default was given for "${name}", which is no prop. Declare it, or remove the default.`)
      continue
    }
    const given = props[name]
    const prop: Data = isArray(given) || isFunction(given) ? { type: given } : { ...(given as Data) }
    // The compiler marks a default that must not be called, though it may be a function.
    props[name] = { ...prop, default: defaults[name], ...(defaults[`__skip_${name}`] && { skipFactory: true }) }
  }
  return props
}

/** Joins the props or events of `defineModel` with the others. */
export function mergeModels(own: Declared | undefined, models: Declared | undefined): any {
  if (!own || !models) return own || models
  return isArray(own) && isArray(models) ? own.concat(models) : { ...toObject(own), ...toObject(models) }
}

/** The live rest of `const { a, ...rest } = defineProps()`. */
export function createPropsRestProxy(props: Record<string, any>, taken: string[]): Record<string, any> {
  const rest = {}
  for (const name of Object.keys(props)) if (!taken.includes(name)) defineAccessor(rest, name, () => props[name])
  return rest
}
