import { untracked } from '../reactivity/bridge/bridge'
import { AccessorRef } from '../reactivity/refs/customRef'
import { ref, shallowRef, triggerRef } from '../reactivity/refs/ref'
import type { Ref } from '../reactivity/state/types'
import type { Vm } from '../runtimeContext/internals'
import { defineValue, hasChanged, hasOwn, type Data } from '../runtimeContext/language'
import { camelize, hyphenate } from '../runtimeContext/names'
import { expectVm, warn } from '../runtimeContext/warn'
import { watch } from './watch'

/** What `useModel` returns: a ref, which also destructures into `[ref, modifiers]`. */
export type ModelRef<T, Modifier extends PropertyKey = string> = Ref<T> & [Ref<T>, Record<Modifier, true | undefined>]

/** Transforms a model's value on its way in and out. */
export interface ModelOptions<T> {
  get?: (value: T) => any
  set?: (value: any) => any
}

/** The events that update a prop: that of `.sync`, and that of `v-model` if this is the model's prop. */
function eventsFor(vm: Vm, prop: string): string[] {
  const model = vm.$options.model || {}
  const camel = 'update:' + prop
  const hyphenated = hyphenate(camel)
  const syncEvent = vm.$listeners[hyphenated] && !vm.$listeners[camel] ? hyphenated : camel
  const modelEvent = model.event || 'input'
  const hasModelEvent = prop === (model.prop || 'value') && modelEvent !== camel
  return hasModelEvent ? [syncEvent, modelEvent] : [syncEvent]
}

function modifiersOf(props: Data, prop: string): unknown {
  return props[prop + 'Modifiers'] || (prop === 'modelValue' && props.modelModifiers) || {}
}

/**
 * Returns a ref for a prop, whose writes are emitted for `.sync` and `v-model`. If the parent binds
 * the prop and listens, it has the last word. Otherwise the ref keeps the value itself.
 */
export function useModel<Props extends Record<string, any>, Name extends keyof Props & string>(
  props: Props,
  name: Name,
  options: ModelOptions<Props[Name]> = {},
): ModelRef<Props[Name]> {
  const vm = expectVm('useModel')
  const prop = camelize(name)
  if (!vm || !(prop in props)) {
    if (__DEV__ && vm) warn(`useModel() was given "${name}", which is no prop. Declare it in the props option.`)
    return ref() as ModelRef<Props[Name]>
  }

  // Boxed, since a prop may hold a ref.
  const local = shallowRef({ value: props[prop] as Props[Name] })
  // A write that undoes another in the same tick equals the prop, and must still be emitted.
  let lastEmitted: unknown = local.value.value
  watch(
    () => props[prop],
    (value) => (local.value = { value: (lastEmitted = value) }),
    { flush: 'sync' },
  )

  const write = (value: unknown): void => {
    const emitted: unknown = options.set ? options.set(value) : value
    const isNew = hasChanged(emitted, local.value.value) || hasChanged(emitted, lastEmitted)
    // The input shows what `set` has undone, so it must render again.
    if (!isNew) return hasChanged(value, emitted) ? triggerRef(local) : undefined
    lastEmitted = emitted
    const events = eventsFor(vm, prop)
    const isBound = hasOwn(vm.$options.propsData || {}, prop) && events.some((event) => vm.$listeners[event])
    if (!isBound) local.value = { value: value as Props[Name] }
    events.forEach((event) => vm.$emit(event, emitted))
  }
  const read = (): unknown => (options.get ? options.get(local.value.value) : local.value.value)
  const model = new AccessorRef({ get: read, set: (value) => untracked(write, value) }, false)

  // An array-like, too, since that is what destructuring compiles to for old browsers.
  const pair = [model, modifiersOf(props, prop)]
  Object.getOwnPropertyNames(pair).forEach((key) => defineValue(model, key, pair[key as never]))
  if (typeof Symbol === 'function') defineValue(model, Symbol.iterator, () => pair[Symbol.iterator]())
  return model as unknown as ModelRef<Props[Name]>
}
