// Generates programs. A program is a few cells of shared state, a few components, and writes to make in steps.
// Each component may render those after it. Expressions are source text, and give a number from 0 to 3.

import fc from 'fast-check'

const CELL_COUNT = 4

const oneOf = fc.constantFrom
/** A failing program shrinks towards the first choice. */
const anyOf = (...choices) => fc.oneof({ withCrossShrink: true }, ...choices)
const cell = fc.nat(CELL_COUNT - 1)
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const exactly = (length, arbitrary) => fc.array(arbitrary, { minLength: length, maxLength: length })

function expressionOver(...names) {
  const term = anyOf(
    cell.map((index) => `read(${index})`),
    oneOf(...names),
  )
  return anyOf(
    term,
    term.map((a) => `(${a} % 2)`),
    exactly(2, term).map(([a, b]) => `((${a} + ${b}) % 4)`),
    exactly(3, term).map(([test, a, b]) => `(${test} % 2 ? ${a} : ${b})`),
  )
}

/** `item` is the variable of the nearest loop or scoped slot. */
const inView = expressionOver('prop', 'derived', 'derived', 'item')

function nodesOf(depth) {
  const leaves = [fc.record({ kind: oneOf('text'), value: inView }), fc.record({ kind: oneOf('guarded'), cell })]
  if (!depth) return fc.array(anyOf(...leaves), { maxLength: 1 })
  const children = nodesOf(depth - 1)
  const child = fc.record({
    kind: oneOf('child'),
    skip: fc.nat(1),
    via: oneOf('plain', 'plain', 'keepAlive', 'functional', 'async'),
    when: inView,
    prop: inView,
    title: inView,
    isScoped: fc.boolean(),
    hasRef: fc.boolean(),
    children,
  })
  const node = anyOf(
    ...leaves,
    fc.record({ kind: oneOf('element'), hasRef: fc.boolean(), directiveWrites: maybe(cell), children }),
    fc.record({ kind: oneOf('if'), when: inView, children, otherwise: children }),
    fc.record({ kind: oneOf('for'), list: inView, hasRef: fc.boolean(), children }),
    { weight: 3, arbitrary: child },
  )
  return fc.array(node, { minLength: 1, maxLength: 2 })
}

const hook = oneOf(
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'beforeDestroy',
  'destroyed',
)

const component = fc.record({
  api: oneOf('classic', 'classic', 'v3', 'v3', 'options'),
  view: oneOf('template', 'render'),
  derived: expressionOver('prop'),
  copied: expressionOver('prop', 'derived'),
  slotWhen: inView,
  nodes: nodesOf(2),
  watchers: fc.array(
    fc.record({ source: expressionOver('prop', 'derived'), flush: oneOf('pre', 'post'), writes: maybe(cell) }),
    { maxLength: 2 },
  ),
  hookWrites: fc.array(fc.tuple(hook, cell), { maxLength: 2 }),
  creationWrites: maybe(maybe(cell)),
  renderWrites: maybe(maybe(cell)),
})

/** Each cell is of one of the families of state, which are lists of kinds. */
export const programsOver = (families) =>
  fc.record({
    cells: exactly(CELL_COUNT, fc.tuple(anyOf(...families.map((kinds) => oneOf(...kinds))), fc.nat(3))),
    components: fc.array(component, { minLength: 1, maxLength: 5 }),
    steps: fc.array(fc.array(fc.tuple(cell, fc.nat(3)), { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 8,
    }),
  })
