import type { NuxtVm } from '../host/types'

/** The place of one value in the payload. */
export interface Slot {
  /** Missing if the call cannot be told from others. Then nothing is sent. */
  key?: string
  isExplicit?: boolean
  /** The component whose call it is, if that is part of the key. */
  vm?: NuxtVm
}
