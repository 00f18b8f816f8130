import type { PatternsAsJson } from '../options'

/** The options reach the transformer among jest's `globals`, since jest 24 has no other way. */
export const SETTINGS = 'vue2-composition'

export interface JestSettings {
  include?: PatternsAsJson
  customElements: PatternsAsJson
}
