/** One of the four forms of Proxy: reactive or readonly, and deep or shallow. */
export interface ProxyKind {
  /** A combination of `Mode` flags. */
  readonly mode: number
  /** What a reader gets for a value that such a Proxy holds. A ref stays a ref. */
  show(value: unknown): unknown
  /** The readonly form of such a Proxy. */
  toReadonly(proxy: object, isShallow: boolean): object
}
