import { AsyncLocalStorage } from 'node:async_hooks'
import { transformSync } from '@babel/core'
import devalue from '@nuxt/devalue'
import fc from 'fast-check'
import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import { h, reactive, readonly, ref, reqRef, ssrRef, useAsync, useContext, useFetch, useMeta } from '../../src/nuxt'
import { setHost, wrapServerEntry } from '../../src/nuxt/app'
import { toSendable } from '../../src/nuxt/copy'
import { extendBabel } from '../../src/nuxt/module/babel'
import keyPlugin from '../../src/nuxt/module/keyPlugin'
import { StaticCache } from '../../src/nuxt/staticCache'
import { fileNameOf, readStatic, writeStatic } from '../../src/nuxt/staticFormat'
import { expectLogs, tick } from '../support'

describe('the transform', () => {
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

  test("the app's own Babel settings are kept", () => {
    const babel = {
      plugins: () => ['own', '@nuxtjs/composition-api/dist/babel-plugin'],
      presets: (_, preset) => [preset, 'other'],
    }
    extendBabel(babel, 'keys')
    expect([babel.plugins({}), babel.presets({}, ['/x/@nuxt/babel-preset-app/index.js', { corejs: 3 }])]).toEqual([
      ['keys', 'own'],
      [['/x/@nuxt/babel-preset-app/index.js', { corejs: 3, jsx: { compositionAPI: true } }], 'other'],
    ])
  })
})

describe('a request', () => {
  beforeEach(() =>
    setHost({ storage: new AsyncLocalStorage(), stateName: '__NUXT__', isGenerated: false, routerBase: '/' }),
  )

  /** Renders as Nuxt does, and returns what would become `window.__NUXT__`. */
  async function request(setup, components) {
    await tick()
    const context = { nuxt: {} }
    const app = await wrapServerEntry(
      async () => new Vue({ render: () => h({ setup, components, render: () => h('p') }) }),
    )(context)
    await createRenderer().renderToString(app, context)
    return context.nuxt
  }

  test('writes version 1 of the payload', async () => {
    const nuxt = await request(() => {
      const state = reactive({ n: 0 })
      useAsync(async () => 0, 'zero')
      useFetch(async (vm) => (vm.assigned = ++state.n))
      return { state, view: readonly(state), assigned: 0, isServer: true, _p: ref({}) }
    })
    expect(nuxt.composition).toEqual({ version: 1, values: { 'key:zero': 0 } })
    expect(Object.values(nuxt.fetch)).toEqual([
      { version: 1, data: {}, bindings: { state: { n: 1 }, assigned: 1 }, meta: undefined, error: null },
    ])
  })

  test('calls with one explicit key share a value', async () => {
    const nuxt = await request(() => {
      ssrRef('a', 'name').value = 'b'
      expect(ssrRef('a', 'name').value).toBe('b')
    })
    expect(nuxt.composition.values).toEqual({ 'key:name': 'b' })
  })

  test("a component's key ignores siblings with other tags, and counts those with its own", async () => {
    const Item = { props: ['name'], setup: (props) => (ssrRef(props.name), () => h('i')) }
    const keysFor = async (...tags) => {
      const nuxt = await request(
        () => () =>
          h(
            'p',
            tags.map((tag, i) => h(tag, { props: { name: tag + i } })),
          ),
        { One: Item, Two: Item },
      )
      return Object.keys(nuxt.composition.values)
    }
    const [alone, mixed] = [await keysFor('One', 'One'), await keysFor('Two', 'One', 'Two', 'One')]
    expect([new Set(mixed).size, mixed[1], mixed[3]]).toEqual([4, ...alone])
  })

  test('a module-level ref starts from a deep copy, class instances included', async () => {
    class Cart {
      items = []
    }
    const cart = reqRef({ cart: new Cart(), seen: new Set() })
    const sizes = []
    const shop = () =>
      void sizes.push(cart.value.cart.items.push(1), cart.value.seen.add({}).size, cart.value.cart instanceof Cart)
    await Promise.all([request(shop), request(shop)])
    expect(sizes).toEqual([1, 1, true, 1, 1, true])
  })

  test('a call outside a component warns if it has no key, or runs twice', () => {
    ssrRef(1)
    for (const n of [1, 2]) ssrRef.call({ autoKey: 'site' }, n)
    expectLogs(/ssrRef\(\) ran outside a component.*Pass a key/, /ran twice/)
  })

  test('composables that need a component name themselves', () => {
    for (const use of [useFetch, useMeta, useContext]) expect(use).toThrow(`${use.name}() ran with no active component`)
  })
})

describe('values', () => {
  const values = fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    key: fc.constantFrom('a', '$', 'value', '</script>', 'constructor'),
  })
  const sendable = (value) => toSendable(value, (path) => expect(path).toBe('nothing is left out'))
  const options = { seed: 26, numRuns: 300 }

  test("survive Nuxt's serialiser, as text", () => {
    const property = fc.property(values, (value) => {
      const script = devalue(sendable([value, value]))
      expect(script).not.toMatch(/<\/script/i)
      expect(fc.stringify(new Function(`return ${script}`)())).toBe(fc.stringify([value, value]))
    })
    fc.assert(property, options)
  })

  test('survive a static file, with their cycles', () => {
    const property = fc.property(values, (value) => {
      const ring = { value }
      ring.self = ring
      const read = readStatic('key', writeStatic('key', sendable(ring)))
      expect([fc.stringify(read.value), read.self === read]).toEqual([fc.stringify(value), true])
    })
    fc.assert(property, options)
  })

  test('those that cannot be sent are named', () => {
    const omitted = []
    const value = {
      a: [() => {}],
      b: new (class Socket {})(),
      c: 1n,
      d: ref(1),
      e: JSON.parse('{"__proto__":1}'),
      f: new URL('http://a/'),
    }
    expect(toSendable(value, (path, what) => omitted.push(`${path}: ${what}`))).toEqual({
      a: [undefined],
      d: 1,
      e: {},
      f: 'http://a/',
    })
    expect(omitted).toEqual([
      'a.0: a function',
      'b: an instance of Socket',
      'c: a bigint',
      'e.__proto__: a reserved key',
    ])
  })
})

describe('static files', () => {
  test('version 1 opens', () => {
    const text =
      '{"version":1,"key":"post-a","value":{"on":{"$":"Date","value":5},"tags":{"$":"Set","value":["x"]},"again":{"$":"seen","value":1}}}'
    expect(readStatic('post-a', text)).toEqual({ on: new Date(5), tags: new Set(['x']), again: new Set(['x']) })
    expect(() => readStatic('post-b', text)).toThrow(/no useStatic file/)
  })

  test('names are flat, short, and distinct even where case is ignored', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 80, size: 'max' }),
      fc.string({ unit: fc.constantFrom(...'aA/.~0') }),
    )
    const property = fc.property(key, key, (a, b) => {
      expect(fileNameOf(a)).toMatch(/^[a-z0-9_~-]{0,200}\.json$/)
      expect(fileNameOf(a) === fileNameOf(b)).toBe(a === b)
    })
    fc.assert(property, { seed: 26, numRuns: 1000 })
    expect(fileNameOf('post-A/b')).toBe('post-~0041~002fb.json')
  })

  test('the cache keeps 1000 results, and no failure', async () => {
    const cache = new StaticCache()
    const produce = jest.fn(async () => 'text')
    for (const key of [...Array(1001).keys(), 1000, 1, 0]) await cache.get(key, produce)
    expect(produce).toHaveBeenCalledTimes(1002)
    await expect(cache.get('bad', () => Promise.reject(new Error('down')))).rejects.toThrow('down')
    expect(await cache.get('bad', produce)).toBe('text')
  })
})
