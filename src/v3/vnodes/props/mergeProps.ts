import { isProxy } from '../../../reactivity/state/marks'
import { isArray, isObject, type Data } from '../../../runtimeContext/language'
import { isListenerKey } from './listeners'

/** Turns any value of `class` into a string. */
export function normalizeClass(value: unknown): string {
  if (typeof value === 'string') return value.trim()
  if (isArray(value)) return value.map(normalizeClass).filter(Boolean).join(' ')
  let names = ''
  if (isObject(value)) for (const name in value) if (value[name]) names += names ? ` ${name}` : name
  return names
}

export function parseStyle(text: string): Data {
  const style: Data = {}
  // A semicolon inside brackets, as in a data URL, ends no declaration.
  for (const declaration of text.replace(/\/\*[^]*?\*\//g, '').split(/;(?![^(]*\))/)) {
    const colon = declaration.indexOf(':')
    if (colon > 0) style[declaration.slice(0, colon).trim()] = declaration.slice(colon + 1).trim()
  }
  return style
}

/** Merges a list of styles into one object. A string or an object stays as it is. */
export function normalizeStyle(value: unknown): Record<string, any> | string | undefined {
  if (!isArray(value)) return typeof value === 'string' || isObject(value) ? value : undefined
  const parts = value.map((part) => (typeof part === 'string' ? parseStyle(part) : normalizeStyle(part)))
  return Object.assign({}, ...parts)
}

/** Normalizes the `class` and `style` of props, in place. */
export function normalizeProps(props: Record<string, any> | null): Record<string, any> | null {
  if (props?.class) props.class = normalizeClass(props.class)
  if (props?.style) props.style = normalizeStyle(props.style)
  return props
}

/** Copies props that are reactive, so that normalizing them writes to no state. */
export function guardReactiveProps(props: Record<string, any> | null): Record<string, any> | null {
  return props && (isProxy(props) ? { ...props } : props)
}

/** The props as a vnode keeps them: no later write to state shows in them, and `class` is a string. */
export function settleProps(props: Data): Data {
  const hasLiveStyling = isObject(props.class) || isObject(props.style)
  if (!hasLiveStyling && !props.__ob__) return props
  const settled = { ...props }
  if (isObject(props.class)) settled.class = normalizeClass(props.class)
  if (isObject(props.style)) settled.style = { ...(normalizeStyle(props.style) as Data) }
  return settled
}

function mergeHandlers(earlier: unknown, later: unknown): unknown {
  if (!earlier || !later) return earlier || later
  const isKnown = earlier === later || (isArray(earlier) && earlier.includes(later))
  return isKnown ? earlier : ([] as unknown[]).concat(earlier, later)
}

/** Merges props into a new object. Classes, styles and listeners add up, and otherwise the later value wins. */
export function mergeProps(...sources: (Record<string, any> | null | undefined)[]): Record<string, any> {
  const merged: Data = {}
  for (const source of sources) {
    for (const key in source) {
      const value: unknown = source[key]
      if (key === 'class') {
        if (merged.class !== value) merged.class = normalizeClass([merged.class, value])
      } else if (key === 'style') merged.style = normalizeStyle([merged.style, value])
      else if (isListenerKey(key)) merged[key] = mergeHandlers(merged[key], value)
      else if (key) merged[key] = value
    }
  }
  return merged
}
