import path from 'node:path'
import { findExported } from '../../src/build/project/exportsMap'
import { makeProject } from './support'

function find(request, exports, conditions = ['browser', 'import']) {
  const root = makeProject({ 'node_modules/@kit/lib/package.json': { exports } })
  const file = findExported(request, root, conditions)
  return file && path.relative(path.join(root, 'node_modules/@kit/lib'), file)
}

test('each entry point that `exports` names is found', () => {
  const exports = { '.': { types: './a.d.ts', import: './a.mjs' }, './more': './dist/more.js' }
  expect(find('@kit/lib', exports)).toBe('a.mjs')
  expect(find('@kit/lib/more', exports)).toBe('dist/more.js')
})

test('`exports` may be the main entry alone', () => {
  expect(find('@kit/lib', './a.js')).toBe('a.js')
})

test('an entry point may be a pattern', () => {
  expect(find('@kit/lib/icons/cup', { './icons/*': './dist/*.mjs' })).toBe('dist/cup.mjs')
})

test('the server and the browser each get their own file', () => {
  const exports = { node: { import: './node.mjs' }, default: './web.mjs' }
  expect(find('@kit/lib', exports, ['node', 'import'])).toBe('node.mjs')
  expect(find('@kit/lib', exports)).toBe('web.mjs')
})

test.each([
  ['a path that is not exported', '@kit/lib/hidden', './a.js'],
  ['a package with no `exports`', '@kit/lib', undefined],
  ['a package that is not installed', 'absent', './a.js'],
  ['a relative path', './lib', './a.js'],
])('%s is left to the tool', (_, request, exports) => {
  expect(find(request, exports)).toBeUndefined()
})
