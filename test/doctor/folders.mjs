// Projects that are written as folders, with no package manager.

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { makeFolder, root, writeFiles } from '../support/fixtures.mjs'

export const VCA = '@vue/composition-api'
export const SWITCHED = { vue: '2.6.14', [VCA]: 'npm:vue2-composition@^1.9.0' }

/** The package.json of what is installed at a path, where `>` stands for a nested node_modules. */
export function installed(place, version, fields) {
  const names = place.split(' > ')
  return { [`node_modules/${names.join('/node_modules/')}/package.json`]: { name: names.at(-1), version, ...fields } }
}

/** A project that has switched, with more dependencies and files. */
export function project(dependencies, ...files) {
  const manifest = { 'package.json': { dependencies: { ...SWITCHED, ...dependencies } } }
  const packages = [installed('vue', '2.6.14'), installed(VCA, '1.9.0', { name: 'vue2-composition' })]
  return writeFiles(makeFolder(), Object.assign(manifest, ...packages, ...files))
}

export const withRealVca = (...files) =>
  project(
    { kit: '1' },
    installed('kit', '1.0.0', { dependencies: { [VCA]: '1.7.2' } }),
    installed(`kit > ${VCA}`, '1.7.2'),
    ...files,
  )

export function assertSays(cwd, status, pattern, args = ['doctor']) {
  const result = spawnSync(process.execPath, [path.join(root, 'dist/cli.js'), ...args], { cwd, encoding: 'utf8' })
  assert.match(result.stdout + result.stderr, pattern)
  assert.equal(result.status, status)
}

export const assertHealthy = (folder) => assertSays(folder, 0, /No problems found/)
