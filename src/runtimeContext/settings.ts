import { warn } from './warn'

/** The options of `configure`. */
export interface Settings {
  /**
   * Keeps the behaviour of `@vue/composition-api` where ours would change data silently: values read
   * through `readonly`, a ref in an object in an array, values in a collection, and a ref in `data()`.
   */
  legacy?: boolean
  /** In development, warns of writes that nothing can track, such as `state.newKey = 1` or `list[0] = x`. */
  warnUntracked?: boolean
}

export let isLegacy = false
export let warnsUntracked = false

/** Changes the plugin's settings. Call it before any state is made; options left out keep their values. */
export function configure(settings: Settings): void {
  if (settings.legacy !== undefined) isLegacy = settings.legacy
  if (__DEV__) {
    if (settings.warnUntracked !== undefined) warnsUntracked = settings.warnUntracked
    for (const key of Object.keys(settings)) {
      if (key !== 'legacy' && key !== 'warnUntracked') {
        warn(`configure() has no option "${key}". Use "legacy" or "warnUntracked".`)
      }
    }
  }
}
