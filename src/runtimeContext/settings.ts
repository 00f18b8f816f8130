/** The options of `configure`. */
export interface Settings {
  /**
   * Keeps the behaviour of `@vue/composition-api` where ours would change data silently: values read through
   * `readonly`, a ref in an object in an array, values in a collection, a ref in `data()`, a ref that `Vue.set`
   * adds, a getter or computed that gives the same value again, and a ref's own keys.
   */
  legacy?: boolean
  /** In development, with `legacy`, warns once of each place where turning `legacy` off would change a result. */
  warnLegacy?: boolean
  /** In development, warns of writes that nothing can track, such as `state.newKey = 1` or `list[0] = x`. */
  warnUntracked?: boolean
}

/** The other two are set in development only. */
export const settings: Settings & { legacy: boolean } = { legacy: false }

/** Development builds note here that state has been made, after which `legacy` must not change. */
export const usage = { hasState: false }

export function noteStateMade(): void {
  usage.hasState = true
}
