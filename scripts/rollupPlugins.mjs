// The small rollup plugins that shape the package.

import path from 'node:path'
import terser from '@rollup/plugin-terser'
import uglify from 'uglify-js'
import { chosenNames, PRIVATE_NAMES } from './privateNames.mjs'

/** Terser inlines, since it heeds `__NOINLINE__`. UglifyJS does the rest, since its ES5 gzips smaller. */
export function minify() {
  const inline = terser({ toplevel: true, mangle: false, compress: { passes: 2, inline: 1 } })
  const shorten = {
    name: 'minify',
    renderChunk(source) {
      const { code, map, error } = uglify.minify(source, {
        module: false,
        toplevel: true,
        sourceMap: true,
        nameCache: { props: { props: chosenNames() } },
        compress: {
          passes: 3,
          inline: 1,
          reduce_funcs: false,
          hoist_funs: true,
          keep_fargs: false,
          comparisons: false,
          sequences: false,
          functions: false,
          unsafe: true,
        },
        mangle: { properties: { builtins: true, domprops: true, regex: PRIVATE_NAMES } },
      })
      if (error) throw error
      return { code, map }
    },
  }
  return [inline, shorten]
}

/** TypeScript marks ES5 classes in a way that only some minifiers take to mean "free of side effects". */
export function pureClasses() {
  return {
    name: 'pure-classes',
    // The two marks have one length, so the source map holds.
    transform: (code) => ({ code: code.replaceAll('/** @class */', '/*#__PURE__*/'), map: null }),
  }
}

/** TypeScript allows for a parent constructor that returns another object. None of ours does. */
export function plainConstructors() {
  const constructor = /var _this = (?:_super !== null && )?(_super\..*\)) \|\| this;([^]*?)return _this;/g
  const simplify = (whole, parentCall, body) =>
    // A closure still needs `_this`. No line comes or goes, so the source map's lines hold.
    body.includes('function') ? whole : `${parentCall};` + body.replaceAll('_this', 'this').trimEnd() + '\n'
  return {
    name: 'plain-constructors',
    transform: (code) => ({ code: code.replace(constructor, simplify), map: null }),
  }
}

/** Keeps the core out of a sub-entry, which then reaches it by the relative path in `output.paths`. */
export function externalCore(id) {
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
export function nodeWrappers(commonJsOf) {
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
export function nuxtModuleTypes() {
  return {
    name: 'nuxt-module-types',
    generateBundle() {
      const source =
        '/** The Nuxt module, for `buildModules`. */\ndeclare function nuxtModule(): Promise<void>\nexport = nuxtModule\n'
      this.emitFile({ type: 'asset', fileName: 'nuxt-module.d.ts', source })
    },
  }
}
