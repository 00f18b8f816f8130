// What only pnpm and yarn 4 have: catalogs, and a copy of a package for each set of its peers.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import { version } from '../support/fixtures.mjs'
import { ALIAS, installWorkspace, shell, SWITCHED, VCA, YARN_4 } from './projects.mjs'
import { assertCured } from './remedies.mjs'

const manifestOf = (folder, member) =>
  JSON.parse(fs.readFileSync(path.join(folder, 'packages', member, 'package.json')))

for (const manager of ['pnpm', YARN_4]) {
  describe(manager, { concurrency: 2 }, () => {
    test('a real vca in the catalog is replaced there', async () => {
      const dependencies = { vue: 'catalog:', [VCA]: 'catalog:', 'ui-kit': '1.0.0' }
      const catalog = { vue: '2.6.14', [VCA]: '^1.7.2' }
      const folder = await installWorkspace(manager, { shop: { dependencies }, admin: { dependencies } }, { catalog })
      await assertCured(folder, [/The real @vue\/composition-api/])
      assert.deepEqual(manifestOf(folder, 'shop').dependencies, dependencies)
    })

    test('a real vca beside our own name in the catalog', async () => {
      const dependencies = { vue: '2.6.14', 'vue2-composition': 'catalog:', 'pinned-kit': '1.0.0' }
      const catalog = { 'vue2-composition': `^${version}` }
      await assertCured(await installWorkspace(manager, { shop: { dependencies } }, { catalog }), [
        /brought by pinned-kit/,
      ])
    })

    test('a real vca beside our alias in a named catalog', async () => {
      const dependencies = { vue: '2.6.14', [VCA]: 'catalog:legacy', 'pinned-kit': '1.0.0' }
      const catalogs = { legacy: { [VCA]: ALIAS } }
      await assertCured(await installWorkspace(manager, { shop: { dependencies } }, { catalogs }), [
        /brought by pinned-kit/,
      ])
    })

    test("a catalog's Vue 3 stays for the member that needs it", async () => {
      const members = {
        shop: { dependencies: { ...SWITCHED, vue: 'catalog:' } },
        site: { dependencies: { vue: 'catalog:' } },
      }
      const folder = await installWorkspace(manager, members, { catalog: { vue: '3.5.0' } })
      await assertCured(folder, [/Vue is 3.5.0, not 2.6/])
      assert.equal(await shell(path.join(folder, 'packages/site'), `node -p "require('vue').version"`), '3.5.0\n')
    })

    test('members that differ in vue-router', async () => {
      const folder = await installWorkspace(manager, {
        shop: { dependencies: { ...SWITCHED, 'vue-router': '3.6.5', buttons: '1.0.0' } },
        admin: { dependencies: { ...SWITCHED, 'vue-router': '3.5.4', buttons: '1.0.0' } },
        buttons: { dependencies: SWITCHED, devDependencies: { 'vue-router': '3.5.4' } },
      })
      await assertCured(folder, [/second copy of vue2-composition[^]*different copies of vue-router/])
    })
  })
}
