import { aliasesForExports } from '../../../src/nuxt/module/exportsMap'

const aliasesOf = (manifest, isServer = false) => aliasesForExports({ name: 'lib', folder: '/lib', manifest }, isServer)

test('each entry point that only `exports` names gets an exact alias', () => {
  const exports = { '.': { types: './a.d.ts', import: './a.mjs' }, './more': './dist/more.js' }
  expect(aliasesOf({ exports })).toEqual({ lib$: '/lib/a.mjs', 'lib/more$': '/lib/dist/more.js' })
})

test('`exports` may be the main entry alone', () => {
  expect(aliasesOf({ exports: './a.js' })).toEqual({ lib$: '/lib/a.js' })
})

test('the server and the browser each get their own file', () => {
  const exports = { node: { import: './node.mjs' }, default: './web.mjs' }
  expect(aliasesOf({ exports }, true)).toEqual({ lib$: '/lib/node.mjs' })
  expect(aliasesOf({ exports })).toEqual({ lib$: '/lib/web.mjs' })
})

test('a main entry that webpack finds by itself is left alone', () => {
  expect(aliasesOf({ module: './a.js', exports: './a.js' })).toEqual({})
})
