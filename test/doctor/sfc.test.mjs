// The commands that install what Vue 3.5's single-file components need, run by each package manager.

import assert from 'node:assert/strict'
import path from 'node:path'
import { describe, test } from 'node:test'
import { writeFiles } from '../support/fixtures.mjs'
import { install, installWorkspace, MANAGERS, shell, SWITCHED, VCA, YARN_4 } from './projects.mjs'
import { assertCured } from './remedies.mjs'

const WEBPACK = { 'webpack.config.js': `module.exports = { plugins: [require('${VCA}/webpack')()] }` }
const OTHER_TOOLS = {
  'tsconfig.json': { extends: `${VCA}/tsconfig` },
  'vite.config.js': `import vue3 from '${VCA}/vite'\nexport default { plugins: [vue3()] }`,
  'jest.config.js': `module.exports = require('${VCA}/jest')({})`,
}

for (const manager of [...MANAGERS, YARN_4]) {
  describe(manager, { concurrency: 2 }, () => {
    test('an old compiler and the loader for Vue 3', async () => {
      const manifest = {
        dependencies: { ...SWITCHED, '@vue/compiler-sfc': '3.2.47' },
        devDependencies: { 'vue-loader': '17.4.2', 'vue-template-compiler': '2.6.14' },
      }
      const flags = manager === 'npm' ? '--legacy-peer-deps' : ''
      const folder = await install(manager, manifest, { files: WEBPACK, flags })
      await assertCured(folder, [/compiler-sfc is 3.2.47, not 3.5/, /vue-loader is 17.4.2, not 15/])
    })

    test("a tool keeps Vue 2.7's compiler, and the app gets what Vite, jest and TypeScript need", async () => {
      const manifest = { dependencies: SWITCHED, devDependencies: { 'old-tool': '1.0.0', jest: '30.0.0' } }
      const folder = await install(manager, manifest, { files: OTHER_TOOLS })
      await assertCured(folder, [
        /compiler-sfc is (2.7.16|not)/,
        /vite-plugin-vue2 is not/,
        /vue2-jest@29/,
        /runtime-dom is not/,
      ])
      const ofTool = `require(require.resolve('@vue/compiler-sfc', { paths: [require.resolve('old-tool')] })).version`
      assert.equal(await shell(folder, `node -p "${ofTool}"`), '2.7.16\n')
    })

    test('a member of a workspace', async () => {
      const folder = await installWorkspace(manager, { shop: { dependencies: SWITCHED } })
      writeFiles(path.join(folder, 'packages/shop'), WEBPACK)
      await assertCured(folder, [/packages\/shop\/webpack.config.js needs it to compile/])
    })
  })
}
