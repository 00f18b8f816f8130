// Writes the parts of package.json and .gitignore that follow from the table of entries. With --check, it only compares.

const fs = require('node:fs')
const { CORE, ENTRIES, ROOT_NAMES, entriesOf } = require('./entries.js')

/** Bundlers get the ES module, and Node gets CommonJS or a wrapper over it, so that each has one instance. */
function conditionsOf({ kind, subpath, name, commonJs, node }) {
  if (kind === 'preset') return `./${subpath}/tsconfig.json`
  const dist = (ending) => `./dist/${name}${ending}`
  if (kind === 'tool') return { types: dist('.d.ts'), default: `./${commonJs}` }
  const esm = dist('.mjs')
  return {
    import: { types: dist('.d.mts'), webpack: esm, node: dist('.node.mjs'), module: esm, default: esm },
    require: { types: dist('.d.ts'), webpack: esm, node: `./${node}`, module: esm, default: `./${commonJs}` },
  }
}

/** vue-demi and old aliases name these files of vca. */
function deepImports() {
  const [esm, oldEsm, wrapper] = ['.mjs', '.esm.js', '.node.mjs'].map((ending) => `./dist/${CORE}${ending}`)
  return {
    [esm]: { webpack: esm, node: wrapper, module: esm, default: esm },
    [oldEsm]: { webpack: esm, node: { import: wrapper }, module: esm, default: oldEsm },
  }
}

function exportsMap() {
  const map = {}
  for (const entry of ENTRIES) {
    const key = entry.kind === 'core' ? '.' : `./${entry.subpath}`
    map[key] = conditionsOf(entry)
    if (entry.kind === 'vue') map[`${key}/register`] = `${key}/register.js`
  }
  return { ...map, ...deepImports(), './*': './*' }
}

const sideEffects = () => [
  './index.js',
  `./dist/${CORE}*`,
  ...entriesOf('v3', 'vue').map(({ name }) => `./dist/${name}.*`),
  './dist/nuxt*',
  './nuxt/templates/*',
  './vue*/register.js',
]

const HEADING = '# Written by the build. `npm run entries` keeps this list, to the end of the file.\n'

const UPDATES = {
  'package.json'(text) {
    const fields = { exports: exportsMap(), files: ['dist', 'src', 'docs', ...ROOT_NAMES], sideEffects: sideEffects() }
    return JSON.stringify({ ...JSON.parse(text), ...fields }, null, 2) + '\n'
  },
  '.gitignore': (text) => text.split(HEADING)[0] + HEADING + ROOT_NAMES.map((name) => `/${name}\n`).join(''),
}

for (const [file, update] of Object.entries(UPDATES)) {
  const text = fs.readFileSync(file, 'utf8')
  if (update(text) === text) continue
  if (process.argv.includes('--check')) {
    console.error(`${file} differs from the table in scripts/packaging/entries.js. Run "npm run entries".`)
    process.exitCode = 1
  } else {
    fs.writeFileSync(file, update(text))
  }
}
