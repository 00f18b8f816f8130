// The modifiers of `v-on`, for render functions.

import { hasOwn } from '../../runtimeContext/language'
import { hyphenate } from '../../runtimeContext/names'

type AnyEvent = Event & Partial<MouseEvent>
type Handler<E> = (event: E, ...rest: any[]) => any

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta']
const BUTTONS = ['left', 'middle', 'right']
const KEY_ALIASES: Record<string, string> = {
  esc: 'escape',
  space: ' ',
  delete: 'backspace',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
}

const isHeld = (event: AnyEvent, key: string): boolean => !!event[`${key}Key` as 'ctrlKey']

/** Applies one modifier, and tells whether the event may go on to the next. */
function passes(event: AnyEvent, modifier: string, modifiers: string[]): boolean {
  if (modifier === 'stop') event.stopPropagation()
  if (modifier === 'prevent') event.preventDefault()
  if (modifier === 'self') return event.target === event.currentTarget
  if (modifier === 'exact') return SYSTEM_KEYS.every((key) => modifiers.includes(key) || !isHeld(event, key))
  if (SYSTEM_KEYS.includes(modifier)) return isHeld(event, modifier)
  if (BUTTONS.includes(modifier)) return !('button' in event) || event.button === BUTTONS.indexOf(modifier)
  return true
}

/** Wraps a handler in modifiers such as `stop`, `prevent`, `self`, `ctrl` and `exact`. */
export function withModifiers<T extends Handler<any>>(handler: T, modifiers: string[]): T {
  const guarded: Handler<AnyEvent> = (event, ...rest) =>
    modifiers.every((modifier) => passes(event, modifier, modifiers)) ? handler(event, ...rest) : undefined
  return guarded as T
}

/** Limits a keyboard handler to keys such as `enter`, `esc` and `page-down`. */
export function withKeys<T extends Handler<KeyboardEvent>>(handler: T, keys: string[]): T {
  const guarded: Handler<KeyboardEvent> = (event) => {
    const pressed = hyphenate(event.key ?? '')
    const matches = (key: string): boolean =>
      key === pressed || (hasOwn(KEY_ALIASES, key) && KEY_ALIASES[key] === pressed)
    return keys.some(matches) ? handler(event) : undefined
  }
  return guarded as T
}
