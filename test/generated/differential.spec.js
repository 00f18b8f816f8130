// Runs generated programs on us and on Vue 3.5, and compares what each watcher saw.

import fs from 'node:fs'
import fc from 'fast-check'
import * as ours from 'vue2-composition'
import { logs, tick } from '../support'
import { check } from './check'

// The production build reports an error and goes on, where the development build rethrows it.
const vue3Source = fs.readFileSync('node_modules/vue3/dist/vue.runtime.global.prod.js', 'utf8')
const vue3 = { ...new Function(`${vue3Source};return Vue`)(), set: Reflect.set, del: Reflect.deleteProperty }

const small = fc.nat(3)
const tagged = (...tags) => fc.constantFrom(...tags)

const expressionOver = (leaves) =>
  fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(tagged(...leaves), fc.nat(7)),
      fc.tuple(tagged('if', 'sum'), tie('expression'), tie('expression'), tie('expression')),
    ),
  })).expression

function programOver(leaves, writes) {
  const expression = expressionOver(leaves)
  const options = fc.record({
    flush: tagged('pre', 'post', 'sync'),
    immediate: fc.boolean(),
    once: tagged(false, false, true),
  })
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(tagged(...writes), small, small) },
    { weight: 2, arbitrary: fc.tuple(tagged('computed', 'read'), expression) },
    { weight: 3, arbitrary: fc.tuple(tagged('watch', 'effect'), expression, options, small, fc.nat(7)) },
    { weight: 2, arbitrary: fc.tuple(tagged('stop', 'pause', 'resume', 'resume'), fc.nat(7)) },
    { weight: 2, arbitrary: fc.tuple(tagged('tick')) },
  )
  return fc.array(step, { minLength: 15, maxLength: 60, size: 'max' })
}

async function run(api, program) {
  const refs = [0, 1, 2, 3].map((n) => api.ref(n))
  const state = api.reactive({
    keys: { 0: 0, 1: 1, 2: refs[2], 3: 3 },
    list: [{ n: 1 }],
    dict: {},
    map: new Map(),
    set: new Set(),
  })
  const view = api.readonly(state)
  const computeds = [api.computed(() => refs[0].value % 2)]
  const outer = api.effectScope()
  const scopes = [outer, outer.run(() => api.effectScope()), api.effectScope(), api.effectScope()]
  const handles = scopes.slice(0, 3)
  const result = { reads: [], watchers: [], effects: [] }

  const compile = ([kind, ...args]) => {
    if (kind === 'if' || kind === 'sum') {
      const [a, b, c] = args.map(compile)
      return kind === 'if' ? () => (a() % 2 ? b() : c()) : () => (a() + b()) % 4
    }
    const [n, computed] = [args[0] % 4, computeds[args[0] % computeds.length]]
    const from = args[0] < 4 ? state : view
    return {
      ref: () => refs[n].value,
      key: () => from.keys[n],
      computed: () => computed.value,
      item: () => from.list[n]?.n ?? 0,
      total: () => from.list.reduce((sum, item) => sum + item.n, 0),
      dict: () => (from.dict[n] ?? 0) + Object.keys(from.dict).length,
      get: () => from.map.get(n)?.n ?? 0,
      values: () => [...from.map.values()].reduce((sum, item) => sum + item.n, from.map.size),
      has: () => +from.set.has(n) + from.set.size,
    }[kind]
  }

  const observe = (into, throwsAt) => {
    const seen = []
    into.push(seen)
    return (entry, value, onCleanup) => {
      seen.push(entry)
      if (into === result.watchers) onCleanup(() => seen.push('cleanup'))
      if (value === throwsAt) throw new Error('generated')
    }
  }
  const startIn = (index, start) => handles.push((scopes[index].active ? scopes[index] : scopes[3]).run(start))

  const steps = {
    setRef: (i, n) => (refs[i].value = n),
    setKey: (i, n) => (state.keys[i] = n),
    push: (_, n) => state.list.push({ n }),
    splice: (i, n) => state.list.splice(i, 1, ...(n ? [{ n }] : [])),
    editItem: (i, n) => state.list[i] && (state.list[i].n = n),
    replaceList: (_, n) => (state.list = state.list.filter((item) => item.n !== n)),
    dictSet: (i, n) => (n ? api.set(state.dict, i, n) : api.del(state.dict, i)),
    mapSet: (i, n) => (n ? state.map.set(i, { n }) : state.map.delete(i)),
    editEntry: (i, n) => state.map.has(i) && (state.map.get(i).n = n),
    toggle: (i, n) => (n ? state.set.delete(i) || state.set.add(i) : state.set.clear()),
    computed: (expression) => computeds.push(api.computed(compile(expression))),
    read: (expression) => result.reads.push(compile(expression)()),
    watch(expression, options, scope, throwsAt) {
      const log = observe(result.watchers, throwsAt)
      startIn(scope, () =>
        api.watch(compile(expression), (now, before, onCleanup) => log([now, before], now, onCleanup), options),
      )
    },
    effect(expression, { flush }, scope, throwsAt) {
      const [log, read] = [observe(result.effects, throwsAt), compile(expression)]
      startIn(scope, () => api.watchEffect(() => ((value) => log(value, value))(read()), { flush }))
    },
    stop: (i) => handles[i % handles.length].stop(),
    pause: (i) => handles[i % handles.length].pause(),
    resume: (i) => handles[i % handles.length].resume(),
  }

  for (const [name, ...args] of [...program, ['tick']]) {
    if (name === 'tick') await api.nextTick()
    else steps[name](...args)
  }
  scopes.forEach((scope) => scope.stop())
  expect(logs.splice(0).filter((line) => !line.includes('generated'))).toEqual([])
  return result
}

async function compare(programs, normalise) {
  const property = fc.asyncProperty(programs, async (program) => {
    expect(normalise(await run(ours, program))).toEqual(normalise(await run(vue3, program)))
  })
  await check(property, 500)
  await tick()
}

test('refs, keys, computeds and scopes: every run and callback agrees', async () => {
  await compare(programOver(['ref', 'key', 'computed', 'computed'], ['setRef', 'setKey']), (result) => result)
}, 600_000)

test('arrays, new keys and collections: every value and callback agrees', async () => {
  const leaves = ['ref', 'computed', 'item', 'total', 'dict', 'get', 'values', 'has']
  const writes = ['setRef', 'push', 'splice', 'editItem', 'replaceList', 'dictSet', 'mapSet', 'editEntry', 'toggle']
  // Without Proxy, an effect that reads an array or object also runs again when its shape changes.
  const withoutRepeats = (seen) => seen.filter((value, i) => value !== seen[i - 1])
  // For the same reason a watcher may be queued where Vue 3.5's is not, and a pause does not undo that.
  const flushBeforePause = (steps) => steps.flatMap((step) => (step[0] === 'pause' ? [['tick'], step] : [step]))
  await compare(programOver(leaves, writes).map(flushBeforePause), (result) => ({
    ...result,
    effects: result.effects.map(withoutRepeats),
  }))
}, 600_000)
