// The small rollup plugins that shape the package.

const path = require('node:path')

/** TypeScript marks ES5 classes in a way that only some minifiers take to mean "free of side effects". */
function pureClasses() {
  return {
    name: 'pure-classes',
    // The two marks have one length, so the source map holds.
    transform: (code) => ({ code: code.replaceAll('/** @class */', '/*#__PURE__*/'), map: null }),
  }
}

/** Keeps the core out of a sub-entry, which then reaches it by the relative path in `output.paths`. */
function externalCore(id) {
  const index = path.resolve('src/index')
  return {
    name: 'external-core',
    resolveId(source, importer) {
      if (importer && path.resolve(path.dirname(importer), source) === index) return { id, external: true }
    },
  }
}

/**
 * For each entry of an ES build, emits what Node's `import` gets: a thin wrapper over the CommonJS
 * build, so that `import` and `require` share one instance, and the types of that wrapper.
 */
function nodeWrappers(commonJsOf) {
  return {
    name: 'node-wrappers',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter((file) => file.isEntry && file.name !== 'nuxt-app')) {
        const name = chunk.fileName.replace(/\.mjs$/, '')
        const emit = (suffix, lines) =>
          this.emitFile({ type: 'asset', fileName: name + suffix, source: lines.join('\n') + '\n' })
        const names = chunk.exports.filter((key) => key !== 'default' && !key.startsWith('*'))
        const hasDefault = chunk.exports.includes('default')
        const reexports = chunk.exports.filter((key) => key.startsWith('*'))

        emit('.node.mjs', [
          `import api from '${commonJsOf(name)}'`,
          ...reexports.map(() => `export * from './vue-composition-api.node.mjs'`),
          `export const { ${names.join(', ')} } = api`,
          ...(hasDefault ? ['export default api.default'] : []),
        ])
        emit('.d.mts', [
          `export * from './${name}.js'`,
          ...(hasDefault
            ? [`declare const plugin: typeof import('./${name}.js').default`, 'export default plugin']
            : []),
        ])
      }
    },
  }
}

/** The module is `module.exports` itself, which a declaration that is compiled from its source cannot say. */
function nuxtModuleTypes() {
  return {
    name: 'nuxt-module-types',
    generateBundle() {
      const source =
        '/** The Nuxt module, for `buildModules`. */\ndeclare function nuxtModule(): Promise<void>\nexport = nuxtModule\n'
      this.emitFile({ type: 'asset', fileName: 'nuxt-module.d.ts', source })
    },
  }
}

module.exports = { externalCore, nodeWrappers, nuxtModuleTypes, pureClasses }
