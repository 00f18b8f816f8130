// Finds registered components and directives by name.

import { markAsyncFactory } from '../../apis/defineAsyncComponent'
import { getCurrent } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { hasOwn, isFunction, isObject, type Data } from '../../runtimeContext/language'
import { camelize, capitalize } from '../../runtimeContext/names'
import type { AsyncFactory, ComponentClass, RenderOptions } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import { expectVm, warn } from '../../runtimeContext/warn'
import type { Component } from '../types/component'
import type { Directive } from '../types/directive'
import { Comment, vueStatics } from './nodes'

/** Searches as Vue 2 does: each spelling among the component's own, and then each among the inherited. */
function findAsset(registry: Data, name: string): unknown {
  const spellings = [name, camelize(name), capitalize(camelize(name))]
  const own = spellings.find((spelling) => hasOwn(registry, spelling))
  const found = own ?? spellings.find((spelling) => registry[spelling])
  return found && registry[found]
}

export function findComponent(name: string, owner: Vm | undefined = getCurrent().vm): unknown {
  const component = findAsset((owner ? owner.$options : requireVue('h').options).components, name)
  // In a registry of Vue 2, a plain function loads a component.
  if (isFunction(component) && !('cid' in component)) markAsyncFactory(component)
  return component
}

/** The component that a tag names. An element's name means the element, as in a Vue 2 template. */
export function componentOfTag(tag: string, owner?: Vm): unknown {
  return vueStatics().config.isReservedTag(tag) ? undefined : findComponent(tag, owner)
}

/** The merged options of a component, unless it is still loading. */
export function optionsOf(component: unknown): RenderOptions | undefined {
  if (isObject(component)) {
    const { vm } = getCurrent()
    const base = vm ? (vm.$options as RenderOptions)._base : requireVue('h')
    return (base.extend(component) as ComponentClass).options
  }
  if (!isFunction(component)) return undefined
  return ((component as AsyncFactory).resolved || (component as unknown as ComponentClass)).options
}

/** Returns the component that is registered under a name. If there is none, it warns and returns the name. */
export function resolveComponent(name: string): Component | string {
  const vm = expectVm('resolveComponent')
  const component = vm && findComponent(name, vm)
  if (__DEV__ && vm && !component) {
    warn(`resolveComponent() found no "${name}". Register it in the components option, or with app.component().`)
  }
  return (component as Component) || name
}

/** Returns what `h` should render for the value of `<component :is>`: a component, its name, or a tag. */
export function resolveDynamicComponent(source: unknown): any {
  if (typeof source !== 'string') return source || Comment
  return componentOfTag(source) || source
}

/** Returns the directive that is registered under a name. If there is none, it warns. */
export function resolveDirective(name: string): Directive | undefined {
  const vm = expectVm('resolveDirective')
  const directive = vm && findAsset(vm.$options.directives, name)
  if (__DEV__ && vm && !directive) {
    warn(`resolveDirective() found no "${name}". Register it in the directives option, or with app.directive().`)
  }
  return directive as Directive | undefined
}
