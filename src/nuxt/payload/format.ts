// The payload holds the values that travel from the server to the browser. docs/nuxt.md describes its format.

import type { NuxtVm } from '../host/types'

export const PAYLOAD_VERSION = 1

/** The place of one value in the payload. */
export interface Slot {
  /** Missing if the call cannot be told from others. Then nothing is sent. */
  key?: string
  isExplicit?: boolean
  /** The component whose call it is, if that is part of the key. */
  vm?: NuxtVm
}
