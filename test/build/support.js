import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const folders = []

afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })))

/** Makes a folder with these files. What is not a string is written as JSON. */
export function makeProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vue2-composition-')))
  folders.push(root)
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    fs.writeFileSync(path.join(root, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return root
}
