import { startUnwrapping } from '../reactivity/inPlace/convert'
import { showLegacyKeys } from '../reactivity/refs/baseRef'
import { createLegacyDerived } from '../reactivity/refs/legacyDerived'
import { legacy } from '../reactivity/state/legacyRules'
import { settings, usage, type Settings } from '../runtimeContext/settings'
import { warn } from '../runtimeContext/warn'

/** Changes the plugin's settings. Call it before any state is made; options left out keep their values. */
export function configure(changes: Settings): void {
  if (__DEV__) {
    warnOfMisuse(changes)
    if (changes.warnLegacy !== undefined) settings.warnLegacy = changes.warnLegacy
    if (changes.warnUntracked !== undefined) settings.warnUntracked = changes.warnUntracked
  }
  if (changes.legacy !== undefined) settings.legacy = changes.legacy
  legacy.rules = settings.legacy
    ? { createDerived: createLegacyDerived, showKeys: showLegacyKeys, startUnwrapping }
    : undefined
}

function warnOfMisuse(changes: Settings): void {
  const { legacy: isLegacy = settings.legacy, warnLegacy } = changes
  for (const key of Object.keys(changes)) {
    if (!/^(legacy|warnLegacy|warnUntracked)$/.test(key)) {
      warn(`configure() has no option "${key}". Use "legacy", "warnLegacy" or "warnUntracked".`)
    }
  }
  if (usage.hasState && isLegacy !== settings.legacy) {
    warn(
      'configure() changed "legacy" after state was made, and that state keeps the old rules. Call it in a module that is imported before any that makes state.',
    )
  }
  if (warnLegacy && !isLegacy) {
    warn('configure() was given "warnLegacy", which has nothing to report while "legacy" is off. Set both, or neither.')
  }
}
