// What the name of a prop says about it, on an element and on a component alike.

import { remembering } from './names'
import { isVNodeHookKey } from './directives'
import { isListenerKey, isModelListenerKey } from './listeners'

export const enum Role {
  /** `key` and the three that make a template ref, which the vnode itself takes. */
  Reserved,
  VNodeHook,
  Class,
  Style,
  Listener,
  /** The listener of a `v-model`. */
  ModelListener,
  /** `nativeOnClick` listens on a component's root element, as `@click.native` does in Vue 2. */
  NativeListener,
  Other,
}

export const roleOf = /*#__PURE__*/ remembering((key): Role => {
  if (['key', 'ref', 'ref_for', 'ref_key', ''].includes(key)) return Role.Reserved
  // Whoever copies the props of `setup` by `Object.getOwnPropertyNames` gets their hidden mark too.
  if (key === '__ob__') return Role.Reserved
  if (key === 'class') return Role.Class
  if (key === 'style') return Role.Style
  if (isVNodeHookKey(key)) return Role.VNodeHook
  if (isListenerKey(key)) return isModelListenerKey(key) ? Role.ModelListener : Role.Listener
  return /^nativeOn[A-Z:]/.test(key) ? Role.NativeListener : Role.Other
})
