import type { ComponentInternalInstance as SharedInstance } from '../../index'
import type { AppContext } from './app'
import type { ComponentPublicInstance } from './component'
import type { VNode } from './vnode'

/** What `getCurrentInstance` gives. It is the main entry's object, with the fields of Vue 3 that libraries read. */
export interface ComponentInternalInstance extends SharedInstance {
  proxy: ComponentPublicInstance & SharedInstance['proxy']
  parent: ComponentInternalInstance | null
  root: ComponentInternalInstance
  /** The component's own vnode in its parent's render. `ctx` is the instance that made it. */
  vnode: VNode & { ctx?: ComponentInternalInstance | null }
  /** The root of the last render. */
  subTree: VNode
  appContext: AppContext
  /** What this component and its ancestors provide. */
  provides: Record<string | symbol, any>
  exposed: Record<string, any> | null
  /** Always false: Vue 2 makes no custom elements. */
  isCE: boolean
}

/** An instance, as the declarations of some libraries call it. */
export type GenericComponentInstance = ComponentInternalInstance
