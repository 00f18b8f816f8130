// What the template of a Vue 3 component may say, and Vue 2's helpers would not understand.

import type { NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import { isVNode } from '../../runtimeContext/vue'
import { cloneWithData } from '../vnodes/cloneVNode'
import { toVue2Component } from '../vnodes/functional'
import { toDisplayString } from '../vnodes/toDisplayString'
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

export function extendTemplateHelpers(vm: Vue3Vm): void {
  const options = vm.$options
  if (typeof options.template === 'string') options.template = wrapRoots(options.template)
  const createInVue2 = vm._c
  // `<component :is>` takes a vnode or a function too.
  vm._c = (tag, data, children, normalization) =>
    isVNode(tag)
      ? (cloneWithData(tag as unknown as RenderNode, (data as NodeData | undefined) || {}) as never)
      : createInVue2(toVue2Component(tag), data, children, normalization)
  vm._s = toDisplayString
}
