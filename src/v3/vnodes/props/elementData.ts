// Sorts an element's flat props into the fields of Vue 2's data object.

import { isFunction, isObject, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { ObjectDirective } from '../../types/directive'
import { isRenderingToString } from '../nodes/author'
import { addDirective, addVNodeHook } from './directives'
import { addDomListener } from './listeners'
import { normalizeClass } from './mergeProps'
import { remembering } from './names'
import { Role, roleOf } from './roles'
import { toStyleData } from './style'

const namesIn = (text: string): Set<string> => new Set(text.split(' '))

/** Properties that no attribute sets. A server has no element to ask, and must sort as the browser does. */
const DOM_PROPERTIES = /*#__PURE__*/ namesIn(
  'innerHTML innerText textContent className htmlFor indeterminate muted volume currentTime playbackRate ' +
    'srcObject scrollTop scrollLeft selectedIndex valueAsNumber valueAsDate defaultValue defaultChecked',
)

/** With one of these, Vue 2 drops an element's children, even if it has no value. */
const CONTENT_PROPERTIES = /*#__PURE__*/ namesIn('innerHTML innerText textContent')

/** Attributes that are on whenever they are present. Any other shows `false` as text, which Vue 2 would leave out. */
const BOOLEAN_ATTRIBUTES = /*#__PURE__*/ namesIn(
  'allowfullscreen async autofocus autoplay checked compact controls declare default defer disabled download ' +
    'enabled formnovalidate hidden inert ismap itemscope loop multiple nohref nomodule noresize noshade ' +
    'novalidate nowrap open playsinline popover readonly required reversed scoped seamless selected sortable visible',
)

/** The state of a form control: a property, whose attribute holds what a reset of the form goes back to. */
function isControlState(tag: string, key: string): boolean {
  if (key === 'value') return tag === 'input' || tag === 'textarea' || tag === 'select' || tag === 'option'
  return key === 'checked' ? tag === 'input' : key === 'selected' && tag === 'option'
}

const isChoice = (tag: string, { type }: Data): boolean => tag === 'option' || type === 'checkbox' || type === 'radio'

function toAttribute(name: string, value: unknown): unknown {
  if (value !== false && value !== 0) return value
  if (BOOLEAN_ATTRIBUTES.has(name.toLowerCase())) return false
  return String(value)
}

function setAttribute(data: NodeData, name: string, value: unknown): void {
  if (value != null) (data.attrs ||= {})[name] = toAttribute(name, value)
}

function setProperty(data: NodeData, name: string, value: unknown): void {
  if (value == null && CONTENT_PROPERTIES.has(name)) return
  // The server renderer writes the name of a `data-` property as it is.
  if (/[^\w$:.-]/.test(name) && isRenderingToString()) return
  // The empty string is how markup turns `checked` on, but the property takes it for false.
  ;(data.domProps ||= {})[name] = value === '' && BOOLEAN_ATTRIBUTES.has(name) ? true : value
}

function setControlState(data: NodeData, name: string, value: unknown, isChoice: boolean): void {
  // With no value, a choice stands for its text or for "on". `v-model` still finds what it was given.
  if (value == null && name === 'value' && isChoice) return setProperty(data, '_value', value)
  setProperty(data, name, value)
  // The property has the last word in a browser, and Vue 2's server renderer writes it.
  if (!isRenderingToString()) setAttribute(data, name, name === 'value' ? value : !!data.domProps![name])
}

/** Vue 2 sets the value of a `<select>` before it patches the options, when the chosen one may not be there yet. */
const selectAfterOptions: ObjectDirective<HTMLSelectElement> = {
  updated(select, { value }) {
    if (!select.multiple && select.value !== String(value)) select.value = value
  },
}

function setOnElement(element: Element, name: string, value: unknown): void {
  const isProperty = name in element && !('ownerSVGElement' in element)
  const current: unknown = isProperty && Reflect.get(element, name)
  if (isProperty && (value != null || element.localName.includes('-') || name.startsWith('aria'))) {
    Reflect.set(element, name, value === '' && typeof current === 'boolean' ? true : value)
  }
  if (value == null || toAttribute(name, value) === false) element.removeAttribute(name)
  else if (!isProperty) element.setAttribute(name, String(value))
}

function setAllOnElement(element: Element, { value, oldValue }: { value: Data; oldValue: Data | null }): void {
  for (const name in { ...oldValue, ...value })
    if (oldValue?.[name] !== value[name]) setOnElement(element, name, value[name])
}

/** Only the element knows whether a name is that of a property, if it is a custom one or the name is like `ariaLabel`. */
const askingElement: object = {
  bind: setAllOnElement,
  update: setAllOnElement,
  unbind(element: Element, { value }: { value: Data }, _node: unknown, _last: unknown, isDestroyed: boolean) {
    // The element stays, and the last such prop has gone.
    if (!isDestroyed) setAllOnElement(element, { value: {}, oldValue: value })
  },
}
const isCamelCase = /*#__PURE__*/ remembering((name) => /^[a-z]+[A-Z]\w*$/.test(name) && name !== 'viewBox')

export function toElementData(tag: string, props: Data | null): NodeData {
  const data: NodeData = {}
  const isCustom = tag.includes('-')
  let undecided: Data | undefined
  for (const key in props) {
    const value = props[key]
    const role = roleOf(key)
    if (role === Role.Class) data.class = typeof value === 'string' || value == null ? value : normalizeClass(value)
    else if (role === Role.Style) data.style = toStyleData(value)
    else if (role === Role.Listener) addDomListener((data.on ||= {}), key, value)
    else if (role === Role.NativeListener) addDomListener((data.on ||= {}), key.replace('nativeOn', 'on'), value)
    else if (role === Role.VNodeHook) addVNodeHook(data, key, value)
    else if (role !== Role.Other) continue
    else if (key[0] === '^') setAttribute(data, key.slice(1), value)
    else if (key[0] === '.') setProperty(data, key.slice(1), value)
    else if (isControlState(tag, key)) setControlState(data, key, value, isChoice(tag, props))
    else if (DOM_PROPERTIES.has(key) || (isFunction(value) && key.startsWith('on'))) setProperty(data, key, value)
    else if (isCustom && (isObject(value) || isFunction(value))) setProperty(data, key, value)
    else if ((isCustom || isCamelCase(key)) && !isRenderingToString()) (undecided ||= {})[key] = value
    else setAttribute(data, key, value)
  }
  // Vue 2 would replace an input, and lose its text and focus, when its first attribute arrives.
  if (tag === 'input') data.attrs ||= {}
  if (tag === 'select' && props?.value != null) addDirective(data, selectAfterOptions, 'select', props.value)
  if (undecided) addDirective(data, askingElement, 'props', undecided)
  return data
}
