// What the package holds beside dist/: index.js, and a folder for each entry, since webpack 4 ignores `exports`.

const fs = require('node:fs')
const path = require('node:path')
const { CORE, ROOT_NAMES, SUB_ENTRIES, entriesOf } = require('./entries.js')
const { buildPicker } = require('./glueFiles.js')

function folderOf({ kind, subpath, name }) {
  if (kind === 'preset') return {}
  const dist = (ending) => path.posix.relative(subpath, `dist/${name}${ending}`)
  const manifest = {
    main: dist('.js'),
    module: kind === 'tool' ? undefined : dist('.mjs'),
    // From an .mjs file webpack 4 ignores `module`, and would bundle these twice.
    browser: kind === 'v3' || kind === 'vue' ? dist('.mjs') : undefined,
    types: dist('.d.ts'),
  }
  return { [`${subpath}/package.json`]: [JSON.stringify(manifest, null, 2)] }
}

const NO_VUE = [
  `// An alias of the prefix "vue" sends our import of Vue's own file here. The entry then says how to mend that.`,
  'module.exports = null',
]

const besideVueEntry = ({ subpath, name, wraps }) => ({
  [`${subpath}/register.js`]: ['// For `node --import`.', `require('../vue/aliasInNode.js')('${name}')`],
  [`${subpath}/dist/${wraps}.common.js`]: NO_VUE,
  [`${subpath}/dist/${wraps}.esm.js`]: NO_VUE,
})

const FOR_NODE = {
  'index.js': buildPicker(`./dist/${CORE}`),
  'vue/aliasInNode.js': [`module.exports = require('../dist/node-alias.js').aliasInNode`],
  'vue/resolveHook.mjs': [`export { initialize, resolve } from '../dist/node-hooks.js'`],
  'vue-full/node.js': [`module.exports = require('../dist/node-alias.js').shareVue(require('../dist/vue-full.js'))`],
}

function writeRootFiles() {
  for (const name of ROOT_NAMES) fs.rmSync(name, { recursive: true, force: true })
  const files = Object.assign({}, FOR_NODE, ...SUB_ENTRIES.map(folderOf), ...entriesOf('vue').map(besideVueEntry))
  for (const [file, lines] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, lines.join('\n') + '\n')
  }
  for (const { source, subpath } of entriesOf('preset')) fs.cpSync(source, subpath, { recursive: true })
  fs.cpSync('src/nuxt/module/templates', 'nuxt/templates', { recursive: true })
}

module.exports = { writeRootFiles }
