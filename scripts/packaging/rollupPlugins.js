// The small rollup plugins that shape the package.

const path = require('node:path')

/** Lets several builds share one run of TypeScript's plugin, which keeps what it has compiled. */
function compileOnce(plugin) {
  let hasCompiled = false
  return {
    ...plugin,
    buildStart(options) {
      if (!hasCompiled) plugin.buildStart.call(this, options)
      hasCompiled = true
    },
  }
}

/** TypeScript marks ES5 classes in a way that only some minifiers take to mean "free of side effects". */
function pureClasses() {
  return {
    name: 'pure-classes',
    // The two marks have one length, so the source map holds.
    transform: (code) => ({ code: code.replaceAll('/** @class */', '/*#__PURE__*/'), map: null }),
  }
}

/** Keeps entries, given by id, out of a build. It then reaches them by the relative paths in `output.paths`. */
function externalEntries(sources) {
  return {
    name: 'external-entries',
    resolveId(source, importer) {
      const file = importer && path.resolve(path.dirname(importer), source)
      const id = Object.keys(sources).find((name) => path.resolve(sources[name]) === file)
      return id && { id, external: true }
    },
  }
}

/** The names that an entry's source exports, without the internals that rollup added for another entry. */
function publicNames(context, chunk) {
  const { exports } = context.getModuleInfo(chunk.facadeModuleId)
  const reexportsAll = exports.includes('*')
  return chunk.exports.filter((name) => (reexportsAll ? !name.startsWith('*') : exports.includes(name)))
}

/**
 * vue-demi copies the core's enumerable names into a module of its own. The internals must stay out of it,
 * and so must `hasInjectionContext`, which it declares itself: a second one is a SyntaxError.
 */
function hideInternals() {
  return {
    name: 'hide-internals',
    outro(chunk) {
      if (chunk.facadeModuleId !== path.resolve('src/index.ts')) return ''
      const shown = publicNames(this, chunk).filter((name) => name !== 'hasInjectionContext')
      const hidden = chunk.exports.filter((name) => !shown.includes(name))
      return `${JSON.stringify(hidden)}.forEach(function (name) {
    Object.defineProperty(exports, name, { enumerable: false });
});`
    },
  }
}

/** Lets the declarations compile in an app that has not installed an optional package of types. */
function optionalTypes(name) {
  return {
    name: 'optional-types',
    renderChunk: (code) => code.replace(new RegExp(`^import .* from '${name}'`, 'gm'), '// @ts-ignore\n$&'),
  }
}

/** A tool's entry is `module.exports` itself, which a declaration that is compiled from its source cannot say. */
function assignDefaultExport() {
  return {
    name: 'assign-default-export',
    renderChunk: (code) => code.replace(/^export \{ (\w+) as default \};$/m, 'export = $1;'),
  }
}

module.exports = {
  assignDefaultExport,
  compileOnce,
  externalEntries,
  hideInternals,
  optionalTypes,
  publicNames,
  pureClasses,
}
