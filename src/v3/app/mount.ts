// Makes an app's root instance, and puts it inside an element.

import type { ComponentVm } from '../../component/state'
import type { VueClass } from '../../runtimeContext/internals'
import { isFunction, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { applyConventions } from '../components/defineComponent'
import { h } from '../components/h'
import { wrapRoots } from '../components/template'
import type { Component } from '../types/component'

export function findContainer(target: Element | ShadowRoot | string): Element | ShadowRoot | null {
  const container = typeof target === 'string' ? document.querySelector(target) : target
  if (__DEV__ && !container) {
    warn(
      `app.mount() found no element for ${JSON.stringify(target)}. Pass an element, or the selector of one in the page.`,
    )
  }
  return container
}

/** The root component becomes the root instance, so that Vue 2's plugins find its `router` and `store`. */
export function createRoot(
  Vue: VueClass,
  component: Component,
  props: Data | null | undefined,
  first: object,
): ComponentVm {
  const isClass = isFunction(component) && 'cid' in component
  const isInstanceless = !isClass && (isFunction(component) || (component as Data).functional)
  const root = isInstanceless ? { render: () => h(component, props) } : component
  const mixins = [first, isClass ? root : applyConventions({ ...root })]
  const options = { mixins, propsData: isInstanceless ? {} : { ...props }, rootDefinition: root }
  return new Vue(options as object) as unknown as ComponentVm
}

export function mountInside(root: ComponentVm, container: Element | ShadowRoot, hydrates: boolean): void {
  const options = root.$options as unknown as Data
  const rendered = hydrates && Array.from(container.childNodes).find((node) => node.nodeValue?.trim() !== '')
  if (!options.render && !options.template) options.template = wrapRoots(container.innerHTML.trim())
  if (!rendered) container.textContent = ''
  // Vue 2 replaces the element that it mounts on. With one in the container, `mounted` hooks find the page complete.
  root.$mount((rendered as Element) || container.appendChild(document.createElement('div')), !!rendered)
  if ('removeAttribute' in container) {
    container.removeAttribute('v-cloak')
    container.setAttribute('data-v-app', '')
  }
}
