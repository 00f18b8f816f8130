// A counter alone gives other ids in the browser than on the server, as soon as a component hydrates
// late. So the server also writes a component's ids on its root element, and hydration takes them back.

import type { VNode } from 'vue'
import type { ComponentVm } from '../component/state'
import { assign } from '../runtimeContext/language'
import { host } from '../runtimeContext/vue'
import { expectVm } from '../runtimeContext/warn'

const ATTRIBUTE = 'data-use-id'

interface Root extends ComponentVm {
  _idCount?: number
  /** Keeps the ids that the browser makes apart from those that the server made. */
  _idInfix?: string
}

/** Returns an id that is unique in the app, and the same on the server and in the browser. */
export function useId(): string {
  const vm: ComponentVm | undefined = expectVm('useId')
  if (!vm) return ''
  const root: Root = vm.$root
  const placeholder: VNode | undefined = vm.$vnode
  if (placeholder && root._idInfix === undefined) {
    const page = root.$el && root.$el.outerHTML
    root._idInfix = page && page.indexOf(ATTRIBUTE) > 0 ? 'c' : ''
  }

  const prefix = (root._app && root._app.appConfig.idPrefix) || 'v'
  let id = placeholder && takeStampedId(placeholder.elm as Element | undefined)
  if (!id) {
    const count = root._idCount || 0
    root._idCount = count + 1
    id = (root._idInfix || '') + count
    if (host.isServer && placeholder) stamp(placeholder, id)
  }
  return prefix + '-' + id
}

/** Components that share a root element share its list, in the order of their calls. */
function stamp(placeholder: VNode, id: string): void {
  while (placeholder.parent) placeholder = placeholder.parent
  // The renderer copies a placeholder's `domProps` to the root element, whatever `inheritAttrs` says.
  const data = (placeholder.data = assign({}, placeholder.data))
  const domProps = (data.domProps = assign({}, data.domProps))
  domProps[ATTRIBUTE] = domProps[ATTRIBUTE] ? domProps[ATTRIBUTE] + ' ' + id : id
}

function takeStampedId(element: Element | undefined): string | undefined {
  const stamped = element && element.getAttribute && element.getAttribute(ATTRIBUTE)
  if (!stamped) return
  const ids = stamped.split(' ')
  if (ids.length > 1) element.setAttribute(ATTRIBUTE, ids.slice(1).join(' '))
  else element.removeAttribute(ATTRIBUTE)
  return ids[0]
}
