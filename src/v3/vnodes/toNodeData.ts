// Sorts Vue 3's flat props into the fields of Vue 2's data object.

import { hasOwn, isFunction, isObject, type Data } from '../../runtimeContext/language'
import { camelize } from '../../runtimeContext/names'
import type { NodeData } from '../../runtimeContext/renderInternals'
import type { MergedOptions } from '../../runtimeContext/internals'
import type { ObjectDirective } from '../types/directive'
import { addDirective, addVNodeHook, isVNodeHookKey } from './directives'
import {
  addListener,
  componentEventsOf,
  domEventOf,
  isListenerKey,
  isModelListenerKey,
  toHandlerKey,
} from './listeners'
import { normalizeClass, normalizeStyle } from './mergeProps'
import { vueStatics } from './nodes'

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

/** Sorts the props that mean the same on elements and components, and hands each other to `sortOther`. */
function sortProps(props: Data, sortOther: (data: NodeData, key: string, value: unknown) => void): NodeData {
  const data: NodeData = {}
  for (const key in props) {
    const value = props[key]
    if (key === 'key' || key === 'ref') data[key] = value ?? undefined
    else if (key === 'ref_for') data.refInFor = value
    else if (key === 'class') data.class = value == null ? undefined : normalizeClass(value)
    else if (key === 'style') data.style = normalizeStyle(value)
    else if (isVNodeHookKey(key)) addVNodeHook(data, key, value)
    else sortOther(data, key, value)
  }
  return data
}

function toAttribute(name: string, value: unknown): unknown {
  if (BOOLEAN_ATTRIBUTES.has(name.toLowerCase())) return value === 0 ? false : value
  return value === false ? 'false' : value
}

/** Vue 2 sets the value of a `<select>` before it patches the options, when the chosen one may not be there yet. */
const selectAfterOptions: ObjectDirective<HTMLSelectElement> = {
  updated(select, { value }) {
    if (!select.multiple && select.value !== String(value)) select.value = value
  },
}

export function toElementData(tag: string, props: Data): NodeData {
  const isProperty = (key: string, value: unknown): boolean =>
    DOM_PROPERTIES.has(key) ||
    (key.startsWith('on') && isFunction(value)) ||
    vueStatics().config.mustUseProp(tag, props.type, key) ||
    (tag.includes('-') && isObject(value))

  const sorted = sortProps(props, (data, key, value) => {
    if (value == null && (CONTENT_PROPERTIES.has(key) || tag === 'option')) return
    if (isListenerKey(key)) {
      if (!isModelListenerKey(key)) addListener((data.on ||= {}), domEventOf(key), value)
    } else if (key.startsWith('.') || isProperty(key, value)) {
      data.domProps ||= {}
      // The empty string is how markup turns `checked` on, but the property takes it for false.
      data.domProps[key.replace(/^\./, '')] = value === '' && BOOLEAN_ATTRIBUTES.has(key) ? true : value
    } else if (value != null) {
      const name = key.replace(/^\^/, '')
      data.attrs ||= {}
      data.attrs[name] = toAttribute(name, value)
    }
  })
  // Vue 2 would replace an input, and lose its text and focus, when its first attribute arrives.
  if (tag === 'input') sorted.attrs ||= {}
  if (tag === 'select' && props.value != null) addDirective(sorted, selectAfterOptions, 'select', props.value)
  return sorted
}

export function declaresProp(options: Pick<MergedOptions, 'props'> | undefined, key: string): boolean {
  return !!options?.props && hasOwn(options.props, camelize(key))
}

/** Gives Vue 3's `v-model` to a Vue 2 component under the names that it knows, such as `value` and `input`. */
function renameModel(options: MergedOptions, props: Data): Data {
  const { prop = 'value', event = 'input' } = options.model || {}
  if (!('modelValue' in props) || declaresProp(options, 'modelValue') || !declaresProp(options, prop)) return props
  const renamed: Data = { ...props, [prop]: props.modelValue }
  addListener(renamed, toHandlerKey(event), props['onUpdate:modelValue'])
  delete renamed.modelValue
  delete renamed['onUpdate:modelValue']
  return renamed
}

/** An async component has no options until it has loaded. Its parent then renders again. */
export function toComponentData(options: MergedOptions | undefined, props: Data): NodeData {
  return sortProps(options ? renameModel(options, props) : props, (data, key, value) => {
    if (declaresProp(options, key)) {
      data.props ||= {}
      data.props[camelize(key)] = value
    } else if (isListenerKey(key)) {
      for (const event of componentEventsOf(key)) addListener((data.on ||= {}), event, value)
    } else if (/^nativeOn[A-Z]/.test(key)) {
      addListener((data.nativeOn ||= {}), domEventOf(key.replace('nativeOn', 'on')), value)
    } else {
      data.attrs ||= {}
      data.attrs[key] = value
    }
  })
}
