// Vue 3's directives, on the hooks of Vue 2.

import { untracked } from '../../reactivity/bridge/bridge'
import { traverse } from '../../reactivity/state/traverse'
import { isFunction, noop, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import type { Directive, DirectiveArguments, ObjectDirective } from '../types/directive'
import type { VNode } from '../types/vnode'
import { handlersOf } from './listeners'
import { isFragment } from './nodes'
import { withVue3Fields } from './vue3Fields'

/** For each hook of Vue 2, the hooks of Vue 3 that run in it. */
const HOOKS: Record<string, string[]> = {
  bind: ['created', 'beforeMount'],
  inserted: ['mounted'],
  update: ['beforeUpdate'],
  componentUpdated: ['updated'],
  unbind: ['beforeUnmount', 'unmounted'],
}

/** `v-show`, for `withDirectives`. */
export const vShow: ObjectDirective = {}

const translations = /*#__PURE__*/ new WeakMap<object, object>()

/** Returns a directive with Vue 2's hooks. One that has those already stays as it is. */
export function toVue2Directive(directive: Directive): object {
  const isForVue2 = !isFunction(directive) && Object.keys(HOOKS).some((hook) => hook in directive)
  if (isForVue2) return directive
  if (!translations.has(directive)) translations.set(directive, translate(directive))
  return translations.get(directive)!
}

function translate(directive: Directive): object {
  const dir = (isFunction(directive) ? { mounted: directive, updated: directive } : directive) as Data
  const translated: Data = {}
  for (const vue2Hook in HOOKS) {
    const hooks = HOOKS[vue2Hook].map((name) => dir[name]).filter(isFunction)
    if (hooks.length) translated[vue2Hook] = runHooks(dir, hooks)
  }
  return translated
}

function runHooks(dir: Data, hooks: AnyFunction[]): AnyFunction {
  return (element: Element, binding: Data, node: RenderNode, last: RenderNode) => {
    const { value, oldValue, arg, modifiers } = binding
    const vue3Binding = { dir, instance: node.context, value, oldValue, arg, modifiers }
    // Where there is no earlier vnode, Vue 2 passes a blank one, or the same again.
    const previous = last.tag && last !== node ? withVue3Fields(last) : null
    untracked(() => hooks.forEach((hook) => hook(element, vue3Binding, withVue3Fields(node), previous)))
  }
}

/**
 * Vue looks a directive up by `name`, and stores what it found in `def`. With no name it finds nothing, and
 * does not warn, so a `def` that ignores that write lets a vnode carry a directive that nobody registered.
 */
function carrying(directive: Directive, id: number | string): object {
  const def = toVue2Directive(directive)
  return Object.defineProperty({ rawName: `inline-${id}` }, 'def', { get: () => def, set: noop })
}

export function addDirective(data: NodeData, directive: Directive, id: string, value?: unknown): void {
  data.directives ||= []
  data.directives.push(Object.assign(carrying(directive, id), { value }))
}

export const isVNodeHookKey = (key: string): boolean => /^onVnode[A-Z]/.test(key)

/** A prop such as `onVnodeMounted` runs when the directive hook of that name would. */
export function addVNodeHook(data: NodeData, key: string, listener: unknown): void {
  const name = key.replace(/^onVnode(.)/, (_, initial: string) => initial.toLowerCase())
  const hook = (_element: Element, _binding: unknown, node: VNode, previous: VNode | null): void =>
    handlersOf(listener).forEach((handler) => handler(node, previous))
  addDirective(data, { [name]: hook }, key)
}

/** Adds directives to a vnode, each as `[directive, value, argument, modifiers]`. */
export function withDirectives<Node extends VNode>(vnode: Node, directives: DirectiveArguments): Node {
  const node = (isFragment(vnode) ? vnode[0] : vnode) as RenderNode | undefined
  if (!node?.tag) return vnode
  const applied = ((node.data ||= {}).directives ||= [])
  for (const [directive, value, arg, modifiers] of directives) {
    if (!directive) continue
    if ((directive as ObjectDirective).deep) traverse(value, Infinity)
    const entry = directive === vShow ? { name: 'show' } : carrying(directive, applied.length)
    applied.push(Object.assign(entry, { value, arg, modifiers }))
  }
  return vnode
}
