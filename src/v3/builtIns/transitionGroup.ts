import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import { createMarker } from '../ranges/patch'
import type { TransitionGroupProps } from '../types/builtIns'
import type { TreeNode } from '../vnodes/nodes/types'
import { isListenerKey } from '../vnodes/props/listeners'
import { splitTransitionProps } from './transitionProps'
import { defineBuiltIn } from './wrap'

interface GroupOptions {
  render: AnyFunction
  methods: { hasMove: AnyFunction }
}

interface GroupVm extends RenderingVm {
  /** The children that stay. Vue patches to these first, so that the others leave from their places. */
  kept?: TreeNode
}

/** Vue 2's group renders an element around its children. In this heir of it, they are a range. */
function withNoElement(group: GroupOptions): object {
  return {
    extends: group,
    render(this: GroupVm, createElement: AnyFunction) {
      const { children = [] } = group.render.call(this, createElement) as TreeNode
      this.kept &&= createMarker(this._self as never, { roots: this.kept.children || [] })
      return createMarker(this._self as never, { roots: children })
    },
    methods: {
      // Vue tries the class on a copy of a child, which it appends to `$el`.
      hasMove: (child: Element, moveClass: string): boolean =>
        !!child.parentNode && group.methods.hasMove.call({ $el: child.parentNode }, child, moveClass),
    },
  }
}

const bareGroups = /*#__PURE__*/ new WeakMap<object, object>()

/** Animates a keyed list. It renders an element around the list if it is given a `tag`. */
export const TransitionGroup = /*#__PURE__*/ defineBuiltIn<TransitionGroupProps>((given, content) => {
  const { props, attrs } = splitTransitionProps({ ...given, mode: undefined })
  const group = requireVue('TransitionGroup').options.components.TransitionGroup as GroupOptions
  if (!bareGroups.has(group)) bareGroups.set(group, withNoElement(group))
  const others: Data = {}
  for (const key in attrs) others[isListenerKey(key) ? key.replace('on', 'nativeOn') : key] = attrs[key]
  return {
    target: given.tag ? group : bareGroups.get(group),
    props: { ...others, ...props },
    children: content,
    // Whoever knows this tag expects an element around the children.
    tag: given.tag ? 'transition-group' : undefined,
  }
})
