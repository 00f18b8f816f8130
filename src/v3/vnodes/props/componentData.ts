// Sorts a component's flat props, by what the component declares.

import type { MergedOptions } from '../../../runtimeContext/internals'
import { isArray, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { addVNodeHook } from './directives'
import { addComponentListener, addDomListener, handlerKeyOf } from './listeners'
import { declaresProp, renameModel } from './model'
import { camelize } from './names'
import { Role, roleOf } from './roles'
import { toStyleData } from './style'

/** What a component that follows Vue 3's conventions has declared. */
export interface Declarations extends Pick<MergedOptions, 'props'> {
  /** The listener props of its `emits`. */
  emitKeys: string[]
}

export const followsVue3 = (options: object): options is Declarations => 'emitKeys' in options

export function emitKeysOf(emits: unknown): string[] {
  return (isArray(emits) ? emits : Object.keys(emits || {})).map(handlerKeyOf)
}

function declaresEvent({ emitKeys }: Declarations, key: string): boolean {
  return emitKeys.includes(key) || emitKeys.includes(camelize(key).replace(/Once$/, ''))
}

/** Takes the props that concern the placeholder and not the component, and tells whether this is one. */
function takeForPlaceholder(data: NodeData, role: Role, key: string, value: unknown): boolean {
  if (role === Role.VNodeHook) addVNodeHook(data, key, value)
  else if (role === Role.NativeListener) addDomListener((data.nativeOn ||= {}), key.replace('nativeOn', 'on'), value)
  else return role === Role.Reserved
  return true
}

/**
 * For a component that follows Vue 3's conventions. It writes the declared props into `props`, and returns the
 * attributes: what is declared neither as prop nor as event.
 */
export function splitProps(passed: Data, declared: Declarations, props: Data, data: NodeData): Data {
  const attrs: Data = {}
  for (const key in passed) {
    const role = roleOf(key)
    const isListener = role === Role.Listener || role === Role.ModelListener
    if (takeForPlaceholder(data, role, key, passed[key])) continue
    if (declaresProp(declared, key)) props[camelize(key)] = passed[key]
    // Vue 2 emits these itself, as a component goes through its life.
    else if (isListener && key.startsWith('onHook:')) addComponentListener((data.on ||= {}), key, passed[key])
    else if (!isListener || !declaresEvent(declared, key)) attrs[key] = passed[key]
  }
  return attrs
}

/** For a component of Vue 2. One that is async has no options until it has loaded; its parent then renders again. */
export function toComponentData(options: MergedOptions | undefined, given: Data): NodeData {
  const data: NodeData = {}
  const props = options ? renameModel(options, given) : given
  for (const key in props) {
    const value = props[key]
    const role = roleOf(key)
    if (takeForPlaceholder(data, role, key, value)) continue
    if (role === Role.Class) data.class = value
    else if (role === Role.Style) data.style = toStyleData(value)
    else if (declaresProp(options, key)) (data.props ||= {})[camelize(key)] = value
    else if (role === Role.Other) (data.attrs ||= {})[key] = value
    else addComponentListener((data.on ||= {}), key, value)
  }
  return data
}
