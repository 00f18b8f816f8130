import type Vue from 'vue'
import { addHook } from '../runtimeContext/current'
import { assign, forEachKey, type Data } from '../runtimeContext/language'
import { expectVm } from '../runtimeContext/warn'
import { watchPostEffect } from './watch'

/** Keeps CSS custom properties on the component's root element. Their names come without the `--`. */
export function useCssVars(getter: (vm: Vue & Record<string, any>, bindings: Record<string, any>) => Data): void {
  const vm = expectVm('useCssVars')
  if (!vm) return
  let applied: Data = {}

  const apply = (variables: Data): void => {
    const style = (vm.$el as HTMLElement).style
    forEachKey(assign(applied, variables), (name) => {
      // The empty string removes a property.
      if (style) style.setProperty('--' + name, variables[name] == null ? '' : (variables[name] as string))
    })
    applied = variables
  }

  watchPostEffect(() => apply(assign({}, getter(vm as never, vm))))
  // A render may have replaced the root element.
  addHook(vm, 'updated', () => apply(applied), true)
}
