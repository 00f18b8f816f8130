// How the doctor reads a project, on folders that no package manager made.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import { makeFolder, root, writeFiles } from '../support/fixtures.mjs'
import { assertHealthy, assertSays, installed, project, SWITCHED, VCA, withRealVca } from './folders.mjs'

describe('the command line', () => {
  test('prints its usage on request', () => assertSays(root, 0, /^Usage/, ['--help']))
  test('refuses another command', () => assertSays(root, 2, /^Usage/, ['nurse']))
  test('refuses an unknown option', () => assertSays(root, 2, /^Usage/, ['doctor', '--fix']))
  test('takes a folder', () => assertSays(root, 0, /No problems found/, ['doctor', project()]))
  test('works from a subfolder', () => assertHealthy(path.join(project({}, { 'src/main.js': '' }), 'src')))

  test('changes nothing', () => {
    const folder = withRealVca()
    const snapshot = () =>
      fs.readdirSync(folder, { recursive: true }).map((name) => [name, fs.statSync(path.join(folder, name)).mtimeMs])
    const before = snapshot()
    assertSays(folder, 1, /Found 1 problem/)
    assert.deepEqual(snapshot(), before)
  })
})

describe('a project that cannot be checked', () => {
  const only = (files) => writeFiles(makeFolder(), files)

  test('is not there', () => assertSays(root, 2, /^There is no folder .*missing/, ['doctor', 'missing']))
  test('has no package.json', () => assertSays(makeFolder(), 2, /^There is no package.json in /))
  test('has a broken package.json', () =>
    assertSays(only({ 'package.json': '{' }), 2, /package.json is not valid JSON/))
  test('has workspaces that are no list of folders', () =>
    assertSays(
      only({ 'package.json': { workspaces: { packages: 'apps/*' } } }),
      2,
      /^"workspaces" in .* is not a list/,
    ))
  test('has a broken pnpm-workspace.yaml', () =>
    assertSays(only({ 'package.json': {}, 'pnpm-workspace.yaml': 'packages: [a' }), 2, /yaml is not valid YAML/))
  test("uses Plug'n'Play", () => assertSays(only({ 'package.json': {}, '.pnp.cjs': '' }), 2, /Plug'n'Play/))

  test('has nothing installed', () => {
    const folder = only({ 'package.json': { dependencies: SWITCHED }, 'yarn.lock': '', 'node_modules/.cache/a': '' })
    assertSays(folder, 2, /^Nothing is installed in .*Run "yarn install" first/)
  })
})

describe('findings', () => {
  test('a dependency that is declared but not installed', () => {
    assertSays(project({ 'vue-server-renderer': '2.6.14' }), 1, /package.json asks for vue-server-renderer/)
  })

  test('a library that is declared but not installed, beside the other findings', () => {
    const folder = project({ pinia: '^3' }, installed('vue-template-compiler', '2.6.12'))
    assertSays(folder, 1, /package.json asks for pinia[^]*"overrides": { "vue": "\$vue" }[^]*Found 2 problems/)
  })

  test('a project with neither plugin', () => {
    const folder = writeFiles(makeFolder(), {
      'package.json': { dependencies: { vue: '2' } },
      ...installed('vue', '2.6.14'),
    })
    assertSays(folder, 1, /vue2-composition is not installed[^]*"npm:vue2-composition@/)
  })

  test('Vue 2.5', () => assertSays(project({}, installed('vue', '2.5.22')), 1, /Vue is 2.5.22, not 2.6/))

  test('a compiler that no package.json asks for', () => {
    assertSays(project({}, installed('vue-template-compiler', '2.6.12')), 1, /which no package.json asks for/)
  })

  test('the real vca under another name', () => {
    const folder = project({ old: `npm:${VCA}@1.7.2` }, installed('old', '1.7.2', { name: VCA }))
    assertSays(folder, 1, /Remove from package.json:\s+"dependencies": {\s+"old"/)
  })

  test('us under both names', () => {
    const folder = project({ 'vue2-composition': '^1.9.0' }, installed('vue2-composition', '1.9.0'))
    assertSays(folder, 1, /second copy[^]*Remove from package.json:\s+"dependencies": {\s+"vue2-composition"/)
  })

  test("us under the old Nuxt package's name", () => {
    const name = '@nuxtjs/composition-api'
    const folder = project({ [name]: 'npm:vue2-composition' }, installed(name, '1.9.0', { name: 'vue2-composition' }))
    assertSays(folder, 1, /vue2-composition is installed as @nuxtjs[^]*"npm:nuxt2-composition@/)
  })

  describe("a vue-demi that cannot find us, since we are not under vca's name", () => {
    const withStoreFor = (vue, files) =>
      writeFiles(makeFolder(), {
        'package.json': { dependencies: { vue: '2.6.14', 'vue2-composition': '^1.9.0', store: '1' } },
        'yarn.lock': '',
        ...installed('vue', '2.6.14'),
        ...installed('vue2-composition', '1.9.0'),
        ...installed('store', '1.0.0', { dependencies: { 'vue-demi': '*' }, peerDependencies: { vue } }),
        ...installed('vue-demi', '0.14.10'),
        ...files,
      })

    test('needs that name', () => {
      const remedy = /vue-demi cannot find[^]*"@vue\/composition-api": "npm:vue2-composition@\^1.9.0"(?![^]*-switch)/
      assertSays(withStoreFor('^2.6.0'), 1, remedy)
    })
    test("has the bundler's alias renamed too, in the files that it lists", () => {
      const files = { 'vue.config.js': "alias.set('vue$', 'vue2-composition/vue')", 'other.js': '' }
      assertSays(withStoreFor('^2.6.0', files), 1, /aliases, such as "vue2-composition\/vue".*is in vue.config.js\./)
    })
    test('has the new name in the advice of another finding', () => {
      const files = { 'node_modules/.package-lock.json': {} }
      assertSays(withStoreFor('^3.5.0', files), 1, /must also alias "vue" to "@vue\/composition-api\/vue"/)
    })
    test('can be switched instead, beside a library for Vue 3', () => {
      assertSays(withStoreFor('^3.5.0'), 1, /"postinstall": "vue-demi-switch 3"/)
    })
  })
})

describe('what is no finding', () => {
  test('packages that depend on each other', () => {
    const [a, b] = [{ dependencies: { b: '1' } }, { dependencies: { a: '1' } }]
    assertHealthy(project({ a: '1' }, installed('a', '1.0.0', a), installed('b', '1.0.0', b)))
  })

  test('development and optional dependencies that were left out', () => {
    const dependencies = { ...SWITCHED, fsevents: '2' }
    const manifest = { dependencies, optionalDependencies: { fsevents: '2' }, devDependencies: { jest: '30' } }
    assertHealthy(project({}, { 'package.json': manifest }))
  })

  test('another Vue under another name', () => {
    assertHealthy(project({ vue3: 'npm:vue@3' }, installed('vue3', '3.5.0', { name: 'vue' })))
  })

  test('the copy that yarn 4 puts inside an aliased package', () => {
    assertHealthy(project({}, installed(`${VCA} > vue2-composition`, '1.9.0')))
  })

  test('the Vue of a documentation tool', () => {
    const tool = installed('vitepress', '1.0.0', { dependencies: { vue: '^3.4.0' } })
    assertHealthy(project({ vitepress: '1' }, tool, installed('vitepress > vue', '3.5.0')))
  })

  test('a vue-demi that a script switches to Vue 3 on purpose', () => {
    const dependencies = { ...SWITCHED, 'vue-demi': '*' }
    const files = { ...installed('vue-demi', '0.14.10'), 'node_modules/vue-demi/lib/index.mjs': "export * from 'vue'" }
    assertSays(project(dependencies, files), 1, /vue-demi is stale/)
    assertHealthy(
      project({}, files, { 'package.json': { dependencies, scripts: { postinstall: 'vue-demi-switch 3' } } }),
    )
  })
})

describe('a library on Vue 3 that tests on an alias of Vue 2', () => {
  const dependencies = { ...SWITCHED, vue: '3', vue2: 'npm:vue@2', 'vue-demi': '*' }
  const library = (version, demiModule, scripts) =>
    project(
      {},
      installed('vue', '3.2.37'),
      installed('vue2', version, { name: 'vue' }),
      installed('vue-demi', '0.14.10'),
      {
        'package.json': { dependencies, scripts },
        'node_modules/vue-demi/lib/index.mjs': demiModule,
      },
    )
  const SWITCHED_MODULE = `import Vue from 'vue2'\nexport * from '${VCA}'`

  test('is judged by the Vue that vue-demi is switched to', () => {
    assertSays(library('2.6.14', SWITCHED_MODULE), 0, /gets vue 2.6.14/)
  })
  test('or by the one that a script switches it to', () => {
    assertHealthy(library('2.6.14', "export * from 'vue'", { test: 'vue-demi-switch 2 vue2 && jest' }))
  })
  test('has the alias corrected, and its Vue 3 left alone', () => {
    assertSays(library('2.7.16', SWITCHED_MODULE), 1, /"dependencies": {\s+"vue2": "npm:vue@2.6.14"\s+}/)
  })
})

describe("a library's peer range for Vue", () => {
  const withPeer = (vue, ...files) =>
    project({ store: '1' }, installed('store', '1.0.0', { peerDependencies: { vue } }), ...files)
  const overriding = (overrides) => ({ 'package.json': { dependencies: { ...SWITCHED, store: '1' }, overrides } })

  for (const range of ['^3.5.11', '^2.7.0 || ^3.2.0', '>= 3', '3.x', '>=2.7 <4']) {
    test(`${range} needs an override`, () => assertSays(withPeer(range), 1, /has no override/))
  }
  for (const range of ['^2.6.14 || ^3.5.11', '^2.0.0', '>=2.5.0 <3', '<4', '*', '2.x']) {
    test(`${range} needs none`, () => assertHealthy(withPeer(range)))
  }

  test("an override under the library's name serves", () =>
    assertHealthy(withPeer('^3', overriding({ store: { vue: '$vue' } }))))
  test('one under another name does not', () =>
    assertSays(withPeer('^3', overriding({ other: { vue: '$vue' } })), 1, /has no override/))
  test('legacy-peer-deps serves', () => assertHealthy(withPeer('^3', { '.npmrc': 'legacy-peer-deps=true' })))
})

describe('the package manager', () => {
  const PNPM_11 = { 'node_modules/.modules.yaml': 'packageManager: pnpm@11.0.0' }
  const IN_YAML =
    /Set in pnpm-workspace.yaml:\n {4}overrides:\n {6}"@vue\/composition-api": "npm:vue2-composition@\^1.9.0"/

  test('is known by its lock file', () => assertSays(withRealVca({ 'yarn.lock': '' }), 1, /"resolutions"/))

  test('is the one that installed, whatever lock files there are', () => {
    assertSays(withRealVca({ 'yarn.lock': '', 'node_modules/.package-lock.json': {} }), 1, /"overrides"[^]*npm install/)
  })

  test('pnpm 11 has its overrides in pnpm-workspace.yaml', () => assertSays(withRealVca(PNPM_11), 1, IN_YAML))

  test('so has a project that keeps some there already', () => {
    assertSays(withRealVca({ 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': 'overrides:\n  a: 1\n' }), 1, IN_YAML)
  })
})

describe('the members of a workspace', () => {
  const MEMBERS = ['apps/shop', 'apps/old', 'libs/ui/buttons']
  const manifests = Object.fromEntries(MEMBERS.map((folder) => [`${folder}/package.json`, { dependencies: SWITCHED }]))
  const ALL_BUT_OLD =
    /\n\n {2}apps\/shop\/package.json gets .*\n {2}libs\/ui\/buttons\/package.json gets .*\n\nNo problems/

  for (const [form, files] of Object.entries({
    'a list': { 'package.json': { workspaces: ['./apps/*', '!apps/old', 'libs/**', 'package.json/*'] } },
    "yarn's object": { 'package.json': { workspaces: { packages: ['apps/{shop,admin}', 'libs/*/*'] } } },
    'YAML with dashes': {
      'pnpm-workspace.yaml': "packages:\n  # Apps\n  - apps/s*\n  - 'libs/**' # all\nother:\n  - apps/old\n",
    },
    'YAML with a quoted key and Windows line ends': {
      'pnpm-workspace.yaml': '"packages":\r\n- apps/shop/\r\n- libs/**\r\n',
    },
    'YAML with brackets': { 'pnpm-workspace.yaml': 'packages: ["apps/shop", libs/**]' },
  })) {
    test(`are read from ${form}`, () =>
      assertSays(project({}, { 'package.json': {} }, manifests, files), 0, ALL_BUT_OLD))
  }
})
