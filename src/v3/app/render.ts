// Renders a vnode into an element, outside any tree. Libraries do that for their messages and dialogs.

import type { RenderingVm } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import { applyConventions } from '../components/defineComponent'
import type { AppContext } from '../types/app'
import type { VNode } from '../types/vnode'
import { scopeOfContext } from './context'

interface Host {
  vm: RenderingVm
  shown: VNode
}

const hosts = /*#__PURE__*/ new WeakMap<object, Host>()

function mount(shown: VNode, container: Element | ShadowRoot): void {
  const scope = scopeOfContext((shown as VNode & { appContext?: AppContext }).appContext)
  const host = { shown } as Host
  const beforeCreate = function (this: RenderingVm): void {
    host.vm = this
    scope?.attach(this as never)
  }
  const mixins = [{ beforeCreate }, applyConventions({ render: () => host.shown })]
  const vm = new (requireVue('render'))({ mixins } as object)
  hosts.set(container, host)
  // Vue 2 replaces the element that it mounts on. With one in the container, `mounted` hooks find the page complete.
  vm.$mount(container.appendChild(document.createElement('div')))
}

/** Shows a vnode at the end of an element, in the place of the one that was shown there last. `null` removes that. */
export function render(vnode: VNode | null, container: Element | ShadowRoot): void {
  const host = hosts.get(container)
  if (!host) return vnode ? mount(vnode, container) : undefined
  const { vm } = host
  host.shown = vnode!
  // With nothing to show, the patch takes the last vnode out as a parent would, with its transition.
  vm._watcher!.run()
  if (vnode) return
  hosts.delete(container)
  vm.$destroy()
  vm.$el.remove()
}
