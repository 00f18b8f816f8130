// The options of the module.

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
}

const CORE_OPTIONS = ['legacy', 'warnLegacy', 'warnUntracked'] as const
const SWITCHES: string[] = ['v3', ...CORE_OPTIONS]

export function checkOptions(options: ModuleOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!SWITCHES.includes(name)) {
      // It is only a warning, since the old module ignored all that it was given.
      console.warn(`The Nuxt module of vue2-composition ignores the option "${name}". It has ${SWITCHES.join(', ')}.`)
    } else if (value !== undefined && typeof value !== 'boolean') {
      throw new Error(
        `The option "${name}" of the Nuxt module of vue2-composition is ${JSON.stringify(value)}. Give true or false.`,
      )
    }
  }
}

export function coreSettingsOf(options: ModuleOptions): CoreSettings {
  return Object.fromEntries(CORE_OPTIONS.map((name) => [name, options[name]]))
}
