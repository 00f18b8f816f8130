// Calls a component's render function as Vue 3 would, whoever wrote or compiled it.

import type { VueClass } from '../../runtimeContext/internals'
import { isFunction, type AnyFunction, type Data } from '../../runtimeContext/language'
import { proxyRefs } from '../reactivity/proxyRefs'
import { pass } from '../vnodes/nodes/author'
import type { TreeNode } from '../vnodes/nodes/types'
import { isCompiledRender } from './compiledOptions'
import { receivedBy } from './receive'
import { toRoot } from './root'
import { extendTemplateHelpers, unwrapRoots } from './template'
import type { Vue3Vm } from './vm'

export interface RenderedVm extends Vue3Vm {
  /** The component's own render function, whose place in the options ours has taken. */
  _ownRender?: AnyFunction
  _isCompiled?: boolean
  _setupState?: Data
  /** Has the last word on the root. */
  _finishRoot?: (root: TreeNode) => void
}

/** Vue 2 passes `createElement` to a render function, and Vue 3 the instance. This is both. */
function createElementAndInstance(vm: Vue3Vm, createElement: AnyFunction): AnyFunction {
  return new Proxy(createElement, { get: (target, key) => Reflect.get(key in vm ? vm : target, key) })
}

function callCompiled(vm: RenderedVm, render: AnyFunction): unknown {
  const { cache } = receivedBy(vm).author
  if (render.length <= 2) return render.call(vm, vm, cache)
  // A template that was compiled apart from its script has four more parameters.
  const { bindings } = vm._composition
  if (bindings) vm._setupState ||= proxyRefs(bindings)
  return render.call(vm, vm, cache, vm.$props, vm._setupState || vm, vm.$data, vm)
}

function callOther(vm: Vue3Vm, render: AnyFunction, self: unknown, createElement: AnyFunction): unknown {
  if (vm.$vnode?.componentOptions!.delivery?.slots) {
    ;(vm as unknown as Data).$scopedSlots = receivedBy(vm).slotSource.toScopedSlots()
  }
  const first = render.length ? createElementAndInstance(vm, createElement) : createElement
  return unwrapRoots(render.call(self, first, receivedBy(vm).author.cache))
}

function renderRoot(this: RenderedVm, createElement: AnyFunction): TreeNode {
  const vm = this._self as unknown as RenderedVm
  const render = vm._ownRender!
  const outer = pass.isCompiled
  receivedBy(vm).isPreparingRender = false
  pass.isCompiled = vm._isCompiled!
  try {
    const root = toRoot(vm, vm._isCompiled ? callCompiled(vm, render) : callOther(vm, render, this, createElement))
    vm._finishRoot?.(root)
    return root
  } finally {
    pass.isCompiled = outer
  }
}

/** The render function is wrapped late, because `setup`, the compiler and hot reloading each set it in their time. */
export function prepareRender(vm: RenderedVm): void {
  const options = vm.$options
  if (options.render !== renderRoot && isFunction(options.render)) {
    const isFromSetup = !!options.setup && options.render !== (vm.constructor as VueClass).options.render
    vm._ownRender = options.render
    vm._isCompiled = isFromSetup ? options.render.length > 1 : isCompiledRender(options.render)
    if (!vm._isCompiled) extendTemplateHelpers(vm)
    options.render = renderRoot
  }
  receivedBy(vm).isPreparingRender = true
}
