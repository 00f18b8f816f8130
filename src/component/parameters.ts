// Giving each context eight accessors of its own is the largest cost of a `setup` on a server. Only a program
// that holds the context itself can tell them from inherited ones, as by spreading it. Most `setup` functions
// show by their parameters that they never do.

import type { AnyFunction } from '../runtimeContext/language'

/** Matches `props =>`, `()`, `(props)` and `(props, { emit, slots: s })`. It matches no rest and no default. */
const PLAIN_PARAMETERS = /^[\w$\s]*(=>|\([\w$\s]*(,\s*\{[\w$\s,:]*\}\s*)?\))/
const OTHER_WAYS_TO_ARGUMENTS = /arguments|eval|\[native code]/

let answers: WeakMap<AnyFunction, boolean> | undefined

/** Tells whether a function may get hold of its second argument, beyond taking named fields from it. */
export function mayHoldContext(setup: AnyFunction): boolean {
  let answer = (answers ||= new WeakMap()).get(setup)
  if (answer === undefined) {
    const source = Function.prototype.toString.call(setup)
    answers.set(setup, (answer = !PLAIN_PARAMETERS.test(source) || OTHER_WAYS_TO_ARGUMENTS.test(source)))
  }
  return answer
}
