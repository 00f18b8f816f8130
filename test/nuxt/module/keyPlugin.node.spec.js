import { transformSync } from '@babel/core'
import keyPlugin from '../../../src/nuxt/module/keyPlugin'

const transform = (code, filename = '/app/a.js') =>
  transformSync(code, { filename, configFile: false, plugins: [[keyPlugin, { rootDir: '/app' }]] }).code
const keysIn = (...args) => transform(...args).match(/(?<=autoKey: ")\w+/g) ?? []
const IMPORT = "import { ssrRef } from 'vue2-composition/nuxt';"

test.each([
  "import { ssrRef as r } from '@nuxtjs/composition-api'; r(...args)",
  "import * as api from 'vue2-composition/nuxt'; api.useAsync(load)",
  "const { ssrRef: r } = require('@nuxtjs/composition-api'); r(1)",
  "const api = require('@nuxtjs/composition-api'); (0, api.useStatic)(load)",
  "import { ssrRef } from './reexports'; ssrRef(1)",
])('keys %s', (code) => expect(keysIn(code)).toHaveLength(1))

test.each([
  'function useAsync() {} useAsync(1)',
  `${IMPORT} function f(ssrRef) { ssrRef(1) }`,
  "import * as own from './own'; own.ssrRef(1)",
])('leaves alone %s', (code) => expect(keysIn(code)).toEqual([]))

test('keys differ by call and by file, and not by layout or query', () => {
  const code = `${IMPORT} ssrRef(ssrRef(1))`
  expect(new Set([...keysIn(code), ...keysIn(code, '/app/b.js')]).size).toBe(4)
  expect(keysIn(`// moved\n${code}`, '/app/a.js?vue&type=script')).toEqual(keysIn(code))
  expect(keysIn(code, '/app/node_modules/lib/cjs/index.js')).toEqual(
    keysIn(code, '/app/node_modules/lib/esm/index.mjs'),
  )
})
