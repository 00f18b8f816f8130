// The global types that TSX needs. This entry point has no code.
/* eslint-disable @typescript-eslint/no-namespace */

import type { VNode } from 'vue'

declare global {
  namespace JSX {
    interface Element extends VNode {}
    interface ElementClass {
      $props: unknown
    }
    /** Makes TypeScript check a component's attributes against its props. */
    interface ElementAttributesProperty {
      $props: unknown
    }
    /** What any component takes, besides its props. */
    interface IntrinsicAttributes {
      key?: string | number
      ref?: unknown
      refInFor?: boolean
      class?: unknown
      style?: unknown
      id?: string
      slot?: string
      attrs?: object
      on?: object
      nativeOn?: object
      scopedSlots?: object
      directives?: object[]
    }
    interface IntrinsicElements {
      [tag: string]: any
    }
  }
}

export {}
