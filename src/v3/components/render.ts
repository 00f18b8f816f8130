// Takes what a Vue 3 render function may return, and makes one root of it with the attributes that fall through.

import type { AnyFunction } from '../../runtimeContext/language'
import type { RenderNode } from '../../runtimeContext/renderInternals'
import { fallThrough } from '../vnodes/fallthrough'
import { createComment, createText, toNodes } from '../vnodes/nodes'
import { unwrapRoots } from './template'
import type { Vue3Vm } from './vm'

const isText = (node: RenderNode): boolean => !node.tag && !node.isComment
const isElementOrComponent = (node: RenderNode): boolean => !!(node.tag || node.asyncFactory)

function nameOf({ $options }: Vue3Vm): string {
  return $options.name || $options._componentTag || $options.__file || 'Anonymous'
}

/** Comments, and the white space that a template leaves around an element, do not count as roots. */
function toRoot(vm: Vue3Vm, rendered: unknown): RenderNode {
  const nodes = toNodes(rendered)
  const elements = nodes.filter(isElementOrComponent)
  const text = nodes.reduce((joined, node) => (isText(node) ? joined + node.text : joined), '')
  // Empty text would leave no node in a server's HTML, and so nothing to hydrate.
  if (!elements.length) return text ? createText(text) : nodes.find((node) => node.isComment) || createComment()
  if (elements.length === 1 && !text.trim()) return elements[0]
  throw new Error(
    `The component <${nameOf(vm)}> rendered several roots, which Vue 2 cannot patch. ` +
      'Wrap them in one element. If they come from a slot, wrap the content of that slot.',
  )
}

/** The browser has joined a text root with the text that follows it in the server's HTML. */
function splitHydratedText(vm: Vue3Vm, root: RenderNode): void {
  const node = vm.$el as Node | undefined
  const isHydratingText = !vm._vnode && isText(root) && node?.nodeType === 3
  if (isHydratingText && node.nodeValue!.length > root.text!.length) (node as Text).splitText(root.text!.length)
}

function withVue3Root(vm: Vue3Vm, render: AnyFunction): AnyFunction {
  return function (this: unknown, createElement: unknown) {
    vm._isPreparingRender = false
    const root = toRoot(vm, unwrapRoots(render.call(this, createElement)))
    splitHydratedText(vm, root)
    return vm.$options.inheritAttrs === false ? root : fallThrough(root, vm.$attrs, vm.$options)
  }
}

/** The render function is wrapped late, because `setup`, the compiler and hot reloading each set it in their time. */
export function extendRender(vm: Vue3Vm): void {
  const renderInVue2 = vm._render
  let wrapped: AnyFunction | undefined
  vm._render = () => {
    const options = vm.$options
    if (options.render !== wrapped) options.render = wrapped = withVue3Root(vm, options.render!)
    vm._isPreparingRender = true
    return renderInVue2.call(vm)
  }
}
