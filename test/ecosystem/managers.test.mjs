// The lines that docs/switching.md gives for each package manager, applied to a project that runs on vca.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { ALIAS, attempt, editJson, install, MANAGERS, shell, VCA } from '../doctor/projects.mjs'
import { root, version, writeFiles } from '../support/fixtures.mjs'

const PAGE = fs.readFileSync(path.join(root, 'docs/switching.md'), 'utf8')

// As tdesign-vue does, ui-kit lists vca under its dependencies and installs it. Its setup needs the current instance.
const APP = `
const Vue = require('vue')
const api = require('${VCA}')
const kit = require('ui-kit')
Vue.use(api.default).use(kit)
console.log(api.version, new Vue(kit.Widget).size)`

/** The package.json lines and the command under a manager's heading. */
function stepsFor(manager) {
  const section = PAGE.slice(PAGE.search(new RegExp(`^### ${manager}\\b`, 'm')))
  const [, lines] = /```json\n\{([^]*?)\}\n```/.exec(section)
  const [, command] = /```sh\n(.*)\n/.exec(section)
  return { lines, command }
}

for (const manager of MANAGERS) {
  test(`with ${manager}, a library that depends on vca gets us too`, async () => {
    const folder = await install(manager, { dependencies: { vue: '2.6.14', [VCA]: '^1.7.2', 'ui-kit': '1.0.0' } })
    writeFiles(folder, { 'app.js': APP })
    assert.equal(await shell(folder, 'node app.js'), '1.7.2 large\n')

    const { lines, command } = stepsFor(manager)
    editJson(path.join(folder, 'package.json'), lines)
    await shell(folder, command)
    assert.equal(await shell(folder, 'node app.js'), `${version} large\n`)
    assert.match(await shell(folder, 'npx --offline vue2-composition doctor'), /No problems found/)
  })
}

for (const [manager, field] of [
  ['yarn', 'resolutions'],
  ['pnpm', 'pnpm.overrides'],
]) {
  test(`with ${manager} and no override, the error names "${field}"`, async () => {
    const folder = await install(manager, { dependencies: { vue: '2.6.14', [VCA]: ALIAS, 'ui-kit': '1.0.0' } })
    const { output } = await attempt(writeFiles(folder, { 'app.js': APP }), 'node app.js')
    const complaint = output.split('\n').find((line) => line.includes(`Another ${VCA} is already installed`))
    assert.ok(complaint.includes(`"${field}"`) && complaint.includes(`"${VCA}": "${ALIAS}"`), complaint)
  })
}
