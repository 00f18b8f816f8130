// Turns a component's nodes into a template, or into a render function that does the same.

const compiled = new Map()

export function evaluate(expression, scope) {
  if (!compiled.has(expression)) compiled.set(expression, new Function('scope', `with (scope) return ${expression}`))
  return compiled.get(expression)(scope)
}

/** Lists that grow, shrink and reorder as their number changes. */
export const listOf = (n) => [[], [1], [2, 1], [1, 3]][n]

const nameOf = ({ via, skip }) => `${{ async: 'Lazy', functional: 'Functional' }[via] ?? 'Child'}${skip}`

/**
 * Gives each node a name, which is its template ref if it has one, and lists those refs. A child has it as its key,
 * because Vue keeps a stale scoped slot in a component that it reuses for another place in the template.
 */
export function nameNodes(nodes, prefix = 'node', refNames = []) {
  const named = nodes.map((node, index) => {
    const name = `${prefix}${index}`
    if (node.hasRef) refNames.push(name)
    return {
      ...node,
      name,
      ref: node.hasRef ? name : undefined,
      children: nameNodes(node.children ?? [], name, refNames).nodes,
      otherwise: nameNodes(node.otherwise ?? [], `${name}else`, refNames).nodes,
    }
  })
  return { nodes: named, refNames }
}

const refOf = (node) => (node.ref ? ` ref="${node.ref}"` : '')
const markupOf = (nodes) => nodes.map((node) => markup[node.kind](node)).join('')

const markup = {
  text: ({ value }) => `<i>{{ ${value} }}</i>`,
  guarded: ({ cell }) => `<Guarded v-if="read(${cell})" :cell="${cell}" />`,
  element: (node) => `<b${refOf(node)} v-write="${node.directiveWrites}">${markupOf(node.children)}</b>`,
  if: (node) => `<s v-if="${node.when}">${markupOf(node.children)}</s><s v-else>${markupOf(node.otherwise)}</s>`,
  for: (node) =>
    `<ul><li v-for="item in listOf(${node.list})" :key="item"${refOf(node)}>${markupOf(node.children)}</li></ul>`,
  child(node) {
    const [name, content] = [nameOf(node), markupOf(node.children)]
    const slot = node.isScoped ? `<template #default="{ item }"><u>${content}</u></template>` : content
    const tag = (condition) =>
      `<${name}${condition}${refOf(node)} key="${node.name}" :prop="${node.prop}" :title="${node.title}">${slot}</${name}>`
    return node.via === 'keepAlive' ? `<keep-alive>${tag(` v-if="${node.when}"`)}</keep-alive>` : tag('')
  },
}

export const templateOf = ({ nodes, slotWhen }) =>
  `<div>{{ onRender() }}{{ label }}${markupOf(nodes)}<slot v-if="${slotWhen}" :item="derived" /></div>`

export function renderWith(h, { nodes, slotWhen }, outerScope, slot) {
  const withItem = (scope, item) => Object.create(scope, { item: { value: item } })

  function renderAll(list, scope, isInLoop) {
    const valueOf = (expression) => evaluate(expression, scope)
    const inside = (children) => renderAll(children, scope, isInLoop)
    const vnodes = {
      text: ({ value }) => h('i', valueOf(value)),
      guarded: ({ cell }) => (scope.read(cell) ? h('Guarded', { props: { cell } }) : h()),
      element({ ref, directiveWrites, children }) {
        const directives = [{ name: 'write', value: directiveWrites }]
        return h('b', { ref, refInFor: isInLoop, directives }, inside(children))
      },
      if: ({ when, children, otherwise }) => h('s', inside(valueOf(when) ? children : otherwise)),
      for({ list, ref, children }) {
        const row = (item) =>
          h('li', { key: item, ref, refInFor: true }, renderAll(children, withItem(scope, item), true))
        return h('ul', listOf(valueOf(list)).map(row))
      },
      child(node) {
        if (node.via === 'keepAlive' && !valueOf(node.when)) return h('keep-alive')
        const data = {
          key: node.name,
          ref: node.ref,
          refInFor: isInLoop,
          attrs: { prop: valueOf(node.prop), title: valueOf(node.title) },
        }
        const scopedSlots = { default: ({ item }) => h('u', renderAll(node.children, withItem(scope, item), isInLoop)) }
        const vnode = node.isScoped
          ? h(nameOf(node), { ...data, scopedSlots })
          : h(nameOf(node), data, inside(node.children))
        return node.via === 'keepAlive' ? h('keep-alive', [vnode]) : vnode
      },
    }
    return list.map((node) => vnodes[node.kind](node))
  }

  const own = [outerScope.onRender(), outerScope.label, renderAll(nodes, outerScope, false)]
  return h('div', [own, evaluate(slotWhen, outerScope) ? slot?.({ item: outerScope.derived }) : null])
}
