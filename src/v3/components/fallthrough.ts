// Hands the attributes that a component does not declare on to its root.

import type { Data } from '../../runtimeContext/language'
import { warnAbout } from '../../runtimeContext/warn'
import { cloneWithProps } from '../vnodes/cloneVNode'
import { isOwnNode } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { declaresProp } from '../vnodes/props/model'
import { isListenerKey, isModelListenerKey } from '../vnodes/props/listeners'
import { receivedBy } from './receive'
import type { Vue3Vm } from './vm'

function inheritedAttrs(vm: Vue3Vm): Data | undefined {
  const { $options } = vm
  if ($options.inheritAttrs === false) return undefined
  const attrs = receivedBy(vm).currentAttrs
  let inherited: Data | undefined
  for (const key in attrs) {
    const isOwnModel = isModelListenerKey(key) && declaresProp($options, key.slice('onUpdate:'.length))
    const isProp = $options.takesAllAsProps && key !== 'class' && key !== 'style' && !isListenerKey(key)
    if (!isOwnModel && !isProp) (inherited ||= {})[key] = attrs[key]
  }
  return inherited
}

/** Vue 2's `<transition>` and `<keep-alive>` render their one child, and have no attributes to pass on. */
function mergeIntoRoot(root: TreeNode, attrs: Data): TreeNode {
  if (isOwnNode(root) || !root.componentOptions?.Ctor.options.abstract) return cloneWithProps(root, attrs)
  const clone = cloneWithProps(root, {})
  const placeholder = clone.componentOptions!
  placeholder.children = placeholder.children?.map((child) => (child.tag ? mergeIntoRoot(child, attrs) : child))
  return clone
}

export function fallThrough(vm: Vue3Vm, root: TreeNode): TreeNode {
  if (!root.tag) return root
  const attrs = inheritedAttrs(vm)
  // A root with no data is cloned too: else Vue would replace its element when the first attribute arrives.
  return attrs || !root.data ? mergeIntoRoot(root, attrs || {}) : root
}

/** Development builds only. */
export function warnOfLostAttrs(vm: Vue3Vm): void {
  const { directives, transition, nuxtChild } = vm.$vnode?.data || {}
  const lost = receivedBy(vm).hasReadAttrs ? [] : Object.keys(inheritedAttrs(vm) || {})
  if (lost.length) {
    warnAbout(
      vm as never,
      `Extraneous non-props attributes (${lost.join(', ')}) were passed to a component with several roots, ` +
        'and reach none of them. Wrap the roots in one element, put v-bind="$attrs" on one, or declare them.',
    )
  }
  // A hook such as `onVnodeMounted` is carried as a directive too.
  if (directives?.some((directive) => !/^inline-on/.test((directive as Data).rawName as string))) {
    warnAbout(
      vm as never,
      'A directive such as v-show is used on a component with several roots, a non-element root node, and has no ' +
        'effect. Wrap the roots in one element, or use v-if.',
    )
  }
  // Nuxt puts every page in a transition, unasked.
  if (transition && !nuxtChild) {
    warnAbout(
      vm as never,
      'A <transition> or <transition-group> holds a component with several roots, a non-element root node that ' +
        'cannot be animated. Wrap the roots in one element.',
    )
  }
}
