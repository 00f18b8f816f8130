import { markRaw } from '../reactivity/marks'
import { forwardUnwrapped } from '../reactivity/toRef'
import { isFunction, type Data } from '../runtimeContext/language'
import { warnAbout } from '../runtimeContext/warn'
import type { ComponentVm } from './state'

/** Makes the object that template refs show: what was exposed, and the instance's public `$` members. */
export function expose(vm: ComponentVm, exposed: Data = {}): void {
  if (__DEV__ && vm._exposed) warnAbout(vm, 'expose() was called twice in one setup(). Call it once, with everything.')
  const facade = (vm._exposed = markRaw({}))
  const names =
    '$el $data $props $attrs $listeners $slots $refs $parent $root $options $emit $on $off $watch $nextTick $forceUpdate'
  for (const name of names.split(' ')) {
    Object.defineProperty(facade, name, {
      configurable: true,
      get() {
        const member = (vm as unknown as Data)[name]
        return isFunction(member) ? member.bind(vm) : member
      },
    })
  }
  for (const key of Object.keys(exposed)) forwardUnwrapped(facade, exposed, key)
}
