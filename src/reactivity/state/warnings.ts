// The warnings that both kinds of state give. Development builds only.

import { warn } from '../../runtimeContext/warn'

export function refuseWrite(what: string): void {
  warn(`${what} was refused, because its target is a readonly view. Change the source instead.`)
}

export function warnIfPrimitive(api: string, value: unknown): void {
  if (Object(value) === value) return
  const isGuard = /readonly/i.test(api)
  const problem = isGuard ? `guard ${String(value)}` : `make ${String(value)} reactive`
  warn(`${api}() cannot ${problem}. Pass an object${isGuard ? ' or a ref' : ', or use ref()'}.`)
}
