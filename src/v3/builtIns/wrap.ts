// Transition, TransitionGroup and KeepAlive are Vue 2's own components, given Vue 3's props.

import { callAs } from '../../runtimeContext/current'
import { isArray, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { FunctionalContext } from '../../runtimeContext/renderInternals'
import type { DefineComponent } from '../types/component'
import { cloneWithProps } from '../vnodes/cloneVNode'
import { startNode } from '../vnodes/createNode'
import { isElementOrComponent, isFragment, toNode, type Vue3Node } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { translatePlaceholder } from '../vnodes/placeholder'
import { flattenProps } from '../vnodes/props/flatProps'
import { defaultContentOf } from '../vnodes/slots'

/** What a built-in passes to the component of Vue 2 that does its work. */
export interface Call {
  target: unknown
  props: Data
  children: unknown
  /** The tag by which components of Vue 2 know it among their children. */
  tag?: string
}

/** The first element or component in some content. The key of a list around it counts as its own, if it has none. */
function findChild(content: unknown, key?: unknown): TreeNode | undefined {
  if (!isArray(content)) {
    const node = toNode(content)
    if (!isElementOrComponent(node)) return undefined
    return key == null || node.key != null ? node : cloneWithProps(node, { key })
  }
  // The list of a `<slot>` has its name for a key, which says nothing of what is in it.
  const listKey = isFragment(content) && !/^_/.test(String(content.key)) ? content.key : undefined
  for (const child of isFragment(content) ? content.children : content) {
    const found = findChild(child, listKey ?? key)
    if (found) return found
  }
  return undefined
}

/** For a built-in that renders its one child, to which its attributes fall through. */
export function childWithAttrs(content: unknown, attrs: Data): TreeNode[] {
  const child = findChild(content)
  if (!child) return []
  return [Object.keys(attrs).length ? cloneWithProps(child, attrs) : child]
}

export function defineBuiltIn<Props>(toCall: (props: Data, content: unknown) => Call): DefineComponent<Props> {
  /** The node keeps what the program gave it, so that a clone starts from that. */
  function translate(node: Vue3Node): void {
    const { givenProps, givenChildren } = node
    const { target, props, children, tag } = toCall(givenProps || {}, givenChildren)
    Object.assign(node, { target, givenProps: props, givenChildren: children })
    translatePlaceholder(node)
    node.componentOptions!.tag = tag
    Object.assign(node, { givenProps, givenChildren })
  }
  const builtIn = {
    _expand(props: Data | null | undefined, children: unknown): Vue3Node {
      const node = startNode(builtIn, translate, props, defaultContentOf(children), 0)
      translate(node)
      return node
    },
    // These two are for a template that Vue 2 has compiled.
    functional: true,
    render(_: AnyFunction, { data, children, scopedSlots, parent }: FunctionalContext): Vue3Node {
      const props = { ...flattenProps(data, data.props, data.on), key: data.key }
      return callAs(parent, () => builtIn._expand(props, children || scopedSlots.default?.()))
    },
  }
  return builtIn as never
}
