import { callGuarded } from '../reactivity/bridge/errors'
import type { IfAny } from '../reactivity/state/types'
import { assign, hasOwn, isArray, isFunction, isRecord, type AnyFunction } from '../runtimeContext/language'
import { warnAbout } from '../runtimeContext/warn'
import type { ComponentVm } from './state'

/** Events by name, each with a validator whose parameters also type its payload. */
export type ObjectEmitsOptions = Record<string, AnyFunction | null>
/** The `emits` option. */
export type EmitsOptions = ObjectEmitsOptions | string[]

type Payload<Validator> = Validator extends (...args: infer Args) => any ? Args : any[]
type Overloads<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

type AnyEmit<Result> = (event: string, ...args: any[]) => Result
type DeclaredEmit<Emits, Result> = Emits extends (infer Name)[]
  ? (event: Name, ...args: any[]) => Result
  : {} extends Emits
    ? AnyEmit<Result>
    : Overloads<{ [Name in keyof Emits]: (event: Name, ...args: Payload<Emits[Name]>) => Result }[keyof Emits]>

/** The type of `emit` for an `emits` option. With no events declared, it takes any. */
export type EmitFn<Emits = any, Result = void> = IfAny<Emits, AnyEmit<Result>, DeclaredEmit<Emits, Result>>

/** The `onEvent` attributes that JSX accepts for an `emits` option. */
export type EmitsToProps<Emits> = Emits extends (infer Name)[]
  ? { [Event in Name & string as `on${Capitalize<Event>}`]?: AnyFunction }
  : { [Event in keyof Emits & string as `on${Capitalize<Event>}`]?: (...args: Payload<Emits[Event]>) => any }

/** The merge strategy of `emits`, so that the validators of mixins run too. */
export function mergeEmits(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !later) return later || earlier
  const merged = assign({}, earlier)
  if (!isArray(later)) return assign(merged, later)
  later.forEach((name: string) => (merged[name] ||= null))
  return merged
}

/** Makes `$emit` run the validators of the `emits` option. Development builds only. */
export function validateEmits(vm: ComponentVm): void {
  const validators = vm.$options.emits
  if (!isRecord(validators)) return
  const emit = vm.$emit
  vm.$emit = function (event, ...args: unknown[]) {
    const validator = hasOwn(validators, event) && validators[event]
    const validate = (): void => {
      if (!isFunction(validator) || validator(...args)) return
      warnAbout(
        vm,
        `Invalid event arguments: the validator of "${event}" in emits refused them. Fix the payload or the validator.`,
      )
    }
    callGuarded(validate, vm, 'emits validator')
    return emit.call(vm, event, ...args)
  }
}
