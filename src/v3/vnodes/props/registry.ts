// Names in a registry of components or directives.

import type { Vm } from '../../../runtimeContext/internals'
import { hasOwn, type Data } from '../../../runtimeContext/language'
import { camelize, pascalize } from './names'

export const spellingsOf = (name: string): string[] => [name, camelize(name), pascalize(name)]

/** Searches as Vue 2 does: each spelling among the component's own, and then each among the inherited. */
export function findAsset(registry: Data, name: string): unknown {
  const spellings = spellingsOf(name)
  const own = spellings.find((spelling) => hasOwn(registry, spelling))
  const found = own ?? spellings.find((spelling) => registry[spelling])
  return found && registry[found]
}

export const directiveNames = /*#__PURE__*/ new WeakMap<object, string>()

/** The name by which a render has found a directive, if it means that directive to `owner`. */
export function nameOfDirective(directive: object, owner: Vm | undefined): string | undefined {
  const name = directiveNames.get(directive)
  return name && owner && findAsset(owner.$options.directives, name) === directive ? name : undefined
}
