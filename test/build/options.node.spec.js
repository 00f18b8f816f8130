import withVue3 from '../../src/build/jest'
import { checkOptions, isIncluded } from '../../src/build/options'
import { entryFor, mustStubDevtools } from '../../src/build/project/vueAlias'
import { makeProject } from './support'

describe('include', () => {
  const includes = (include) => isIncluded('/app (1)/src/new/pages/A.vue', include, '/app (1)')

  test.each([
    ['src/new'],
    ['./src/new/'],
    ['src/new/pages/A.vue'],
    ['/app (1)/src'],
    ['**/new/**'],
    ['src/**/*.vue'],
    [/\/new\//],
    [['x', /A/]],
  ])('%p takes the file', (include) => expect(includes(include)).toBe(true))

  test.each([['src/ne'], ['new'], ['src/new/*.vue'], [/old/], [[]]])('%p leaves it', (include) => {
    expect(includes(include)).toBe(false)
  })

  test('a global RegExp gives the same answer twice', () => {
    const pattern = /new/g
    expect(includes(pattern) && includes(pattern)).toBe(true)
  })
})

test.each([
  [{ includes: 'src' }, /no option "includes". The options are include, customElements/],
  [{ include: true }, /"include" must be a string, a RegExp or a list/],
  ['src', /must be an object/],
])('the options %j are refused', (options, message) => expect(() => checkOptions(options)).toThrow(message))

test.each([
  [undefined, 'vue'],
  ['vue/dist/vue.runtime.esm.js', 'vue'],
  ['vue2-composition/vue', 'vue'],
  ['vue/dist/vue.esm.js', 'vue-full'],
  ['vue2-composition/vue-full', 'vue-full'],
])("the app's own alias %s gives the entry %s", (alias, entry) => expect(entryFor(alias)).toBe(entry))

test.each([
  ['6.6.4', false, false],
  ['6.6.4', true, true],
  ['8.0.0', false, true],
])('with Devtools API %s and isProduction %s, the stub is used: %s', (version, isProduction, isStubbed) => {
  const root = makeProject({ 'node_modules/@vue/devtools-api/package.json': { version } })
  expect(mustStubDevtools(root, isProduction)).toBe(isStubbed)
})

describe("jest's configuration", () => {
  const rootDir = makeProject({
    'package.json': { dependencies: { modern: '1', plain: '1', other: '1' } },
    'node_modules/modern/package.json': { peerDependencies: { vue: '^3.5' }, dependencies: { helper: '1' } },
    'node_modules/helper/package.json': {},
    'node_modules/plain/package.json': {},
    'node_modules/other/package.json': {},
  })

  function transformed(config, options) {
    const ignored = new RegExp(withVue3({ rootDir, ...config }, options).transformIgnorePatterns.join('|'))
    return ['modern', 'helper', 'plain', 'other'].filter((name) => !ignored.test(`/app/node_modules/${name}/a.js`))
  }

  test("transforms Vue 3's libraries and what they depend on", () => {
    expect(transformed()).toEqual(['modern', 'helper'])
  })

  test('transforms a library on request', () => {
    expect(transformed({}, { libraries: 'plain' })).toEqual(['modern', 'helper', 'plain'])
  })

  test('still transforms what the app had asked for', () => {
    expect(transformed({ transformIgnorePatterns: ['node_modules/(?!other)'] })).toEqual(['modern', 'helper', 'other'])
  })

  test('keeps babel-jest where the app has named no transformer', () => {
    expect(Object.values(withVue3({ rootDir }).transform)).toContain('babel-jest')
  })

  test('needs `include` beside unplugin-vue2-script-setup', () => {
    const config = { rootDir, transform: { '\\.vue$': 'unplugin-vue2-script-setup/jest' } }
    expect(() => withVue3(config)).toThrow(/is active.*"include"/)
    expect(() => withVue3(config, { include: 'src/new' })).not.toThrow()
  })
})
