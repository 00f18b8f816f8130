// The methods of an instance that differ under Vue 3's conventions.

import type { Vm, VueClass } from '../../runtimeContext/internals'
import type { AnyFunction, Data } from '../../runtimeContext/language'
import { warnAbout } from '../../runtimeContext/warn'
import { replaceMismatch } from '../ranges/open'
import { nextTick } from '../reactivity/scheduling'
import type { TreeNode } from '../vnodes/nodes/types'
import { followsVue3 } from '../vnodes/props/componentData'
import { stopEmitting } from './emit'
import { SLOTS_FIELD } from './receive'
import { prepareRender } from './render'
import type { Vue3Vm } from './vm'
import { watchAsVue3 } from './watchOption'

/** Vue 2 tells only the nearest of the components that share a root element when that is replaced. */
function shareElement(vm: Vue3Vm): void {
  for (let outer = vm.$vnode?.parent; outer?.componentInstance; outer = outer.parent) {
    ;(outer.componentInstance as unknown as Data).$el = vm.$el
  }
}

/** Clears the way if what the server has rendered cannot be hydrated, and tells whether it did. */
function dropMismatch(vm: Vue3Vm, root: TreeNode): boolean {
  const standIn = vm.$el && replaceMismatch(vm.$el, root)
  if (!standIn) return false
  Object.assign(vm, { $el: standIn })
  if (__DEV__) {
    warnAbout(
      vm as never,
      'Hydration mismatch: the server rendered other roots for this component, so it is rendered anew. ' +
        'Make its first render the same on both sides, and change it in onMounted().',
    )
  }
  return true
}

function methodsOver(base: Record<string, AnyFunction>): Data & ThisType<Vue3Vm> {
  return {
    _followsVue3: true,
    _render() {
      prepareRender(this)
      return base._render.call(this)
    },
    _update(root: TreeNode, hydrating: boolean) {
      const isMismatch = hydrating && !this._vnode && dropMismatch(this, root)
      const lastElement = this.$el
      base._update.call(this, root, hydrating && !isMismatch)
      if (lastElement && lastElement !== this.$el) shareElement(this)
    },
    $destroy() {
      base.$destroy.call(this)
      if (this._isDestroyed) stopEmitting(this)
    },
    $nextTick(callback?: () => unknown) {
      return callback ? nextTick.call(this, callback) : base.$nextTick.call(this)
    },
    $watch(source: unknown, handler: unknown, options?: Data) {
      return watchAsVue3(this as unknown as Vm, base.$watch, source, handler, options)
    },
  }
}

/** They go on the component's class, unless the instance has its options for itself, as from `new Vue`. */
export function extendMethods(vm: Vue3Vm): void {
  if ('_followsVue3' in vm) return
  const home = followsVue3((vm.constructor as VueClass).options) ? Object.getPrototypeOf(vm) : vm
  Object.assign(home, methodsOver(Object.getPrototypeOf(home)))
  Object.defineProperty(home, '$slots', SLOTS_FIELD)
}
