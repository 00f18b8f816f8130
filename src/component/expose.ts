import { forwardUnwrapped } from '../reactivity/refs/toRef'
import { Mode } from '../reactivity/state/mode'
import { Observer } from '../reactivity/state/observer'
import { defineHiddenAccessor, forEachKey, isFunction, type Data } from '../runtimeContext/language'
import { warnAbout } from '../runtimeContext/warn'
import { stateOf, type ComponentVm } from './state'

/** Makes the object that template refs show: what was exposed, and the instance's public `$` members. */
export function expose(vm: ComponentVm, exposed: Data | undefined): void {
  if (__DEV__ && stateOf(vm).exposed)
    warnAbout(vm, 'expose() was called twice in one setup(). Call it once, with everything.')
  const facade = (stateOf(vm).exposed = new Observer({}, Mode.Raw).attach().value)
  stateOf(vm).exposedSource = exposed
  const names = ['$', '$el', '$data', '$props']
  for (const name in vm) if (name[0] === '$') names.push(name)
  names.forEach((name) => {
    defineHiddenAccessor(facade, name, () => {
      const member = (vm as unknown as Data)[name]
      return isFunction(member) ? member.bind(vm) : member
    })
  })
  if (exposed) forEachKey(exposed, (key) => forwardUnwrapped(facade, exposed, key))
}
