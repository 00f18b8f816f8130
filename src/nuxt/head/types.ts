import type { MaybeRef, Ref } from '../../index'

type Attributes = Record<string, any>

/** A page's head, in vue-meta's format. */
export interface MetaInfo {
  title?: string | null
  titleTemplate?: string | ((title: string) => string) | null
  base?: Attributes
  meta?: Attributes[]
  link?: Attributes[]
  style?: Attributes[]
  script?: Attributes[]
  noscript?: Attributes[]
  htmlAttrs?: Attributes
  headAttrs?: Attributes
  bodyAttrs?: Attributes
  // As methods, so that they also accept callbacks that are written against vue-meta's own types.
  changed?(info: MetaInfo, added: HTMLElement[], removed: HTMLElement[]): void
  afterNavigation?(info: MetaInfo): void
  __dangerouslyDisableSanitizers?: string[]
  __dangerouslyDisableSanitizersByTagID?: Record<string, string[]>
}

/** The keys whose refs start as `[]` or `{}`. */
type FilledInPlace =
  | 'meta'
  | 'link'
  | 'style'
  | 'script'
  | 'noscript'
  | 'htmlAttrs'
  | 'headAttrs'
  | 'bodyAttrs'
  | '__dangerouslyDisableSanitizers'
  | '__dangerouslyDisableSanitizersByTagID'

/** What `useMeta` takes: a head in which any value may be a ref. */
export type MetaInit = { [Key in keyof MetaInfo]: MaybeRef<MetaInfo[Key]> }

/** What `useMeta` returns: a ref for each key of the head. */
export type MetaRefs = {
  [Key in keyof Required<MetaInfo>]: Ref<Key extends FilledInPlace ? NonNullable<MetaInfo[Key]> : MetaInfo[Key]>
}
