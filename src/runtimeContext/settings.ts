import { warn } from './warn'

/** The options of `configure`. */
export interface Settings {
  /**
   * Keeps the behaviour of `@vue/composition-api` where ours would change data silently: values read through
   * `readonly`, a ref in an object in an array, values in a collection, a ref in `data()`, a getter that gives
   * the same object again, and a ref's own keys.
   */
  legacy?: boolean
  /** In development, with `legacy`, warns once of each place where turning `legacy` off would change a result. */
  warnLegacy?: boolean
  /** In development, warns of writes that nothing can track, such as `state.newKey = 1` or `list[0] = x`. */
  warnUntracked?: boolean
}

export let isLegacy = false
export let warnsLegacy = false
export let warnsUntracked = false

let hasState = false

/** Development builds only. */
export function noteStateMade(): void {
  hasState = true
}

/** Changes the plugin's settings. Call it before any state is made; options left out keep their values. */
export function configure(settings: Settings): void {
  if (__DEV__) {
    warnOfMisuse(settings)
    if (settings.warnLegacy !== undefined) warnsLegacy = settings.warnLegacy
    if (settings.warnUntracked !== undefined) warnsUntracked = settings.warnUntracked
  }
  if (settings.legacy !== undefined) isLegacy = settings.legacy
}

function warnOfMisuse(settings: Settings): void {
  const { legacy = isLegacy, warnLegacy } = settings
  for (const key of Object.keys(settings)) {
    if (key !== 'legacy' && key !== 'warnLegacy' && key !== 'warnUntracked') {
      warn(`configure() has no option "${key}". Use "legacy", "warnLegacy" or "warnUntracked".`)
    }
  }
  if (hasState && legacy !== isLegacy) {
    warn(
      'configure() changed "legacy" after state was made, and that state keeps the old rules. Call it in a module that is imported before any that makes state.',
    )
  }
  if (warnLegacy && !legacy) {
    warn('configure() was given "warnLegacy", which has nothing to report while "legacy" is off. Set both, or neither.')
  }
}
