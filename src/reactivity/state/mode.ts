/** How an observer treats its object. Other copies of this plugin read these, so they keep their values. */
export const enum Mode {
  Deep = 0,
  /** Values are stored as they are: neither converted nor unwrapped. */
  Shallow = 1 << 0,
  /** Under `legacy`: it is in an array, or below something that is. */
  InArray = 1 << 1,
  Raw = 1 << 2,
  Readonly = 1 << 3,
  /** A component's props: Vue's accessors, which unwrap nothing. */
  Props = 1 << 4,
  /** A Proxy, which sees every read and write for itself. */
  Proxy = 1 << 5,
  /** An array with an accessor for each index. */
  Indexed = 1 << 6,
  /** Under `legacy`: `Vue.set` added it, or something above it. */
  FromVueSet = 1 << 7,
  /** No state itself, yet nobody may convert it. Unlike what is `Raw`, deep watchers look inside. */
  Inert = 1 << 8,

  /** Refs are not unwrapped, here or below. */
  KeepsRefs = InArray | FromVueSet,
}
