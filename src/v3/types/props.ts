// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type PropConstructor<T> = (() => T) | (new (...args: any[]) => T & object) | (new (...args: string[]) => Function)

/** Gives a prop a precise type: `Array as PropType<User[]>`. Under the alias it must suit `Vue.extend` too. */
export type PropType<T> = PropConstructor<T> | PropConstructor<T>[]
