// Vue 3 passes a listener as a prop, such as `onClickOnce`. Vue 2 keeps it under `on`, as `~click`.

import { isArray, isFunction, type AnyFunction, type Data } from '../../runtimeContext/language'
import { camelize, capitalize, hyphenate } from '../../runtimeContext/names'
import type { Invoker } from '../../runtimeContext/renderInternals'

/** Vue 3's suffixes with Vue 2's prefixes, in the order in which Vue 2 expects those. */
const MODIFIERS = [
  { suffix: 'Passive', prefix: '&' },
  { suffix: 'Once', prefix: '~' },
  { suffix: 'Capture', prefix: '!' },
]

/** The `model` option that gives `v-model` Vue 3's names. */
export const VUE_3_MODEL = { prop: 'modelValue', event: 'update:modelValue' }

export const isListenerKey = (key: string): boolean => /^on[^a-z]/.test(key)
export const isModelListenerKey = (key: string): boolean => key.startsWith('onUpdate:')

/** Turns an event's name into the name of its listener prop: `click` into `onClick`. */
export function toHandlerKey<Event extends string>(event: Event): Event extends '' ? '' : `on${Capitalize<Event>}` {
  return (event && `on${capitalize(event)}`) as never
}

/** Turns an object of listeners by event into listener props. */
export function toHandlers(listeners: Record<string, any>): Record<string, any> {
  const props: Data = {}
  for (const event in listeners) props[toHandlerKey(event)] = listeners[event]
  return props
}

/** The listener prop for a name under Vue 2's `on`. */
export function keyOfVue2Event(name: string): string {
  const event = name.replace(/^[&~!]+/, '')
  const prefixes = name.slice(0, name.length - event.length)
  const suffixes = MODIFIERS.filter(({ prefix }) => prefixes.includes(prefix)).map(({ suffix }) => suffix)
  return toHandlerKey(camelize(event)) + suffixes.reverse().join('')
}

/** The name under an element's `on` for a listener prop. */
export function domEventOf(key: string): string {
  const name = key.replace(/(Once|Passive|Capture)+$/, '')
  const suffixes = key.slice(name.length)
  const prefixes = MODIFIERS.filter(({ suffix }) => suffixes.includes(suffix)).map(({ prefix }) => prefix)
  return prefixes.join('') + (name.startsWith('on:') ? name.slice(3) : hyphenate(name.slice(2)))
}

/** The names under a component's `on` for a listener prop. Vue 2 tells `myEvent` from `my-event`, and Vue 3 does not. */
export function componentEventsOf(key: string): string[] {
  const name = key.replace(/Once$/, '')
  const prefix = name === key ? '' : '~'
  const event = name.charAt(2).toLowerCase() + name.slice(3)
  return [prefix + event, prefix + hyphenate(event)]
}

/** The user's functions in a listener, which may be a list, or one that Vue has attached and will change. */
export function handlersOf(listener: unknown): AnyFunction[] {
  if (isArray(listener)) return listener.flatMap(handlersOf)
  if (!isFunction(listener)) return []
  const { fns } = listener as Invoker
  return fns ? handlersOf(fns) : [listener]
}

/** Adds to the listener that an object has under a name. No function is added twice. */
export function addListener(listeners: Data, name: string, added: unknown): void {
  const handlers = handlersOf([listeners[name], added]).filter((handler, index, all) => all.indexOf(handler) === index)
  if (handlers.length) listeners[name] = handlers.length === 1 ? handlers[0] : handlers
}

/** Joins two of Vue 2's `on` objects into a new one. */
export function mergeListeners(earlier: Data | undefined, later: Data | undefined): Data | undefined {
  if (!earlier && !later) return undefined
  const merged: Data = {}
  for (const name in earlier) addListener(merged, name, earlier[name])
  for (const name in later) addListener(merged, name, later[name])
  return merged
}
