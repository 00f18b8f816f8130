// Rollup plugins that write the few-line files around the builds.

const { CORE } = require('./entries.js')
const { publicNames } = require('./rollupPlugins.js')

/** Makes a plugin from a function that returns files by name, each as a list of lines. */
const emitting = (filesOf) => ({
  name: 'glue-files',
  generateBundle(_, bundle) {
    for (const [fileName, lines] of Object.entries(filesOf(this, bundle))) {
      this.emitFile({ type: 'asset', fileName, source: lines.join('\n') + '\n' })
    }
  },
})

/**
 * What Node's `import` gets for an entry: a thin wrapper over the CommonJS build, so that `import` and
 * `require` share one instance, and the types of that wrapper.
 */
function nodeWrapper(context, chunk, commonJs = `./${chunk.name}.js`) {
  const { name } = chunk
  const names = publicNames(context, chunk).filter((key) => key !== 'default')
  const ifDefault = (...lines) => (chunk.exports.includes('default') ? lines : [])
  return {
    [`${name}.node.mjs`]: [
      `import api from '${commonJs}'`,
      ...(chunk.exports.some((key) => key.startsWith('*')) ? [`export * from './${CORE}.node.mjs'`] : []),
      `export const { ${names.join(', ')} } = api`,
      ...ifDefault('export default api.default'),
    ],
    [`${name}.d.mts`]: [
      `export * from './${name}.js'`,
      ...ifDefault(`declare const plugin: typeof import('./${name}.js').default`, 'export default plugin'),
    ],
  }
}

/** Picks a CommonJS build by `NODE_ENV`. */
const buildPicker = (base) => [
  `'use strict'`,
  `module.exports =`,
  `  process.env.NODE_ENV === 'production' ? require('${base}.common.prod.js') : require('${base}.common.js')`,
  `// Never run. Tools that read CommonJS without running it learn from this that there is a default export.`,
  `if (false) {`,
  `  exports.__esModule = true`,
  `  exports.default = undefined`,
  `}`,
]

const glueFiles = {
  forCoreAndV3: () =>
    emitting((context, bundle) => {
      const core = bundle[`${CORE}.mjs`]
      if (core.imports.length) context.error(`The core must be one file, but imports ${core.imports.join(', ')}.`)
      return {
        [`${CORE}.esm.js`]: [core.code.trimEnd()],
        'v3.js': buildPicker('./v3'),
        ...nodeWrapper(context, core, '../index.js'),
        ...nodeWrapper(context, bundle['v3.mjs']),
      }
    }),

  forAddOns: (names) =>
    emitting((context, bundle) => Object.assign(...names.map((name) => nodeWrapper(context, bundle[`${name}.mjs`])))),

  forVueEntry: (name) =>
    emitting(() => ({
      [`${name}.node.mjs`]: [`export * from './v3.node.mjs'`, `export { default } from './${name}.js'`],
      [`${name}.d.ts`]: [`export * from './v3'`, `export { default } from 'vue/types/index'`],
      [`${name}.d.mts`]: [`export * from './${name}.js'`, `export { Vue as default } from 'vue/types/vue.js'`],
    })),
}

module.exports = { buildPicker, glueFiles }
