// The types of props, inferred from their runtime options.
/* eslint-disable @typescript-eslint/no-unsafe-function-type */

import type { Data } from '../../runtimeContext/language'

type PropConstructor<T> = (() => T) | (new (...args: never[]) => T & {}) | (new (...args: string[]) => Function)

/** Gives a prop a precise type: `Array as PropType<User[]>`. */
export type PropType<Value> = PropConstructor<Value> | Array<null | PropConstructor<Value>>

/** The long form of a prop's declaration. */
export interface PropOptions<T = any, Default = T> {
  type?: PropType<T> | true | null
  required?: boolean
  default?: Default | (() => Default | null | undefined) | object | null
  validator?(value: unknown): boolean
}

/** The declaration of one prop. */
export type Prop<T, Default = T> = PropOptions<T, Default> | PropType<T>
/** The `props` option as an object. */
export type ComponentObjectPropsOptions<Props = Data> = { [Name in keyof Props]: Prop<Props[Name]> | null }
/** The `props` option. */
export type ComponentPropsOptions<Props = Data> = ComponentObjectPropsOptions<Props> | string[]

type Called<Ctor> = Ctor extends () => infer Value ? Value : never
type Constructed<Ctor> = Ctor extends new (...args: never[]) => infer Instance ? Instance : never

/** Calling `Object`, `Date` or `Array` says nothing useful of their instances. */
type ValueOf<Ctor> = [Ctor] extends [null]
  ? null
  : [Ctor] extends [ObjectConstructor]
    ? Record<string, any>
    : [Ctor] extends [DateConstructor]
      ? Date
      : [Ctor] extends [ArrayConstructor]
        ? unknown[]
        : [Called<Ctor>] extends [never]
          ? Constructed<Ctor>
          : Called<Ctor>
type ValueOfEach<Ctor> = Ctor extends unknown ? ValueOf<Ctor> : never
type ValueOfType<Type> = [Type] extends [null | true]
  ? any
  : [Type] extends [readonly (infer Ctor)[]]
    ? ValueOfEach<Ctor>
    : ValueOf<Type>
type ValueOfDefault<Default> = [Default] extends [null | undefined]
  ? any
  : Default extends (...args: any[]) => infer Value
    ? Value
    : Default

type PropValue<Option> = [Option] extends [null | Function | readonly unknown[]]
  ? ValueOfType<Option>
  : [Option] extends [{ type: infer Type }]
    ? ValueOfType<Type>
    : [Option] extends [{ default: infer Default }]
      ? ValueOfDefault<Default>
      : [Option] extends [Prop<infer Value, any>]
        ? unknown extends Value
          ? any
          : Value
        : any

type IsBoolean = BooleanConstructor | { type: BooleanConstructor }
type NamesWith<Options, Match> = {
  [Name in keyof Options]-?: Options[Name] extends Match ? Name : never
}[keyof Options]
type RequiredNames<Options> = NamesWith<Options, { required: true }>
type DefaultedNames<Options> = Exclude<NamesWith<Options, { default: {} | null } | IsBoolean>, RequiredNames<Options>>
type DefinedNames<Options> = RequiredNames<Options> | DefaultedNames<Options>

/** The props as a component sees them: one that is required, has a default or is Boolean is always there. */
export type ExtractPropTypes<Options> = {
  [Name in keyof Pick<Options, DefinedNames<Options>>]: PropValue<Options[Name]>
} & {
  [Name in keyof Omit<Options, DefinedNames<Options>>]?: PropValue<Options[Name]>
}

/** The props that have a default, which a parent may therefore leave out. */
export type ExtractDefaultPropTypes<Options> = Options extends object
  ? { [Name in keyof Pick<Options, DefaultedNames<Options>>]: PropValue<Options[Name]> }
  : {}

/** The props as a parent passes them. */
export type ExtractPublicPropTypes<Options> = WithOptional<ExtractPropTypes<Options>, ExtractDefaultPropTypes<Options>>
export type WithOptional<Props, Defaults> = Omit<Props, keyof Defaults> & Partial<Defaults>
