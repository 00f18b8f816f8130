// Each finding arises in a real install, and is gone once the printed remedy has been followed to the letter.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import { version } from '../support/fixtures.mjs'
import {
  ALIAS,
  attempt,
  editJson,
  install,
  installCommand,
  installWorkspace,
  MANAGERS,
  shell,
  SWITCHED,
  tarball,
  VCA,
  YARN_4,
} from './projects.mjs'
import { assertCured, assertHealthy, doctor } from './remedies.mjs'

const NUXT = '@nuxtjs/composition-api'
const STAND_IN = `npm:nuxt2-composition@^${version}`

for (const manager of [...MANAGERS, YARN_4]) {
  const app = (dependencies, flags) => install(manager, { dependencies }, { flags })
  const withoutScripts = manager === YARN_4 ? '--mode=skip-build' : '--ignore-scripts'
  const withoutPeers = manager === 'npm' ? '--legacy-peer-deps' : ''

  describe(manager, { concurrency: 2 }, () => {
    test('npx finds the command under the alias, and it passes a sound project', async () => {
      const folder = await app({ ...SWITCHED, 'vue-template-compiler': '2.6.14' })
      const output = await shell(folder, 'npx --offline vue2-composition doctor')
      assert.match(
        output,
        new RegExp(`installed with ${manager.split(' ')[0]}\\.[^]*gets vue 2.6.14 and vue2-composition ${version}`),
      )
    })

    test('a project that has not switched yet', async () => {
      const folder = await app({ vue: '2.6.14', [VCA]: '^1.7.2', 'ui-kit': '1.0.0' })
      await assertCured(folder, [
        /The real @vue\/composition-api is installed/,
        /brought by package.json, ui-kit 1.0.0/,
      ])
    })

    test('a real vca that a library of a library brings', async () => {
      const folder = await app({ ...SWITCHED, dashboard: '1.0.0' })
      await assertCured(folder, [/composition-api 1.7.2 is in .*, brought by dashboard 1.0.0 > pinned-kit 1.0.0/])
    })

    test('a real vca beside our tarball', async () => {
      const folder = await app({ vue: '2.6.14', 'pinned-kit': '1.0.0' })
      fs.copyFileSync(tarball, path.join(folder, 'ours.tgz'))
      editJson(path.join(folder, 'package.json'), `"dependencies": { "${VCA}": "file:ours.tgz" }`)
      await shell(folder, installCommand(manager))
      await assertCured(folder, [/brought by pinned-kit/, /^(?![^]*npm:vue2)/])
    })

    test('a real vca beside us under our own name', async () => {
      const folder = await app({ vue: '2.6.14', 'vue2-composition': `^${version}`, 'ui-kit': '1.0.0' })
      await assertCured(folder, [/brought by ui-kit/, /Change your imports of "vue2-composition" to "@vue\/comp/])
    })

    test('a second copy that a library brings', async () => {
      const folder = await app({ ...SWITCHED, 'early-adopter': '1.0.0' })
      await assertCured(folder, [/second copy of vue2-composition/, /1\.8\.0 is in .*, brought by early-adopter/])
    })

    test('a Vue that has drifted to 2.7, with its compiler', async () => {
      const dependencies = { ...SWITCHED, vue: '^2.6.14', 'vue-template-compiler': '^2.6.14' }
      const folder = await app(dependencies, withoutPeers)
      await assertCured(folder, [/Vue is 2.7.16, not 2.6/, /"vue-template-compiler": "2.6.14"/])
    })

    test('a second Vue, and a server renderer of another version', async () => {
      const folder = await app({ ...SWITCHED, chart: '1.0.0', framework: '1.0.0' })
      await assertCured(folder, [
        /copies of Vue[^]*vue 2.6.12 is in .*, brought by chart/,
        /vue-server-renderer does not have Vue's version, 2.6.14[^]*brought by framework/,
      ])
    })

    test('a library that depends on Vue 3', async () => {
      const folder = await app({ ...SWITCHED, 'modern-utils': '1.0.0' })
      await assertCured(folder, [
        /vue 3.5.0 is in .*, brought by modern-utils/,
        /alias "vue" to "@vue\/composition-api\/vue"/,
      ])
    })

    if (manager !== 'npm') {
      test('a library whose peer is Vue 2.7 or 3 is no problem', async () => {
        await assertHealthy(await app({ ...SWITCHED, 'modern-store': '1.0.0' }))
      })
    } else {
      test('a library whose peer is Vue 2.7 or 3', async () => {
        const folder = await app({ ...SWITCHED, 'modern-store': '1.0.0' }, withoutPeers)
        await assertCured(folder, [/modern-store 1.0.0 asks for vue \^2.7.0 \|\| \^3.5.0/, /"vue": "\$vue"/])
      })

      test('a library for Vue 2.7 or 3 that npm has refused', async () => {
        const folder = await app(SWITCHED)
        editJson(path.join(folder, 'package.json'), '"dependencies": { "modern-store": "1.0.0" }')
        assert.match((await attempt(folder, 'npm install')).output, /ERESOLVE/)
        const [, lines] = /asks for modern-store[^]*set ("overrides": {.*?})/.exec((await doctor(folder)).output)
        editJson(path.join(folder, 'package.json'), lines)
        await shell(folder, 'npm install')
        await assertHealthy(folder)
      })
    }

    test('a vue-demi whose install script has not run', async () => {
      const folder = await app({ ...SWITCHED, store: '1.0.0' }, withoutScripts)
      await assertCured(folder, [/vue-demi is stale: it is set up for another Vue/])
    })

    test('a vue-demi that was set up for vca', async () => {
      const folder = await app({ vue: '2.6.14', [VCA]: '^1.7.2', 'vue-demi': '0.14.10' })
      const demi = path.join(folder, 'node_modules/vue-demi')
      await shell(demi, 'node bin/vue-demi-fix.js')
      const forVca = ['index.mjs', 'index.cjs'].map((name) => [name, fs.readFileSync(path.join(demi, 'lib', name))])
      editJson(path.join(folder, 'package.json'), `"dependencies": { "${VCA}": "${ALIAS}" }`)
      await shell(folder, `${installCommand(manager)} ${withoutScripts}`)
      // npm leaves these files as they were. The others may install vue-demi anew.
      for (const [name, text] of forVca) {
        fs.rmSync(path.join(demi, 'lib', name))
        fs.writeFileSync(path.join(demi, 'lib', name), text)
      }
      await assertCured(folder, [/vue-demi is stale: it was set up for another plugin/, /lacks configure, /])
    })

    test('the old Nuxt package, after which npx finds the command through the stand-in', async () => {
      const folder = await app({ vue: '2.6.14', [NUXT]: '^0.32.0' })
      await assertCured(folder, [/The old @nuxtjs\/composition-api is installed/])
      assert.match(await shell(folder, 'npx --offline vue2-composition doctor'), /No problems found/)
    })

    test('a site on the old Nuxt package, with vue-demi', async () => {
      const folder = await app({ vue: '2.6.14', nuxt: '2.15.8', [NUXT]: '^0.32.0', store: '1.0.0' })
      await assertCured(folder, [/The old @nuxtjs\/composition-api is installed[^]*vue-demi-fix/])
    })

    test('a site on the old Nuxt package, with vue-demi, a library that brings vca, and Vue 2.7', async () => {
      const libraries = { store: '1.0.0', 'ui-kit': '1.0.0' }
      const folder = await app({ vue: '^2.6.14', nuxt: '2.15.8', [NUXT]: '^0.32.0', ...libraries }, withoutPeers)
      await assertCured(folder, [/The old @nuxtjs/, /The real @vue\/composition-api/])
    })

    test('a site that has nuxt-vite', async () => {
      const folder = await app({ vue: '2.6.14', nuxt: '2.15.8', [NUXT]: STAND_IN, 'nuxt-vite': '0.3.5' })
      await assertCured(folder, [/nuxt-vite is not supported[^]*out of buildModules/])
    })

    test('a project with vue-demi that has not switched yet', async () => {
      const folder = await app({ vue: '2.6.14', [VCA]: '^1.7.2', store: '1.0.0' })
      await assertCured(folder, [/The real @vue\/composition-api is installed[^]*vue-demi-fix/])
    })

    test('a library on Vue 3 that tests on an alias of Vue 2.6 stays switched to it', async () => {
      const dependencies = { vue: '3.5.0', vue2: 'npm:vue@2.6.14', [VCA]: '^1.7.2', 'vue-demi': '0.14.10' }
      const folder = await install(manager, { dependencies }, { files: { '.npmrc': 'legacy-peer-deps=true' } })
      await shell(folder, 'node node_modules/vue-demi/bin/vue-demi-switch.js 2 vue2')
      await assertCured(folder, [/The real @vue\/composition-api is installed/, /Found 1 problem/])
      assert.equal(await shell(folder, `node -p "require('vue-demi').Vue2.version"`), '2.6.14\n')
    })

    test('an override of the project that holds Vue at 2.7', async () => {
      const overrides = { vue: '2.7.16' }
      const field = { npm: { overrides }, pnpm: { pnpm: { overrides } } }[manager] ?? { resolutions: overrides }
      const folder = await install(
        manager,
        { dependencies: { ...SWITCHED, ...overrides }, ...field },
        { flags: withoutPeers },
      )
      await assertCured(folder, [/Vue is 2.7.16, not 2.6/])
    })

    test('a real vca beside the Nuxt stand-in', async () => {
      const folder = await app({ vue: '2.6.14', [NUXT]: STAND_IN, 'pinned-kit': '1.0.0' })
      await assertCured(folder, [/brought by pinned-kit/])
    })

    test('a workspace, from a member, beside an app on Vue 3', async () => {
      const folder = await installWorkspace(manager, {
        shop: { dependencies: { ...SWITCHED, buttons: '1.0.0' } },
        buttons: { dependencies: { 'pinned-kit': '1.0.0', chart: '1.0.0', vue: '2.6.14' } },
        site: { dependencies: { vue: '3.5.0' } },
      })
      const patterns = [
        /brought by pinned-kit 1.0.0/,
        /Set in package.json/,
        new RegExp(`commands start from ${folder}\\.`),
      ]
      await assertCured(folder, patterns, path.join(folder, 'packages/shop'))
      assert.equal(await shell(path.join(folder, 'packages/site'), `node -p "require('vue').version"`), '3.5.0\n')
    })

    test('a workspace, from its root, whose library is developed on another Vue', async () => {
      const folder = await installWorkspace(manager, {
        shop: { dependencies: { ...SWITCHED, buttons: '1.0.0' } },
        buttons: { peerDependencies: { vue: '^2.6.0' }, devDependencies: { vue: '2.6.12' } },
      })
      await assertCured(folder, [/two copies of Vue/, /Set in packages\/buttons\/package.json/])
    })
  })
}

describe("npm's other lock files", { concurrency: 2 }, () => {
  const manifest = { dependencies: { ...SWITCHED, dashboard: '1.0.0', chart: '1.0.0' } }
  const patterns = [/copies of Vue/, /The real @vue\/composition-api/]

  for (const lockVersion of [1, 2]) {
    test(`version ${lockVersion}`, async () => {
      await assertCured(await install('npm', manifest, { flags: `--lockfile-version ${lockVersion}` }), patterns)
    })
  }

  test('npm-shrinkwrap.json', async () => {
    const folder = await install('npm', manifest)
    await shell(folder, 'npm shrinkwrap')
    await assertCured(folder, patterns)
  })
})
