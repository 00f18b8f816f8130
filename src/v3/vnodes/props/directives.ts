// Vue 3's directives, on the hooks of Vue 2.

import { untracked } from '../../../reactivity/bridge/bridge'
import { isFunction, type AnyFunction, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { Directive } from '../../types/directive'
import type { VNode } from '../../types/vnode'
import type { TreeNode } from '../nodes/types'
import { handlersOf } from './listeners'
import { withVue3Fields } from './vue3Fields'

/** For each hook of Vue 2, the hooks of Vue 3 that run in it. */
const HOOKS: Record<string, string[]> = {
  bind: ['created', 'beforeMount'],
  inserted: ['mounted'],
  update: ['beforeUpdate'],
  componentUpdated: ['updated'],
  unbind: ['beforeUnmount', 'unmounted'],
}

const translations = /*#__PURE__*/ new WeakMap<object, object>()

/** Returns a directive with Vue 2's hooks. One that has those already stays as it is. */
export function toVue2Directive(directive: Directive): object {
  if (!translations.has(directive)) {
    const isForVue2 = !isFunction(directive) && Object.keys(HOOKS).some((hook) => hook in directive)
    translations.set(directive, isForVue2 ? directive : translate(directive))
  }
  return translations.get(directive)!
}

function translate(directive: Directive): object {
  const dir = (isFunction(directive) ? { mounted: directive, updated: directive } : directive) as Data
  // The result is registered in place of the directive, so it keeps what a render reads.
  const translated: Data = { deep: dir.deep, getSSRProps: dir.getSSRProps, bind: undefined }
  for (const vue2Hook in HOOKS) {
    const hooks = HOOKS[vue2Hook].map((name) => dir[name]).filter(isFunction)
    if (hooks.length) translated[vue2Hook] = runHooks(dir, hooks)
  }
  return translated
}

function runHooks(dir: Data, hooks: AnyFunction[]): AnyFunction {
  return (element: Element, binding: Data, node: TreeNode, last: TreeNode) => {
    const { value, oldValue, arg, modifiers } = binding
    const instance = (node.context as { _self?: object } | undefined)?._self
    const vue3Binding = { dir, instance, value, oldValue, arg, modifiers }
    // Where there is no earlier vnode, Vue 2 passes a blank one, or the same again.
    const previous = last.tag && last !== node ? withVue3Fields(last) : null
    untracked(() => hooks.forEach((hook) => hook(element, vue3Binding, withVue3Fields(node), previous)))
  }
}

/** A directive in a vnode's data, which nobody has to register. */
class CarriedDirective {
  readonly rawName: string
  /** Components of Vue 2 find a directive among their children by this. It must be registered, or Vue warns. */
  name: string | undefined = undefined

  constructor(
    private readonly hooks: object,
    id: number | string,
    readonly value: unknown,
    readonly arg: unknown,
    readonly modifiers: Data | undefined,
  ) {
    this.rawName = `inline-${id}`
  }

  // Vue looks a directive up by `name`, and stores what it found here. With no name it finds nothing, and is silent.
  get def(): object {
    return this.hooks
  }

  set def(_found: object) {}
}

/** `id` tells it from the node's other directives, from one render to the next. */
export function addDirective(
  data: NodeData,
  directive: Directive,
  id: number | string,
  value?: unknown,
  arg?: unknown,
  modifiers?: Data,
): CarriedDirective {
  const carried = new CarriedDirective(toVue2Directive(directive), id, value, arg, modifiers)
  ;(data.directives ||= []).push(carried)
  return carried
}

export const isVNodeHookKey = (key: string): boolean => /^onVnode[A-Z]/.test(key)

/** A prop such as `onVnodeMounted` runs when the directive hook of that name would. */
export function addVNodeHook(data: NodeData, key: string, listener: unknown): void {
  const name = key.replace(/^onVnode(.)/, (_, initial: string) => initial.toLowerCase())
  const hook = (_element: Element, _binding: unknown, node: VNode, previous: VNode | null): void =>
    handlersOf(listener).forEach((handler) => handler(node, previous))
  addDirective(data, { [name]: hook }, key)
}
