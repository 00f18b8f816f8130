// The types of refs, and of state once its refs are unwrapped.

export declare const refBrand: unique symbol

/** Tells a ref from any other object with a `value`. It exists in the types only. */
export interface RefMark {
  readonly [refBrand]: true
}

/**
 * A reactive box for one value. The second parameter mirrors Vue 3.5's, for libraries that pass it.
 * Were its default `T`, a parameter of type `Ref<T>` would infer `T` from the setter's type too.
 */
export interface Ref<T = any, _Setter = any> extends RefMark {
  value: T
}

/** A value, or a ref of one. */
export type MaybeRef<Value = any> = Ref<Value> | Value
/** A value, a ref of one, or a function that returns one. */
export type MaybeRefOrGetter<T = any> = MaybeRef<T> | (() => T)

declare const rawBrand: unique symbol

/** The type of what `markRaw` returns. Refs inside it are not unwrapped. */
export type Raw<T> = T & { [rawBrand]?: true }
/** Matches the types that `Raw` made, and no others. */
type RawMark = { [rawBrand]?: true }

declare const shallowRefBrand: unique symbol
declare const shallowReactiveBrand: unique symbol

/** A ref whose value is stored as it is. */
export type ShallowRef<T = any, Setter = any> = Ref<T, Setter> & { [shallowRefBrand]?: true }
/** An object whose top-level keys alone are reactive. */
export type ShallowReactive<T> = T & { [shallowReactiveBrand]?: true }

type Primitive = string | number | boolean | bigint | symbol | null | undefined
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Opaque = Primitive | Function | Date | Error | RegExp | Promise<unknown> | Node | Window
/** An optional mark matches any type that lacks it, so its key is what must be tested. */
type HasMark<T, Mark> = keyof Mark extends keyof T ? (string extends keyof T ? Marked<T, Mark> : true) : false
type Marked<T, Mark> = T extends Mark ? true : false

/** The type of a ref's value, or of a key of reactive state, with the refs inside it unwrapped. */
export type UnwrapRef<T> =
  T extends Ref<infer Value>
    ? typeof shallowRefBrand extends keyof T
      ? Value
      : UnwrapRefSimple<Value>
    : UnwrapRefSimple<T>

/** Like `UnwrapRef`, but a ref at the top stays one, as it does in an array or a collection. */
export type UnwrapRefSimple<T> = T extends Opaque | Ref
  ? T
  : true extends HasMark<T, RawMark> | HasMark<T, { [shallowReactiveBrand]?: true }>
    ? T
    : T extends ReadonlyMap<any, any> | ReadonlySet<any> | WeakMap<any, any> | WeakSet<any>
      ? UnwrapCollection<T>
      : T extends ReadonlyArray<any>
        ? UnwrapArray<T>
        : T extends object
          ? { [Key in keyof T]: Key extends symbol ? T[Key] : UnwrapRef<T[Key]> }
          : T

/** TypeScript expands `Item[]` lazily but a mapped array at once, which never ends for a recursive type such as JSON. */
type UnwrapArray<T extends ReadonlyArray<any>> = T[number][] extends T
  ? T extends any[]
    ? UnwrapRefSimple<T[number]>[]
    : readonly UnwrapRefSimple<T[number]>[]
  : { [Index in keyof T]: UnwrapRefSimple<T[Index]> }

/** A collection keeps its own type unless its values are known to hold refs. */
type UnwrapCollection<T> =
  unknown extends KnownToHoldRefs<T>
    ? T
    : T extends Map<infer Key, infer Value>
      ? Map<Key, UnwrapRefSimple<Value>> & OwnMembers<T, Map<any, any>>
      : T extends Set<infer Value>
        ? Set<UnwrapRefSimple<Value>> & OwnMembers<T, Set<any>>
        : T

/**
 * `true`, or else `unknown`. A plain test of a `Map<string, T>` would stay undecided while `T` is generic,
 * and nothing can be assigned to an undecided type. This test always passes, thanks to `| {}`, and
 * the answer is whether `infer` found anything.
 */
type KnownToHoldRefs<T> = SearchOf<T> extends { result: { found: infer Found } } | {} ? Found : never
type SearchOf<T> = T extends unknown ? { result: FindRefs<T, []> | undefined } : never

/** Looks six levels down only, so that it ends for a recursive type. `Path` has an element for each level. */
type FindRefs<T, Path extends unknown[]> = T extends Ref
  ? { found: true }
  : T extends Opaque
    ? never
    : Path['length'] extends 6
      ? never
      : FindRefs<MembersOf<T>, [...Path, unknown]>
type MembersOf<T> =
  T extends ReadonlyMap<any, infer Value>
    ? Typed<Value>
    : T extends ReadonlySet<infer Item>
      ? Typed<Item>
      : T extends ReadonlyArray<infer Item>
        ? Typed<Item>
        : { [Key in keyof T]: Typed<T[Key]> }[keyof T]
/** Drops `any` and `unknown`, which would swallow the rest of a union. */
type Typed<T> = unknown extends T ? never : T

/** What a subclass of a collection adds to it. */
type OwnMembers<T, Base> = keyof T extends keyof Base ? unknown : Omit<T, keyof Base>

/** The type of reactive state: all refs inside it are unwrapped. */
export type UnwrapNestedRefs<State> = State extends Ref ? State : UnwrapRefSimple<State>
/** The type that `reactive` returns. */
export type Reactive<State> = UnwrapNestedRefs<State>

type Unref<T> = T extends Ref<infer Value> ? Value : T
/** An object with the refs at its top level unwrapped. */
export type ShallowUnwrapRef<T> = { [Key in keyof T]: Unref<T[Key]> }

/** The type that `readonly` returns. */
export type DeepReadonly<T> = T extends Opaque
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
    : T extends ReadonlySet<infer Value>
      ? ReadonlySet<DeepReadonly<Value>>
      : T extends WeakMap<any, any> | WeakSet<any>
        ? T
        : T extends Ref<infer Value>
          ? Readonly<Ref<DeepReadonly<Value>> & EffectOf<T>>
          : T extends object
            ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
            : T

/** The view of a computed is a computed too. */
type EffectOf<T> = T extends { effect: infer Effect } ? { effect: Effect } : unknown

/** Picks `Yes` for `any`, which would otherwise take both branches of a conditional type. */
export type IfAny<T, Yes, No> = 0 extends 1 & T ? Yes : No

/** `true` if every member of a union is a ref. `any` could be anything, and so counts as none. */
export type IsRef<T> = IfAny<T, false, [Exclude<T, Ref>] extends [never] ? true : false>
