// Vue 3 passes a listener as a prop, such as `onClickOnce`. Vue 2 keeps it under `on`, as `~click`.

import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../../runtimeContext/language'
import { capitalize } from '../../../runtimeContext/names'
import type { Invoker } from '../../../runtimeContext/renderInternals'
import { warn } from '../../../runtimeContext/warn'
import { camelize, hyphenate, remembering } from './names'

/** Vue 3's suffixes with Vue 2's prefixes, in the order in which Vue 2 expects those. */
const MODIFIERS = [
  { suffix: 'Passive', prefix: '&' },
  { suffix: 'Once', prefix: '~' },
  { suffix: 'Capture', prefix: '!' },
]

/** The `model` option that gives `v-model` Vue 3's names. */
export const VUE_3_MODEL = { prop: 'modelValue', event: 'update:modelValue' }

/** True of `on`, followed by anything but a small letter. */
export const isListenerKey = (key: string): boolean =>
  key[0] === 'o' && key[1] === 'n' && key.length > 2 && (key[2] < 'a' || key[2] > 'z')
export const isModelListenerKey = (key: string): boolean => key.startsWith('onUpdate:')

/** Turns an event's name into the name of its listener prop: `click` into `onClick`. */
export function toHandlerKey<Event extends string>(event: Event): Event extends '' ? '' : `on${Capitalize<Event>}` {
  return (event && `on${capitalize(event)}`) as never
}

/** The listener prop for either spelling of an event. */
export const handlerKeyOf = /*#__PURE__*/ remembering((event): string => toHandlerKey(camelize(event)))

/** Turns an object of listeners by event into listener props. An element's events keep their capitals. */
export function toHandlers(listeners: Record<string, any>, isForElement?: boolean): Record<string, any> {
  if (__DEV__ && !isObject(listeners))
    warn('v-on with no event was given no object. Give it one of listeners by event.')
  const props: Data = {}
  for (const event in listeners) {
    props[isForElement && /[A-Z]/.test(event) ? `on:${event}` : toHandlerKey(event)] = listeners[event]
  }
  return props
}

/** The listener prop for a name under Vue 2's `on`. */
export const keyOfVue2Event = /*#__PURE__*/ remembering((name) => {
  const event = name.replace(/^[&~!]+/, '')
  const prefixes = name.slice(0, name.length - event.length)
  const suffixes = MODIFIERS.filter(({ prefix }) => prefixes.includes(prefix)).map(({ suffix }) => suffix)
  return handlerKeyOf(event) + suffixes.reverse().join('')
})

/** The name under an element's `on` for a listener prop. */
const domEventOf = /*#__PURE__*/ remembering((key) => {
  const name = key.replace(/(Once|Passive|Capture)+$/, '')
  const suffixes = key.slice(name.length)
  const prefixes = MODIFIERS.filter(({ suffix }) => suffixes.includes(suffix)).map(({ prefix }) => prefix)
  return prefixes.join('') + (name.startsWith('on:') ? name.slice(3) : hyphenate(name.slice(2)))
})

/** The names under a component's `on` for a listener prop. Vue 2 tells `myEvent` from `my-event`, and Vue 3 does not. */
const componentEventsOf = /*#__PURE__*/ remembering((key) => {
  const name = key.replace(/Once$/, '')
  const prefix = name === key ? '' : '~'
  const event = camelize(name.charAt(2).toLowerCase() + name.slice(3))
  return Array.from(new Set([prefix + event, prefix + hyphenate(event)]))
})

/** The user's functions in a listener, which may be a list, or one that Vue has attached and will change. */
export function handlersOf(listener: unknown): AnyFunction[] {
  if (isArray(listener)) return listener.flatMap(handlersOf)
  if (!isFunction(listener)) return []
  const { fns } = listener as Invoker
  return fns ? handlersOf(fns) : [listener]
}

/** Adds to the listener that an object has under a name. What is there already is not added again. */
export function addListener(listeners: Data, name: string, added: unknown): void {
  if (!listeners[name] && isFunction(added) && !(added as Invoker).fns) {
    listeners[name] = added
    return
  }
  const known = handlersOf(listeners[name])
  const handlers = known.concat(handlersOf(added).filter((handler) => !known.includes(handler)))
  if (handlers.length) listeners[name] = handlers.length === 1 ? handlers[0] : handlers
}

/** Adds a listener prop to the `on` of an element. A value that is no function is dropped, and never becomes code. */
export function addDomListener(on: Data, key: string, listener: unknown): void {
  const name = domEventOf(key)
  addListener(on, name, listener)
  if (on[name] && name.includes('~')) on[name] = keptCurrent(on, name)
}

/** Vue 2 leaves the later handlers of a `once` listener on its wrapper, and goes on calling the first. */
function keptCurrent(on: Data, name: string): AnyFunction {
  const first = handlersOf(on[name])
  return function listener(event: unknown): Promise<unknown> {
    const latest = handlersOf((on[name] as Invoker).fns)
    const handlers = latest.length && latest[0] !== listener ? latest : first
    const results = handlers.map((handler): unknown => handler(event))
    // Vue 2 reports a rejection of the result, and would keep the listener if that were `null`.
    return Promise.all(results)
  }
}

/** Adds a listener prop to the `on` of a Vue 2 component. */
export function addComponentListener(on: Data, key: string, listener: unknown): void {
  for (const event of componentEventsOf(key)) addListener(on, event, listener)
}

/** Joins two of Vue 2's `on` objects into a new one. */
export function mergeListeners(earlier: Data | undefined, later: Data | undefined): Data | undefined {
  if (!earlier && !later) return undefined
  const merged: Data = {}
  for (const name in earlier) addListener(merged, name, earlier[name])
  for (const name in later) addListener(merged, name, later[name])
  return merged
}
