import { isArray, type Data } from '../../runtimeContext/language'
import { requireVue } from '../../runtimeContext/vue'
import type { KeepAliveProps } from '../types/builtIns'
import { Role, roleOf } from '../vnodes/props/roles'
import { childWithAttrs, defineBuiltIn } from './wrap'

/** Vue 2 takes a pattern or a list of names, and Vue 3 a list of patterns too. */
function toPattern(given: unknown): unknown {
  if (!isArray(given) || given.every((item) => typeof item === 'string')) return given
  const matches = (name: string): boolean =>
    given.some((item) => (typeof item === 'string' ? item.split(',').includes(name) : name.search(item) >= 0))
  return Object.assign(/(?:)/, { test: matches })
}

/** Keeps the instances of the components that it no longer shows. */
export const KeepAlive = /*#__PURE__*/ defineBuiltIn<KeepAliveProps>(({ include, exclude, max, ...rest }, content) => {
  const attrs: Data = {}
  for (const key in rest) if (roleOf(key) !== Role.Reserved) attrs[key] = rest[key]
  return {
    target: requireVue('KeepAlive').options.components.KeepAlive,
    props: { include: toPattern(include), exclude: toPattern(exclude), max },
    children: childWithAttrs(content, attrs),
  }
})
