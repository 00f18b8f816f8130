// Runs generated programs on us and on Vue 3.5, and compares what each watcher saw. Each watcher has a log of
// its own, so the order among watchers does not count.
//
// A model gives the state that programs work on, as tables of functions: `reads` give a number, `writes` take two
// numbers from 0 to 3, and `sources` give something to hand to `watch` as it is.

import fs from 'node:fs'
import fc from 'fast-check'
import { fail, logs } from '../../support'
import { check } from '../check'

// The production build reports an error and goes on, where the development build rethrows it.
const vue3Source = fs.readFileSync('node_modules/vue3/dist/vue.runtime.global.prod.js', 'utf8')
const vue3 = { ...new Function(`${vue3Source};return Vue`)(), set: Reflect.set, del: Reflect.deleteProperty }

const small = fc.nat(3)
const oneOf = fc.constantFrom

/** Vue 3.5's `resume` may queue a watcher that has nothing to do, and a later pause does not hold that one back. */
function flushBetweenResumeAndPause(steps) {
  let hasResumed = false
  return steps.flatMap((step) => {
    const needsFlush = hasResumed && step[0] === 'pause'
    hasResumed = step[0] === 'resume' || (hasResumed && !needsFlush)
    return needsFlush ? [['tick'], step] : [step]
  })
}

/** Generates programs from the named parts of a model. The read `computed` is that of an earlier step. */
export function programsOver({ reads, writes, sources = [] }) {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(oneOf(...reads), fc.nat(7)),
      fc.tuple(oneOf('if', 'sum'), tie('expression'), tie('expression'), tie('expression')),
    ),
  }))
  const flush = oneOf('pre', 'post', 'sync')
  const options = fc.record({ flush, immediate: fc.boolean(), once: oneOf(false, false, true) })
  const deepOptions = fc.record({ flush, deep: oneOf(undefined, true, false, 1, 2) })
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(oneOf('write'), oneOf(...writes), small, small) },
    { weight: 2, arbitrary: fc.tuple(oneOf('computed', 'read'), expression) },
    { weight: 3, arbitrary: fc.tuple(oneOf('watch', 'effect'), expression, options, small, fc.nat(7)) },
    { weight: 2, arbitrary: fc.tuple(oneOf('stop', 'pause', 'resume', 'resume'), fc.nat(7)) },
    { weight: 2, arbitrary: fc.tuple(oneOf('tick')) },
    ...(sources.length ? [fc.tuple(oneOf('watchSource'), oneOf(...sources), deepOptions, small)] : []),
  )
  return fc.array(step, { minLength: 15, maxLength: 60, size: 'max' }).map(flushBetweenResumeAndPause)
}

async function run(api, makeModel, program) {
  const model = makeModel(api)
  const computeds = [api.computed(() => model.reads.ref(0) % 2)]
  const outer = api.effectScope()
  const scopes = [outer, outer.run(() => api.effectScope()), api.effectScope(), api.effectScope()]
  const handles = scopes.slice(0, 3)
  const result = { reads: [], watchers: [], effects: [] }

  function compile([kind, ...args]) {
    if (kind === 'if' || kind === 'sum') {
      const [a, b, c] = args.map(compile)
      return kind === 'if' ? () => (a() % 2 ? b() : c()) : () => (a() + b()) % 4
    }
    const [pick] = args
    const computed = computeds[pick % computeds.length]
    return kind === 'computed'
      ? () => computed.value
      : () => model.reads[kind](pick % 4, pick < 4 ? model.state : model.view)
  }

  /** Starts a watcher in a scope, and gives it a log among `logs`. */
  function start(scope, logs, begin) {
    const log = []
    logs.push(log)
    handles.push((scopes[scope].active ? scopes[scope] : scopes[3]).run(() => begin(log)))
  }

  const steps = {
    write: (name, a, b) => model.writes[name](a, b),
    computed: (expression) => computeds.push(api.computed(compile(expression))),
    read: (expression) => result.reads.push(compile(expression)()),
    watch(expression, options, scope, throwsAt) {
      const callbackFor = (log) => (now, before, onCleanup) => {
        log.push([now, before])
        onCleanup(() => log.push('cleanup'))
        if (now === throwsAt) fail('generated')
      }
      start(scope, result.watchers, (log) => api.watch(compile(expression), callbackFor(log), options))
    },
    watchSource(name, options, scope) {
      start(scope, result.watchers, (log) =>
        api.watch(model.sources[name](), () => log.push(model.describe()), options),
      )
    },
    effect(expression, { flush }, scope, throwsAt) {
      const read = compile(expression)
      const effectFor = (log) => () => {
        log.push(read())
        if (log.at(-1) === throwsAt) fail('generated')
      }
      start(scope, result.effects, (log) => api.watchEffect(effectFor(log), { flush }))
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

export function compareWithVue3(ours, makeModel, programs, normalise = (result) => result) {
  const property = fc.asyncProperty(programs, async (program) => {
    expect(normalise(await run(ours, makeModel, program))).toEqual(normalise(await run(vue3, makeModel, program)))
  })
  return check(property, 500)
}
