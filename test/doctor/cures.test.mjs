// Each finding arises in a real install, and is gone once the printed remedy has been followed to the letter.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import { root, version } from '../support/fixtures.mjs'
import { ALIAS, attempt, editJson, install, installWorkspace, MANAGERS, shell, tarball, VCA } from './projects.mjs'

const SWITCHED = { vue: '2.6.14', [VCA]: ALIAS }
const NUXT = '@nuxtjs/composition-api'
const STAND_IN = `npm:nuxt2-composition@^${version}`

const doctor = (folder) => attempt(folder, `node ${JSON.stringify(path.join(root, 'dist/cli.js'))} doctor`)

async function follow(report, folder) {
  const commands = []
  for (const [, instruction, lines] of report.matchAll(/^ {2}(\S.*):\n((?: {4}.*\n)+)/gm)) {
    const [, verb, file] = /^(Set in|Remove from) (.*)/.exec(instruction) ?? []
    if (!verb) commands.push(...lines.trim().split(/\n */))
    else editJson(path.join(folder, file), lines, { remove: verb === 'Remove from' })
  }
  const isLastOfItsKind = (command, index) => commands.lastIndexOf(command) === index
  for (const command of commands.filter(isLastOfItsKind)) await shell(folder, command)
}

async function assertHealthy(folder) {
  const { status, output } = await doctor(folder)
  assert.match(output, /No problems found/)
  assert.equal(status, 0)
}

/** Asserts a report, follows it, and asserts that nothing is left to report. */
async function assertCured(folder, patterns, from = folder) {
  const { status, output } = await doctor(from)
  for (const pattern of patterns) assert.match(output, pattern)
  assert.equal(status, 1)
  await follow(output, folder)
  await assertHealthy(folder)
}

for (const manager of MANAGERS) {
  const app = (dependencies, flags) => install(manager, { dependencies }, flags)

  describe(manager, { concurrency: 2 }, () => {
    test('npx finds the command under the alias, and it passes a sound project', async () => {
      const folder = await app({ ...SWITCHED, 'vue-template-compiler': '2.6.14' })
      const output = await shell(folder, 'npx --offline vue2-composition doctor')
      assert.match(
        output,
        new RegExp(`installed with ${manager}\\.[^]*gets vue 2.6.14 and vue2-composition ${version}`),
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
      await shell(folder, `${manager} install`)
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
      const folder = await app(dependencies, manager === 'npm' ? '--legacy-peer-deps' : '')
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

    test('a library whose peer is Vue 2.7 or 3', async () => {
      const dependencies = { ...SWITCHED, 'modern-store': '1.0.0' }
      if (manager !== 'npm') return assertHealthy(await app(dependencies))
      const folder = await app(dependencies, '--legacy-peer-deps')
      await assertCured(folder, [/modern-store 1.0.0 asks for vue \^2.7.0 \|\| \^3.5.0/, /"vue": "\$vue"/])
    })

    if (manager === 'npm') {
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
      const folder = await app({ ...SWITCHED, store: '1.0.0' }, '--ignore-scripts')
      await assertCured(folder, [/vue-demi is stale: it is set up for another Vue/])
    })

    test('a vue-demi that was set up for vca', async () => {
      const folder = await app({ vue: '2.6.14', [VCA]: '^1.7.2', 'vue-demi': '0.14.10' })
      const demi = path.join(folder, 'node_modules/vue-demi')
      await shell(demi, 'node bin/vue-demi-fix.js')
      const forVca = ['index.mjs', 'index.cjs'].map((name) => [name, fs.readFileSync(path.join(demi, 'lib', name))])
      editJson(path.join(folder, 'package.json'), `"dependencies": { "${VCA}": "${ALIAS}" }`)
      await shell(folder, `${manager} install --ignore-scripts`)
      // npm leaves these files as they were. The other two may install vue-demi anew.
      for (const [name, text] of forVca) {
        fs.rmSync(path.join(demi, 'lib', name))
        fs.writeFileSync(path.join(demi, 'lib', name), text)
      }
      await assertCured(folder, [/vue-demi is stale: it was set up for another plugin/, /lacks configure, /])
    })

    test('the old Nuxt package, after which npx finds the command through the stand-in', async () => {
      const folder = await app({ vue: '2.6.14', [NUXT]: '^0.32.0' })
      await assertCured(folder, [/The old @nuxtjs\/composition-api is installed/, /Found 1 problem/])
      assert.match(await shell(folder, 'npx --offline vue2-composition doctor'), /No problems found/)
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
