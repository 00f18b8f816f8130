import type { BabelEntry, BabelOptions } from './types'

/** Current libraries use these, which webpack 4 cannot parse. Nuxt leaves them as they are on the server. */
const NEW_SYNTAX = ['logical-assignment-operators', 'numeric-separator', 'class-static-block', 'export-namespace-from']

function extendPreset(preset: BabelEntry, lowersNewSyntax: boolean): BabelEntry {
  const [name, given = {}] = Array.isArray(preset) ? preset : [preset]
  const isNuxtPreset = typeof name === 'string' && /@nuxt[\\/](babel-preset-)?app/.test(name)
  if (!isNuxtPreset) return preset
  const options = { ...given }
  if (given.jsx !== false) options.jsx = { compositionAPI: true, ...given.jsx }
  if (lowersNewSyntax) options.include = [...(given.include ?? []), ...NEW_SYNTAX.map((syntax) => `proposal-${syntax}`)]
  return [name, options]
}

/** Adds the key plugin and JSX for `setup`, whichever form the app's own settings have. */
export function extendBabel(babel: BabelOptions, keyPlugin: BabelEntry, { lowersNewSyntax = false } = {}): void {
  const { plugins, presets } = babel
  // An app that gave a function had to list the old package's plugin by hand.
  const isOldPlugin = (entry: BabelEntry): boolean => String([entry].flat()[0]).includes('@nuxtjs/composition-api')
  const addKeys = (own: BabelEntry[] = []): BabelEntry[] => [keyPlugin, ...own.filter((entry) => !isOldPlugin(entry))]

  babel.plugins = typeof plugins === 'function' ? (env) => addKeys(plugins(env)) : addKeys(plugins)
  // With a Babel file of the app's own, Nuxt adds no preset, and would not call a function.
  if (!presets && (babel.configFile || babel.babelrc)) return
  const extend = (preset: BabelEntry): BabelEntry => extendPreset(preset, lowersNewSyntax)
  babel.presets = Array.isArray(presets)
    ? presets.map(extend)
    : (env, defaultPreset) => (presets?.(env, defaultPreset) ?? [defaultPreset]).map(extend)
}
