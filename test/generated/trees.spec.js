// Generates whole component trees, and compares each with its twin, which uses the Options API alone.

import { setImmediate as settle } from 'node:timers/promises'
import fc from 'fast-check'
import Vue from 'vue'
import { isDevelopment, logs, render } from '../support'
import { check } from './check'
import { inPlaceCells, proxyCells, vueCells } from './trees/cells'
import { buildRoot } from './trees/components'
import { programsOver } from './trees/programs'

const kindsOfCell = { ...vueCells, ...inPlaceCells, ...proxyCells }
const programs = programsOver([vueCells, inPlaceCells, proxyCells].map(Object.keys))

const instancesBelow = (vm) => vm.$children.flatMap((child) => [child, ...instancesBelow(child)])

function namesOfStaleRefs({ refHolders = {}, $refs }) {
  const listed = (held) => [held ?? []].flat()
  const agree = (a, b) => a.length === b.length && a.every((element) => b.includes(element))
  return Object.keys(refHolders).filter((name) => !agree(listed(refHolders[name].value), listed($refs[name])))
}

/**
 * With config.async off, a render that we spare can move a later one into another flush. That reorders the hooks,
 * and decides whether a new child of a kept-alive component is activated with it.
 */
const comparableOf = (life) => (Vue.config.async ? life : life.filter((entry) => !/ activated$/.test(entry)).sort())

/** Mounts a program. Its components make at most `writesPerStep` writes of their own, so that they come to rest. */
function start(program, { isTwin = false, writesPerStep = 0 }) {
  const values = program.cells.map(([, value]) => value)
  const cells = program.cells.map(([kind, value]) => kindsOfCell[isTwin ? 'observable' : kind](value))
  const loading = []
  let events = {}
  // With config.async off, a write during the first mount makes Vue itself patch a tree that is half made.
  let writesLeft = Vue.config.async ? writesPerStep : 0

  function assign(index, value) {
    if (values[index] !== value) cells[index].set((values[index] = value))
  }

  const world = {
    read: (index) => cells[index].get(),
    write(index, { isInRender } = {}) {
      // A render is meant not to hear of its own writes to a collection.
      if (index === undefined || (isInRender && cells[index].isCollection)) return
      if (writesLeft-- > 0) assign(index, (values[index] + 1) % 4)
    },
    log: (kind, entry) => void (events[kind] ??= []).push(entry),
    load: (component) => new Promise((resolve) => loading.push(() => resolve(component))),
  }
  const root = render(buildRoot(program.components, world, !isTwin))

  /** Makes some writes, waits for all that follows from them, and describes the result. */
  async function step(writes) {
    writesLeft = writesPerStep
    for (const [index, value] of writes) assign(index, value)
    await settle()
    // With config.async off, Vue itself throws if one owner of an async component removes another as it arrives.
    if (!Vue.config.async) writesLeft = 0
    for (; loading.length; await settle()) loading.splice(0).forEach((resolve) => resolve())

    const instances = instancesBelow(root).filter((vm) => root.$el.contains(vm.$el))
    const { life = [], watchers = [], renders = [], unguarded = [] } = events
    events = {}
    return {
      values: [...values],
      shown: {
        html: root.$el.outerHTML,
        heard: instances.map((vm) => `${vm.$options.name} ${vm.heard}`).sort(),
        staleRefs: instances.flatMap(namesOfStaleRefs),
        logs: logs.splice(0),
      },
      history: { life: comparableOf(life), watchers: watchers.sort(), unguarded },
      renderCount: renders.length,
    }
  }
  return { step, stop: () => root.$destroy() }
}

async function run(program, options) {
  const { step, stop } = start(program, options)
  const results = []
  for (const writes of [[], ...program.steps]) results.push(await step(writes))
  stop()
  await settle()
  return results
}

const pick = (results, field) => results.map((result) => result[field])

// Vue's production build has no such setting.
describe.each(isDevelopment ? [true, false] : [true])('with config.async %s', (async) => {
  beforeEach(() => (Vue.config.async = async))

  test('a tree shows and does what its twin does, with no more renders', async () => {
    const property = fc.asyncProperty(programs, async (program) => {
      const [ours, twin] = [await run(program, {}), await run(program, { isTwin: true })]
      expect(pick(ours, 'shown')).toEqual(pick(twin, 'shown'))
      expect(pick(ours, 'history')).toEqual(pick(twin, 'history'))
      ours.forEach(({ renderCount }, step) => expect(renderCount).toBeLessThanOrEqual(twin[step].renderCount))
    })
    await check(property, 100)
  }, 600_000)

  // Which writes happen depends on the renders that we spare, so the twin is given their outcome.
  test('after writes from hooks, watchers, renders and the patch, it shows what its twin shows', async () => {
    const property = fc.asyncProperty(programs, async (program) => {
      const ours = await run(program, { writesPerStep: 5 })
      const steps = ours.map(({ values }) => [...values.entries()])
      const [, ...twin] = await run({ ...program, steps }, { isTwin: true })
      expect(pick(ours, 'shown')).toEqual(pick(twin, 'shown'))
    })
    await check(property, 100)
  }, 600_000)
})
