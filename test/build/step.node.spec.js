import fs from 'node:fs'
import path from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse } from 'acorn'
import { parseComponent } from 'vue-template-compiler'
import * as vue3 from 'vue3'
import { readComponent } from '../../src/build/step/component'
import { compileModule } from '../../src/build/step/module'
import { writeShell } from '../../src/build/step/shell'
import { finishStyle } from '../../src/build/step/style'
import { makeProject } from './support'

const emptyProject = makeProject()

const read = (source, { root = emptyProject, ...settings } = {}) =>
  readComponent(source, path.join(root, 'src/My.vue'), { root, isProduction: false, isIncluded: false, ...settings })

const compile = (source, settings, target) =>
  compileModule(read(source, settings), { assetUrls: false, watch() {}, ...target })

/** Runs the module on Vue 3.5 itself, and gives its exports. */
function evaluate(source, settings, target) {
  const exports = {}
  new Function('exports', 'require', compile(source, settings, { isCommonJs: true, ...target }).code)(
    exports,
    () => vue3,
  )
  return exports
}

/** The root vnode that an inlined template gives. */
function rootOf(template, script = '', settings) {
  const source = `<script setup>${script}</script><template>${template}</template>`
  return evaluate(source, { isProduction: true, ...settings }).default.setup({}, {})({}, [])
}

const lines = (...texts) => texts.join('\n')

describe('which files are ours', () => {
  test.each([
    '<script setup>1</script>',
    '<script setup></script>',
    `<script lang="ts" generic="T extends Array<string>"\n  setup\n>1</script>`,
    '<script>1</script><script setup="">1</script>',
  ])('%j is', (source) => expect(read(source)).toBeDefined())

  test.each([
    '<script>export default { setup() {} }</script>',
    '<!--\n<script setup>\n-->\n<template><p /></template>',
    '<script>const sample = `\n<script setup>`</script>',
    '<script data-setup title="a setup b">1</script>',
    '<template functional><p>{{ "<script setup>" }}</p></template>',
  ])('%j is not', (source) => expect(read(source)).toBeUndefined())

  test('one that `include` names is, with no script', () => {
    const { default: options } = evaluate('<template><p>{{ a?.b }}</p></template>', { isIncluded: true })
    expect(options.render({ a: { b: 'text' } }, []).children).toBe('text')
  })
})

describe('the compiler', () => {
  const root = makeProject({ 'node_modules/@vue/compiler-sfc/package.json': { version: '2.7.16' } })

  test('of a wrong version is refused, with the command that mends it', () => {
    expect(() => read('<script setup></script>', { root })).toThrow(
      /My\.vue needs @vue\/compiler-sfc 3\.5, but version 2\.7\.16 is installed\. Run: \w+ \w+ -D @vue\/compiler-sfc@3\.5$/,
    )
  })

  test('is not needed for an old file', () => expect(read('<script></script>', { root })).toBeUndefined())
})

describe.each([false, true])('with isProduction %s', (isProduction) => {
  test.each([
    ['a tag that is never closed', '<template>\n<p>\n</template>\n<script setup></script>', '2:1: Element is missing'],
    ['a template that is never closed', '<template>\n<p />\n<script setup></script>', '1:1: Element is missing'],
    ['a misplaced directive', '<script setup>1</script>\n<template>\n<p v-else />\n</template>', '3:1: v-else'],
    ['a broken expression', '<script setup>1</script>\n<template>\n{{ a + }}</template>', '3:4: Error parsing'],
    ['a broken script', '<template />\n<script setup>\nconst = 1\n</script>', '3:7: [vue/compiler-sfc] Unexpected'],
    [
      'a misused macro',
      '<script setup>\ndefineProps()\ndefineProps()\n</script>',
      '3:1: [@vue/compiler-sfc] duplicate',
    ],
    ['an await', '\n<script setup>\nconst a = await b\n</script>', '3:11: A top-level await'],
    ['a for await', '<script setup>\nif (a) {\n  for await (b of c);\n}\n</script>', '3:3: A top-level await'],
    ['another language', '<script setup lang="coffee">\na = 1\n</script>', '1:29: A script must be'],
  ])('%s fails, with its place and its cause', (_, source, message) => {
    expect(() => compile(source, { isProduction })).toThrow(`src/My.vue:${message}`)
  })

  test('an await inside a function is fine', () => {
    const source = '<script setup>const load = async () => await 1; const o = { async m() { await 1 } }</script>'
    expect(evaluate(source, { isProduction }).default.__name).toBe('My')
  })

  test.each(['inScript', 'inTemplate'])('the map leads %s to its own line', (name) => {
    const source = lines(
      '<template>',
      '  <p>{{ inTemplate?.() }}</p>',
      '</template>',
      '<script setup lang="ts">',
      'interface Unused {',
      '}',
      'const a: number = inScript()',
      '</script>',
    )
    const { code, map } = compile(source, { isProduction }, { lowersSyntax: true })
    const find = (text) => text.split('\n').findIndex((line) => line.includes(name))
    const position = { line: find(code) + 1, column: code.split('\n')[find(code)].indexOf(name) }
    expect(originalPositionFor(new TraceMap(map), position).line).toBe(find(source) + 1)
    expect(map.sourcesContent).toEqual([source])
  })

  test("webpack 4's parser takes TypeScript and newer syntax", () => {
    const source = lines(
      '<script setup lang="ts">enum E { a }; class C { n: number = 1_000 }; const c = new C() satisfies C</script>',
      '<template>{{ (c as C)?.n ?? E.a }}</template>',
    )
    const { code } = compile(source, { isProduction }, { lowersSyntax: true })
    expect(parse(code, { ecmaVersion: 2019, sourceType: 'module' }).type).toBe('Program')
  })
})

test('a plain script beside it keeps its exports and its options', () => {
  const source = '<script>export const n = 1; export default { inheritAttrs: false }</script><script setup>1</script>'
  expect(evaluate(source)).toMatchObject({ n: 1, default: { inheritAttrs: false } })
})

test('with inlining off, `setup` gives its variables in production too', () => {
  const source = '<script setup>let a = 1</script><template>{{ a }}</template>'
  const { default: options } = evaluate(source, { isProduction: true }, { inlinesTemplates: false })
  expect(options.setup({}, { expose() {} }).a).toBe(1)
})

test('JSX becomes calls of h', () => {
  const source = '<script lang="tsx">export default { render: () => <p id="a">{1 as number}</p> }</script>'
  expect(evaluate(source, { isIncluded: true }).default.render()).toMatchObject({ type: 'p', props: { id: 'a' } })
})

test('a custom element is no component', () => {
  expect(rootOf('<ion-icon />', '', { customElements: /^ion-/ }).type).toBe('ion-icon')
})

test('a template language that is missing is named, with the command that installs it', () => {
  expect(() => compile('<script setup></script><template lang="pug">p</template>')).toThrow(
    /needs pug\. Run: .* -D pug/,
  )
})

describe('types from another file', () => {
  const source = `<script setup lang="ts">import type { P } from './types'; defineProps<P>()</script>`

  test('are read again after a change', () => {
    const root = makeProject({ 'src/types.ts': 'export type P = { a: string }' })
    expect(Object.keys(evaluate(source, { root }).default.props)).toEqual(['a'])
    fs.writeFileSync(path.join(root, 'src/types.ts'), 'export type P = { b: string }')
    fs.utimesSync(path.join(root, 'src/types.ts'), 1, 1)
    expect(Object.keys(evaluate(source, { root }).default.props)).toEqual(['b'])
  })

  test('are watched even when they have an error', () => {
    const root = makeProject({ 'src/types.ts': 'export type P = {' })
    const watched = []
    expect(() => compile(source, { root }, { watch: (file) => watched.push(file) })).toThrow(/^src\/My\.vue/)
    expect(watched).toEqual([path.join(root, 'src/types.ts')])
  })
})

describe('.native', () => {
  const script = 'const Old = {}, name = "focus", heard = globalThis.heard = []'
  const propsOf = (attributes) => Object.keys(rootOf(`<Old ${attributes} />`, script).props)

  test.each([
    ['@click.native="1"', ['nativeOnClick']],
    ['@click.native.once.capture="1"', ['nativeOnClickOnceCapture']],
    ['@click.native.right="1"', ['nativeOnContextmenu']],
    ['@[name].native="1"', ['nativeOnFocus']],
    ['@click="1" @click.native="2"', ['onClick', 'nativeOnClick']],
  ])('%s gives %j', (attributes, names) => expect(propsOf(attributes)).toEqual(names))

  test('keeps each handler of one event', () => {
    const listeners = ['a', 'b', 'c'].map((key) => `@keyup.${key}.native="heard.push('${key}')"`).join(' ')
    const handlers = rootOf(`<Old ${listeners} />`, script).props.nativeOnKeyup
    for (const key of ['c', 'a']) handlers.forEach((handler) => handler({ key }))
    expect(globalThis.heard).toEqual(['c', 'a'])
  })

  test('means nothing on an element', () => {
    expect(Object.keys(rootOf('<p @click.native="1" />').props)).toEqual(['onClick'])
  })
})

describe('the shell', () => {
  const source = lines(
    '<template><p /></template>',
    '<script setup>',
    '</script>',
    '<i18n locale="en">{}</i18n>',
    '<style scoped lang="scss">',
    'p :deep(a) { color: v-bind(colour) }',
    '</style>',
  )
  const shellOf = (text) => writeShell(read(text), 'export default {}')

  test('keeps a style on its own line', () => {
    expect(shellOf(source).split('\n')[5]).toBe(source.split('\n')[5])
  })

  test("hides `scoped` from Vue 2's tools, and keeps the language", () => {
    const [{ scoped, lang }] = parseComponent(shellOf(source)).styles
    expect({ scoped, lang }).toEqual({ scoped: undefined, lang: 'scss' })
  })

  test('hands a custom block on', () => {
    const [block] = parseComponent(shellOf(source)).customBlocks
    expect(block).toMatchObject({ type: 'i18n', attrs: { locale: 'en' }, content: '{}' })
  })

  test("gives its styles the module's scope", () => {
    const [{ attrs, content }] = parseComponent(shellOf(source)).styles
    const style = { css: content, file: 'My.vue', query: new URLSearchParams(attrs) }
    const { code } = finishStyle(style, { root: emptyProject, isProduction: false })
    expect(code).toContain(`p[${evaluate(source).default.__scopeId}] a`)
  })
})

test('a broken style fails, with its place and its cause', () => {
  const style = { css: '\n\np {', file: path.join(emptyProject, 'My.vue'), query: new URLSearchParams() }
  expect(() => finishStyle(style, { root: emptyProject })).toThrow('My.vue:3:1: Unclosed block')
})
