// What a template may say in a Vue 3 component when Vue 2 compiles it, and Vue 2's helpers would not understand.

import { wrapCreateElement } from '../../component/createElement'
import { isArray, isObject, type Data } from '../../runtimeContext/language'
import type { BindHelpers, NodeData } from '../../runtimeContext/renderInternals'
import { isVNode } from '../../runtimeContext/vue'
import { cloneWithData } from '../vnodes/cloneVNode'
import { isRenderingToString } from '../vnodes/nodes/author'
import type { TreeNode } from '../vnodes/nodes/types'
import { addServerProps } from '../vnodes/props/applyDirectives'
import { withBoundProps } from '../vnodes/props/bind'
import { mergeProps } from '../vnodes/props/mergeProps'
import { findAsset } from '../vnodes/props/registry'
import { componentOfTag, optionsOf } from '../vnodes/resolve'
import { toDisplayString } from '../vnodes/toDisplayString'
import { extendServerHelpers } from './serverTemplate'
import type { Vue3Vm } from './vm'

/** The tag of an element that is compiled, and taken away again when it is rendered. */
const ROOTS_TAG = 'template-roots'

/** Vue 2's compiler refuses a template that starts with text, `<slot>` or `<template>`. Inside an element it does not. */
export function wrapRoots(template: string): string {
  const needsWrapper = /^\s*([^<#\s]|<(slot|template)[\s/>])/.test(template)
  return needsWrapper ? `<${ROOTS_TAG}>${template.trim()}</${ROOTS_TAG}>` : template
}

export function unwrapRoots(rendered: unknown): unknown {
  return isVNode(rendered) && rendered.tag === ROOTS_TAG ? rendered.children : rendered
}

/** The layer that knows every kind of component fills this in. */
export const templates = { toVue2Component: (component: unknown): unknown => component }

/** `v-bind` of an object waits for `createElement`, which knows what a `<component :is>` turns out to be. */
function deferBind(helpers: BindHelpers): void {
  const bindInVue2 = helpers._b
  helpers._b = function (data, tag, bound, asProps, isSync) {
    if (asProps || isSync || !isObject(bound)) return bindInVue2.call(this, data, tag, bound, asProps, isSync)
    data.bound = isArray(bound) ? mergeProps(...(bound as Data[])) : bound
    return data
  }
}

function addServerDirectives(vm: Vue3Vm, tag: string, data: NodeData): void {
  data.directives = data.directives!.filter((binding) => {
    const dir = findAsset(vm.$options.directives, (binding as Data).name as string) as Data | undefined
    if (dir) addServerProps(data, tag, { ...binding, dir, instance: vm })
    // The server renderer would warn that it does not know it.
    return !dir || !('getSSRProps' in dir)
  })
}

export function extendTemplateHelpers(vm: Vue3Vm): void {
  if (vm._s === toDisplayString) return
  vm._s = toDisplayString
  wrapCreateElement(vm as never)
  deferBind(vm as unknown as BindHelpers)
  extendServerHelpers(vm as unknown as BindHelpers)
  const createInVue2 = vm._c
  vm._c = (tag, given, children, normalization) => {
    const isNamed = typeof tag === 'string'
    const component = isNamed ? componentOfTag(tag, vm as never) : tag
    let data = isArray(given) || !isObject(given) ? undefined : (given as NodeData)
    // `<component :is>` takes a vnode or a function too.
    if (isVNode(tag)) {
      const node = tag as unknown as TreeNode
      if (data?.bound)
        data = withBoundProps(data, node.tag!, node.componentOptions?.Ctor.options, !node.componentOptions)
      return cloneWithData(node, data || {}) as never
    }
    const target = component && templates.toVue2Component(component)
    if (data?.bound) data = withBoundProps(data, tag as string, optionsOf(target), !target)
    if (data?.directives && isNamed && isRenderingToString()) addServerDirectives(vm, tag, data)
    // A name that means the same to Vue stays a name, by which it knows the component.
    return createInVue2(isNamed && target === component ? tag : target, data || given, children, normalization)
  }
}
