import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { test } from 'node:test'
import ts from 'typescript'
import { root } from '../support/fixtures.mjs'
import { openWindow } from './window.mjs'

const read = (file) => fs.readFileSync(path.resolve(root, file), 'utf8')

/** Evaluates an ES module in a window, with one object for all of its imports. */
function loadModule(window, file, api, target) {
  const { outputText } = ts.transpileModule(read(file), { compilerOptions: { target, module: 'commonjs' } })
  const exported = {}
  window.Function('exports', 'require', outputText)(exported, () => api)
  return exported
}

test('the same composables tell the same story on us and on Vue 3.5', async () => {
  const stories = []
  for (const scripts of [
    ['node_modules/vue/dist/vue.js', 'dist/vue-composition-api.js'],
    ['node_modules/vue3/dist/vue.global.js'],
  ]) {
    const { window, problems } = openWindow()
    for (const script of scripts) window.eval(read(script))
    const { story } = loadModule(
      window,
      'test/ecosystem/composables.mjs',
      window.VueCompositionAPI ?? window.Vue,
      'es2020',
    )
    stories.push([...(await story('#app')), ...problems].join(', '))
  }
  const expected = 'join 0, leave 0, join 1, shows 2, leave 1, join 2, shows 7, shows 8, leave 2, unmounted'
  assert.deepEqual(stories, [expected, expected])
})

/** A CommonJS loader that evaluates in a window, for core-js. */
function requireIn(window, file, cache) {
  if (!cache.has(file)) {
    const module = { exports: {} }
    cache.set(file, module)
    const { resolve } = createRequire(file)
    window.Function(
      'module',
      'exports',
      'require',
      read(file),
    )(module, module.exports, (id) => requireIn(window, resolve(id), cache))
  }
  return cache.get(file).exports
}

test("the example's logic runs in an old realm, with the core-js modules that the docs name", async () => {
  const { window, problems } = openWindow()
  window.eval(`
    'Proxy Symbol Reflect Map Set WeakMap WeakSet Promise'.split(' ').forEach(function (name) { delete window[name] })
    ;[[Object, 'assign is entries values getOwnPropertySymbols'], [Array, 'from'], [Array.prototype, 'includes find findIndex fill'], [String.prototype, 'includes startsWith']]
      .forEach(function (pair) { pair[1].split(' ').forEach(function (name) { delete pair[0][name] }) })`)
  const cache = new Map()
  for (const [id] of read('docs/switching.md').matchAll(/core-js\/modules\/[\w.-]+/g))
    requireIn(window, createRequire(import.meta.url).resolve(id), cache)
  for (const script of ['node_modules/vue/dist/vue.js', 'dist/vue-composition-api.prod.js']) window.eval(read(script))
  assert.equal(window.eval('[typeof Proxy, typeof Symbol, typeof Reflect].join()'), 'undefined,undefined,undefined')

  const api = window.VueCompositionAPI
  const board = loadModule(window, 'examples/task-board/board.mjs', api, 'es5').createBoard()
  const tags = api.ref(new window.Set())
  let edits = 0
  api.watch(board.state, () => edits++)
  const vm = new window.Vue({
    el: '#app',
    setup: () => ({ state: board.state, progress: board.progress, tags }),
    template: '<p><i v-for="task in state.tasks">{{ task.title }} </i>{{ progress }}% {{ tags.size }}</p>',
  })
  for (const title of ['a', 'b', 'c']) board.add(title)
  board.update(2, { column: 'done' })
  board.remove(1)
  await api.nextTick()
  assert.equal(vm.$el.textContent, 'b c 50% 0')
  tags.value.add('x')
  await api.nextTick()
  assert.deepEqual([vm.$el.textContent, edits, problems], ['b c 50% 1', 1, []])
})
