import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const check = (cwd) =>
  spawnSync(process.execPath, [path.resolve('scripts/packaging/manifest.js'), '--check'], { cwd, encoding: 'utf8' })

test('package.json and .gitignore follow the table of entries', () => {
  expect(check('.')).toMatchObject({ status: 0, stderr: '' })
})

test('a package.json that lacks an entry fails the check', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'entries-'))
  fs.copyFileSync('.gitignore', path.join(folder, '.gitignore'))
  const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  delete manifest.exports['./router']
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2) + '\n')
  const result = check(folder)
  fs.rmSync(folder, { recursive: true })
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^package.json differs/) })
})
