// What is the same in every placeholder of a component, found once.

import type { Vm, VueClass } from '../../runtimeContext/internals'
import { isFunction, type AnyFunction } from '../../runtimeContext/language'
import type { ComponentClass, RenderingVm, RenderOptions } from '../../runtimeContext/renderInternals'
import type { TreeNode } from './nodes/types'
import { sparingProps } from './spare'

export interface Blueprint {
  /** Test tools make a base for each mount, and may put a stub in a component's place. */
  base: VueClass
  /** A global mixin replaces these. */
  baseOptions: object
  Ctor: ComponentClass
  /** A hot reload replaces these. */
  options: RenderOptions
  /** The tag of its placeholders. A functional component has none. */
  tag?: string
  /** Vue's hooks, by which a placeholder makes, updates and destroys its instance. */
  hooks?: Record<string, AnyFunction>
}

const blueprints = /*#__PURE__*/ new WeakMap<object, Blueprint>()

function draw(component: object, vm: Vm, base: VueClass): Blueprint {
  const Ctor = (isFunction(component) ? component : base.extend(component)) as unknown as ComponentClass
  const baseOptions = base.options
  if (Ctor.options.functional) return { base, baseOptions, Ctor, options: Ctor.options }
  const { tag, data, componentOptions } = vm._c(component) as unknown as TreeNode
  const hooks = data!.hook as Record<string, AnyFunction>
  hooks.prepatch = sparingProps(hooks.prepatch)
  return { base, baseOptions, Ctor: componentOptions!.Ctor, options: componentOptions!.Ctor.options, tag, hooks }
}

/** Takes a component's options or its class. */
export function blueprintOf(component: object, vm: Vm): Blueprint {
  const base = (vm as unknown as RenderingVm).$options._base
  const known = blueprints.get(component)
  const isCurrent = known?.base === base && known.baseOptions === base.options && known.options === known.Ctor.options
  if (isCurrent) return known
  const blueprint = draw(component, vm, base)
  blueprints.set(component, blueprint)
  return blueprint
}
