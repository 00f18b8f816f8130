// Runs a program against one API, and notes all that a user could see after each step.
import { compileSfc, MODES } from '../../v3/compile'
import { serveAndHydrate } from '../../v3/serve'
import { describeNode, fire, makeContainer, markupOf, show } from '../../v3/support'
import { asCalls } from './asCalls'
import { asTemplate } from './asTemplate'
import { FLAG_COUNT, LIST_COUNT, resolve } from './programs'
import { times } from '../../support'

/** With no `defineComponent`, Vue 2 takes this for one of its own. */
const oldList = () => ({
  props: ['items'],
  template: `<ul><li><slot/></li><li v-for="item in items" :key="item"><slot name="row" :at="item"/></li></ul>`,
})

const CHANGES = {
  toggle: (state, { flag }) => (state.flags[flag] = !state.flags[flag]),
  replace: (state, { list, items }) => (state.lists[list] = [...items]),
  reverse: (state, { list }) => state.lists[list].reverse(),
  count: (state) => state.count++,
}

/** Returns the components, with the source of each template and a function that evaluates it. */
export function build({ components, mode }) {
  return resolve(components).map((component, index) => {
    if (component.style !== 'template') return component
    const later = times(components.length, (each) => `Part${each}`).slice(index + 1)
    const source = asTemplate(component, ['state', 'targets', 'hear', 'follow', 'OldList', ...later])
    return { ...component, source, evaluate: compileSfc(source, MODES[mode], component.name) }
  })
}

function createWorld(api, components) {
  const flags = times(FLAG_COUNT, (index) => index % 2 === 0)
  const state = api.reactive({ flags, lists: times(LIST_COUNT, () => ['a', 'b']), count: 0 })
  const [events, lives, instances] = [[], [], new Set()]

  function follow(name, props, refs) {
    const instance = { label: () => `${name} at ${props.path}`, refs }
    const born = instance.label()
    api.onMounted(() => lives.push(`mounted ${born}`) && instances.add(instance))
    api.onUnmounted(() => lives.push(`unmounted ${born}`) && instances.delete(instance))
    return { label: instance.label }
  }

  const hear = (id, path) => events.push(`${id} at ${path}`)
  const targets = times(2, makeContainer)
  const world = { api, state, targets, events, lives, instances, follow, hear, OldList: oldList() }
  for (const component of [...components].reverse()) {
    world[component.name] = component.evaluate ? component.evaluate(api, world) : asCalls(component, world)
  }
  return world
}

/** Adjacent texts may be one node or several. */
const piecesOf = (node) => (node.nodeType === Node.TEXT_NODE ? node.data.split(';') : describeNode(node))

const describeHeld = (held) => (held.nodeType ? describeNode(held.cloneNode()) : held.label())

function describeRefs({ label, refs }) {
  const filled = Object.entries(refs).map(([name, { value }]) => [name, [value ?? []].flat().map(describeHeld).sort()])
  return `${label()}: ${filled.join('; ')}`
}

/** Lists are sorted where the order is that of patches, which is Vue 2's own. */
function observe({ targets, events, lives, instances }, container, step) {
  const findAll = (selector) => [container, ...targets].flatMap((root) => [...root.querySelectorAll(selector)])
  // An input shows for good where and when it was first seen.
  for (const input of findAll('input')) input.value ||= `${input.name} in step ${step}`
  for (const element of findAll('div, span, input, i')) fire(element, 'click', { bubbles: false })
  return {
    page: markupOf(container),
    teleported: targets.map((target) => [...target.childNodes].flatMap(piecesOf).filter(Boolean).sort()),
    typed: findAll('input')
      .map((input) => `${input.name} holds ${input.value}`)
      .sort(),
    events: events.splice(0).sort(),
    lives: lives.splice(0).sort(),
    refs: Array.from(instances, describeRefs).sort(),
  }
}

export async function run(api, components, steps, { hydrates = false } = {}) {
  const world = createWorld(api, components)
  const render = () => api.h('main', [api.h(world.Part0, { path: '' })])
  const { app, container, lostElements } = hydrates ? await serveAndHydrate(api, render) : show(api, render)
  await api.nextTick()
  const seen = [{ ...observe(world, container, 0), lostInHydration: hydrates ? lostElements().length : 0 }]
  for (const changes of steps) {
    for (const change of changes) CHANGES[change.kind](world.state, change)
    await api.nextTick()
    seen.push(observe(world, container, seen.length))
  }
  app.unmount()
  await api.nextTick()
  const leftInTargets = world.targets.map((target) => target.childNodes.length)
  document.body.textContent = ''
  return seen.concat({ lives: world.lives.sort(), stillMounted: world.instances.size, leftInTargets })
}
