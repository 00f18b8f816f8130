// Turns the code samples of the docs into modules that TypeScript can check.

import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { root } from '../support/fixtures.mjs'

export const exportNames = Object.getOwnPropertyNames(createRequire(import.meta.url)('../../index.js')).filter(
  (name) => name !== 'default' && name !== '__esModule',
)

export function samplesOf(page) {
  return [...fs.readFileSync(path.join(root, page), 'utf8').matchAll(/^```(?:js|ts|tsx)\n([^]*?)^```/gm)].map(
    ([, code]) => code,
  )
}

export function writeSamples(folder) {
  const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
  return pages.flatMap((page) =>
    samplesOf(page).map((code, index) => {
      // The API reference leaves out the imports from the core.
      const imports = page === 'docs/api.md' ? `import { ${exportNames} } from 'vue2-composition'\n` : ''
      const file = `sample-${path.basename(page, '.md')}-${index}.tsx`
      fs.writeFileSync(path.join(folder, file), `${imports}${code}\nexport {}\n`)
      return file
    }),
  )
}
