// Each render spells the same few names again, so the results are kept.

import * as spell from '../../../runtimeContext/names'

export function remembering<T>(compute: (name: string) => T): (name: string) => T {
  const results = new Map<string, T>()
  return (name) => {
    let result = results.get(name)
    if (result === undefined) results.set(name, (result = compute(name)))
    return result
  }
}

export const camelize = /*#__PURE__*/ remembering(spell.camelize)
export const hyphenate = /*#__PURE__*/ remembering(spell.hyphenate)
export const pascalize = /*#__PURE__*/ remembering((name) => spell.capitalize(spell.camelize(name)))
