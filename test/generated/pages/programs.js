// A program is a few components, each of which may use those after it, and the steps that a user then takes.
import fc from 'fast-check'
import { MODES } from '../../v3/compile'

export const FLAG_COUNT = 4
export const LIST_COUNT = 2
const COMPONENT_COUNT = 4

const flag = fc.nat(FLAG_COUNT - 1)
const list = fc.nat(LIST_COUNT - 1)
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(null), weight: 2 }, { arbitrary, weight: 1 })
const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true })

/** What an element and a component both take. A number names the flag on which the feature depends. */
const features = {
  classIf: sometimes(flag),
  titleIf: sometimes(flag),
  shownIf: sometimes(flag),
  keyedBy: sometimes(sometimes(flag)),
  listens: fc.boolean(),
  hasRef: fc.boolean(),
}

function nodesOf(depth, hasVue2) {
  const leaves = [
    [2, node('text', { isStatic: fc.boolean() })],
    [3, node('input')],
    [1, node('static', { length: fc.constantFrom(1, 12) })],
  ]
  const children = depth ? nodesOf(depth - 1, hasVue2) : fc.constant([])
  const callee = fc.nat(COMPONENT_COUNT)
  const branches = [
    [
      3,
      node('element', {
        tag: fc.constantFrom('div', 'span'),
        bindsAttrs: sometimes(fc.boolean()),
        ...features,
        children,
      }),
    ],
    [3, node('if', { flag, children, otherwise: sometimes(children) })],
    [3, node('for', { list, isKeyed: fc.boolean(), children })],
    [
      5,
      node('use', {
        callee,
        ...features,
        children: sometimes(children),
        row: sometimes(children),
        rowIf: sometimes(flag),
      }),
    ],
    [3, node('slot', { name: fc.constantFrom('default', 'row'), children })],
    [1, node('teleport', { movedIf: sometimes(flag), disabledIf: sometimes(flag), children })],
    [1, node('keepAlive', { flag, callee, other: callee })],
  ]
  if (hasVue2) branches.push([4, node('vue2', { list, children, row: sometimes(children) })])
  const kinds = leaves.concat(branches).map(([weight, arbitrary]) => ({ weight, arbitrary }))
  const any = fc.oneof(...kinds)
  return fc.array(any, { minLength: 1, maxLength: 3 })
}

const change = fc.oneof(
  node('toggle', { flag }),
  node('toggle', { flag }),
  node('replace', { list, items: fc.shuffledSubarray(['a', 'b', 'c']) }),
  node('reverse', { list }),
  node('count'),
)

/** `styles` says how components may be written: as `template`, `h` or `function`. */
export function programs(styles, { hasVue2 = false } = {}) {
  const component = fc.record({
    style: fc.constantFrom(...styles),
    inheritsAttrs: fc.constantFrom(true, true, false),
    roots: nodesOf(2, hasVue2),
  })
  return fc.record({
    mode: fc.constantFrom(...Object.keys(MODES)),
    components: fc.array(component, { minLength: 2, maxLength: COMPONENT_COUNT }),
    steps: fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 6 }),
  })
}

const hasElementRoot = ({ roots }) => roots.length === 1 && ['element', 'input'].includes(roots[0].kind)

/**
 * Gives each node an id, and settles what depends on its place. It leaves out a ref wherever several elements could
 * claim it, since the winner then depends on the order of patches.
 */
export function resolve(components) {
  let count = 0
  const isFunction = (index) => components[index].style === 'function'
  return components.map((component, index) => {
    const refs = []
    const later = components.length - index - 1
    const pick = (callee) => index + 1 + (callee % later)
    const walk = (nodes, place) => nodes && nodes.map((given) => visit({ ...given, id: ++count }, place))

    function visit(node, place) {
      if ('callee' in node && !later) return { kind: 'input', id: node.id }
      if ('callee' in node) Object.assign(node, { callee: pick(node.callee), other: pick(node.other ?? 0) })
      const keepsFunction = node.kind === 'keepAlive' && [node.callee, node.other].some(isFunction)
      if (keepsFunction) return { kind: 'input', id: node.id }
      const isOnFunction = node.kind === 'use' && isFunction(node.callee)
      node.hasRef &&= !place.isInSlot && !isOnFunction && component.style !== 'function'
      // The compiler refuses a key directly inside `<template v-for>`.
      if (place.parent === 'for') node.keyedBy = null
      // Where a list of roots holds one element, `v-show` reaches it here, and not in Vue 3.5.
      if (node.kind === 'use' && !hasElementRoot(components[node.callee])) node.shownIf = null
      if (node.hasRef) refs.push(`ref${node.id}`)
      const isInSlot = place.isInSlot || node.kind === 'use' || node.kind === 'vue2'
      const inner = { parent: node.kind, isInSlot, isInList: place.isInList || node.kind === 'for' }
      for (const part of ['children', 'otherwise', 'row']) node[part] = walk(node[part], inner)
      return { ...node, isInList: place.isInList }
    }

    return { ...component, name: `Part${index}`, roots: walk(component.roots, {}), refs }
  })
}
