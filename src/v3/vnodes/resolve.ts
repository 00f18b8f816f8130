// Finds registered components and directives by name.

import type { AppScope } from '../../apis/appScope'
import { markAsyncFactory } from '../../apis/defineAsyncComponent'
import type { ComponentVm } from '../../component/state'
import { getCurrent } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { isFunction, isObject } from '../../runtimeContext/language'
import type { AsyncFactory, ComponentClass, RenderOptions, VueStatics } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import { expectVm, warn } from '../../runtimeContext/warn'
import type { Component } from '../types/component'
import type { Directive } from '../types/directive'
import { authorOf } from './nodes/author'
import { Comment } from './nodes/node'
import { directiveNames, findAsset, spellingsOf } from './props/registry'

export const vueStatics = (): VueStatics => requireVue('h') as unknown as VueStatics

/** To Vue 2, a plain function loads a component. */
export const isLoader = (component: unknown): component is AsyncFactory =>
  isFunction(component) && !('cid' in component)

export function findComponent(name: string, owner: Vm | undefined = getCurrent().vm): unknown {
  const component = findAsset((owner ? owner.$options : requireVue('h').options).components, name)
  if (isLoader(component)) markAsyncFactory(component)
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

/** Vue 2 registers a component under its own name. If that is just its file's, one of the app's goes first. */
function findBesideSelf(name: string, vm: Vm): unknown {
  const { __name, _base } = vm.$options as RenderOptions
  const found = findComponent(name, vm)
  if (!__name || found !== vm.constructor) return found
  const app = (vm as ComponentVm).$root._app as AppScope | undefined
  const others = spellingsOf(name).map((spelling) =>
    app ? app.find('components', spelling) : _base.options.components[spelling],
  )
  return others.find(Boolean) || found
}

/** Returns the component that is registered under a name. If there is none, it warns and returns the name. */
export function resolveComponent(name: string, _mayBeSelf?: boolean): Component | string {
  const vm = expectVm('resolveComponent')
  const component = vm && findBesideSelf(name, vm)
  // Components of Vue 2 pick their children by this.
  if (component) (authorOf(vm).tags ||= new Map()).set(component, name)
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
  if (directive) directiveNames.set(directive as object, name)
  if (__DEV__ && vm && !directive) {
    warn(`resolveDirective() found no "${name}". Register it in the directives option, or with app.directive().`)
  }
  return directive as Directive | undefined
}
