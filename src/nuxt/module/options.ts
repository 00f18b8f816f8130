// The options of the module.

import { checkOptions as checkSfcOptions, type Options as SfcOptions } from '../../build/options'

/** These go to the core's `configure`, before any module of the app is evaluated. */
interface CoreSettings {
  /** Keeps the behaviour of `@vue/composition-api` where ours would change data silently. */
  legacy?: boolean
  /** In development, with `legacy`, warns of each place where turning `legacy` off would change a result. */
  warnLegacy?: boolean
  /** In development, warns of writes that nothing can track. */
  warnUntracked?: boolean
}

export interface ModuleOptions extends CoreSettings {
  /** Makes `vue` give Vue 3's API, and gives each request a Vue 3 app, as `context.vueApp`. */
  v3?: boolean
  /** Compiles `<script setup>` as Vue 3.5 does. An object gives the options of that step. It turns `v3` on. */
  sfc?: boolean | SfcOptions
  /** With `false`, the module does not add unplugin-vue2-script-setup, though it is installed. */
  scriptSetupPlugin?: boolean
}

const CORE_OPTIONS = ['legacy', 'warnLegacy', 'warnUntracked'] as const
const NAMES: string[] = ['v3', 'sfc', 'scriptSetupPlugin', ...CORE_OPTIONS]

export function checkOptions(options: ModuleOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!NAMES.includes(name)) {
      // It is only a warning, since the old module ignored all that it was given.
      console.warn(`The Nuxt module of vue2-composition ignores the option "${name}". It has ${NAMES.join(', ')}.`)
    } else if (name === 'sfc' && typeof value === 'object') {
      checkSfcOptions(value)
    } else if (value !== undefined && typeof value !== 'boolean') {
      throw new Error(
        `The option "${name}" of the Nuxt module of vue2-composition is ${JSON.stringify(value)}. Give true or false.`,
      )
    }
  }
  if (options.sfc && options.v3 === false) {
    throw new Error(`The option "sfc" of the Nuxt module of vue2-composition needs Vue 3's API. Remove "v3: false".`)
  }
}

export function coreSettingsOf(options: ModuleOptions): CoreSettings {
  return Object.fromEntries(CORE_OPTIONS.map((name) => [name, options[name]]))
}
