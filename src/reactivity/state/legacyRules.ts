import type { Derived } from '../bridge/derived'
import type { Observer } from './observer'
import type { Ref } from './types'

/** The rules of `legacy` that take more than a test of the setting. */
interface LegacyRules {
  createDerived<T>(getter: Derived<T>['getter']): Derived<T>
  showKeys(ref: Ref): void
  startUnwrapping(observer: Observer): void
}

/** `configure` puts them here while `legacy` is on, so an app that never imports it ships none of them. */
export const legacy: { rules?: LegacyRules } = {}
