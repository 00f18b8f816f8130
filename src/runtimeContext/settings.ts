import { hasOwn } from './language'
import { warn } from './warn'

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

export const settings: Required<Settings> = { legacy: false, warnLegacy: false, warnUntracked: false }

let hasState = false

/** Development builds only. */
export function noteStateMade(): void {
  hasState = true
}

/** Changes the plugin's settings. Call it before any state is made; options left out keep their values. */
export function configure(changes: Settings): void {
  if (__DEV__) {
    warnOfMisuse(changes)
    if (changes.warnLegacy !== undefined) settings.warnLegacy = changes.warnLegacy
    if (changes.warnUntracked !== undefined) settings.warnUntracked = changes.warnUntracked
  }
  if (changes.legacy !== undefined) settings.legacy = changes.legacy
}

function warnOfMisuse(changes: Settings): void {
  const { legacy = settings.legacy, warnLegacy } = changes
  for (const key of Object.keys(changes)) {
    if (!hasOwn(settings, key)) {
      warn(`configure() has no option "${key}". Use "legacy", "warnLegacy" or "warnUntracked".`)
    }
  }
  if (hasState && legacy !== settings.legacy) {
    warn(
      'configure() changed "legacy" after state was made, and that state keeps the old rules. Call it in a module that is imported before any that makes state.',
    )
  }
  if (warnLegacy && !legacy) {
    warn('configure() was given "warnLegacy", which has nothing to report while "legacy" is off. Set both, or neither.')
  }
}
