// The compiler turns a long run of static nodes into HTML.

import { tagOf } from '../../runtimeContext/language'
import type { VNode } from '../types/vnode'
import { createElement } from '../vnodes/createNode'
import { currentAuthor, isHydrating, isRenderingToString } from '../vnodes/nodes/author'
import { createBareNode, createComment, createFragment, createText, Hint } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { remembering } from '../vnodes/props/names'

/** The type of such a vnode in Vue 3. Here it is a list of ordinary ones. */
export const Static: unique symbol = /*#__PURE__*/ Symbol.for('v-stc')

function parse(html: string): ChildNode[] {
  const template = document.createElement('template')
  template.innerHTML = html
  return Array.from(template.content.childNodes)
}

/** The parent is not known yet. But HTML knows no element of SVG, whose names need their capitals. */
const topNodesOf = /*#__PURE__*/ remembering((html) => {
  const nodes = parse(html)
  const isForeign = nodes.some((node) => tagOf(node) === '[object HTMLUnknownElement]')
  return isForeign ? Array.from(parse(`<svg>${html}</svg>`)[0].childNodes) : nodes
})

function toNode(parsed: ChildNode): TreeNode {
  if (parsed.nodeType !== Node.ELEMENT_NODE) {
    const create = parsed.nodeType === Node.TEXT_NODE ? createText : createComment
    return Object.assign(create(parsed.nodeValue), { patchFlag: Hint.Cached })
  }
  const { localName, attributes, innerHTML, childNodes } = parsed as Element
  const props = Object.fromEntries(
    Array.from(attributes, ({ name, value }) => [name === 'class' || name === 'style' ? name : `^${name}`, value]),
  )
  // Setting `innerHTML` is quick, but would replace what a server has rendered.
  if (childNodes.length && isHydrating())
    return createElement(localName, props, Array.from(childNodes, toNode), Hint.Cached)
  return createElement(localName, innerHTML ? { ...props, innerHTML } : props, null, Hint.Cached)
}

/** Makes the vnode for HTML that the compiler has written. It is not for a user's text. */
export function createStaticVNode(html: string, _count?: number): VNode {
  // This makes sure of Vue's class of vnodes.
  currentAuthor()
  // A module may call this as it loads, on a server too.
  const isForServer = typeof document === 'undefined' || isRenderingToString()
  const nodes = isForServer
    ? [createBareNode({ isString: true, open: html, isComment: false })]
    : topNodesOf(html).map(toNode)
  // As a root it is a range on both sides, however many nodes it has.
  return createFragment(null, nodes, Hint.StableList) as unknown as VNode
}
