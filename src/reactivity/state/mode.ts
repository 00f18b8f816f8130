/** How an observer treats its object. */
export const enum Mode {
  Deep = 0,
  /** Values are stored as they are: neither converted nor unwrapped. */
  Shallow = 1 << 0,
  /** Refs are not unwrapped, here or below: the legacy rule for what an array holds. */
  KeepsRefs = 1 << 1,
  Raw = 1 << 2,
  Readonly = 1 << 3,
  /** A component's props: Vue's accessors, which unwrap nothing. */
  Props = 1 << 4,
}
