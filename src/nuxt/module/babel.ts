import type { BabelEntry, BabelOptions } from './types'

function withCompositionJsx(preset: BabelEntry): BabelEntry {
  const [name, options = {}] = Array.isArray(preset) ? preset : [preset]
  const isNuxtPreset = typeof name === 'string' && /@nuxt[\\/](babel-preset-)?app/.test(name)
  return isNuxtPreset && options.jsx !== false
    ? [name, { ...options, jsx: { compositionAPI: true, ...options.jsx } }]
    : preset
}

/** Adds the key plugin and JSX for `setup`, whichever form the app's own settings have. */
export function extendBabel(babel: BabelOptions, keyPlugin: BabelEntry): void {
  const { plugins, presets } = babel
  // An app that gave a function had to list the old package's plugin by hand.
  const isOldPlugin = (entry: BabelEntry): boolean => String([entry].flat()[0]).includes('@nuxtjs/composition-api')
  const addKeys = (own: BabelEntry[] = []): BabelEntry[] => [keyPlugin, ...own.filter((entry) => !isOldPlugin(entry))]

  babel.plugins = typeof plugins === 'function' ? (env) => addKeys(plugins(env)) : addKeys(plugins)
  // With a Babel file of the app's own, Nuxt adds no preset, and would not call a function.
  if (!presets && (babel.configFile || babel.babelrc)) return
  babel.presets = Array.isArray(presets)
    ? presets.map(withCompositionJsx)
    : (env, defaultPreset) => (presets?.(env, defaultPreset) ?? [defaultPreset]).map(withCompositionJsx)
}
