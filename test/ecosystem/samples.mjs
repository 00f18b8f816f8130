// Turns the code samples of the docs into modules that TypeScript can check.

import fs from 'node:fs'
import path from 'node:path'
import * as api from '../../dist/vue-composition-api.node.mjs'
import { root } from '../support/fixtures.mjs'

export const exportNames = Object.keys(api).filter((name) => name !== 'default')

export function samplesOf(page) {
  return [...fs.readFileSync(path.join(root, page), 'utf8').matchAll(/^```(?:js|ts|tsx)\n([^]*?)^```/gm)].map(
    ([, code]) => code,
  )
}

export function writeSamples(folder) {
  // The sample of the architecture page is a test of this repository, and no user's code.
  const docs = fs.readdirSync(path.join(root, 'docs')).filter((name) => name !== 'architecture.md')
  const pages = ['README.md', ...docs.map((name) => `docs/${name}`)]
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
