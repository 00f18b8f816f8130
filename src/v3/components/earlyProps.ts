// Vue 3 has the props ready for `beforeCreate`. Vue 2 reads them only after that hook, and then replaces these.

import { defineAccessor, hasOwn, isFunction, noop, type Data } from '../../runtimeContext/language'
import { hyphenate } from '../vnodes/props/names'
import type { Vue3Vm } from './vm'

function defaultOf(vm: Vue3Vm, name: string, prop: Data): unknown {
  if (!isFunction(prop.default) || prop.type === Function) return prop.default
  const value: unknown = prop.default.call(vm)
  // The factory runs once, so Vue must find the same value.
  vm.$options.props = { ...vm.$options.props, [name]: { ...prop, default: () => value } }
  return value
}

function readProp(vm: Vue3Vm, name: string): unknown {
  const { props, propsData = {} } = vm.$options
  const [prop, given] = [props![name] as Data, propsData[name]]
  const types = [prop.type].flat()
  if (types.includes(Boolean)) {
    if (!hasOwn(propsData, name) && !hasOwn(prop, 'default')) return false
    const prefersText = types.slice(0, types.indexOf(Boolean)).includes(String)
    if (!prefersText && (given === '' || given === hyphenate(name))) return true
  }
  return given === undefined ? defaultOf(vm, name, prop) : given
}

export function showPropsEarly(vm: Vue3Vm): void {
  const { props } = vm.$options
  if (!props || vm._props) return
  const early = (vm._props = {})
  for (const name in props) {
    defineAccessor(early, name, () => readProp(vm, name), noop)
    // A root has no class of its own from which to inherit them.
    if (!(name in vm))
      defineAccessor(
        vm,
        name,
        () => vm._props![name],
        (value) => (vm._props![name] = value),
      )
  }
}
