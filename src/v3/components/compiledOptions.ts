// Tells the work of Vue 3's compiler, which a library ships as plain options, and serves what it expects.

import { stateOf } from '../../component/state'
import { watchBindingsAsRefs } from '../../component/templateRefs'
import { untracked } from '../../reactivity/bridge/bridge'
import { isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { requireVue } from '../../runtimeContext/vue'
import type { Vue3Vm } from './vm'

/** Runs a function with Vue's warnings off. */
export function silently<T>(fn: () => T): T {
  const { config } = requireVue('h')
  const { silent } = config
  config.silent = true
  try {
    return fn()
  } finally {
    config.silent = silent
  }
}

/** Calls a render function with a stand-in. Vue 2's needs `this` or calls the stand-in, and Vue 3's reads from it. */
function readsFromArguments(render: AnyFunction): boolean {
  const [read, called] = [{}, {}]
  const standIn = new Proxy(() => {}, {
    get() {
      throw read
    },
    apply() {
      throw called
    },
  })
  try {
    untracked(() => silently(() => render(standIn, [])))
    return true
  } catch (thrown) {
    return thrown === read
  }
}

const verdicts = /*#__PURE__*/ new WeakMap<AnyFunction, boolean>()

/**
 * Vue 3's compiler gives a render function six parameters, or two for a template with no script. Vue 2 passes one,
 * but a function that was once a functional component's may still declare two.
 */
export function isCompiledRender(render: unknown): boolean {
  if (!isFunction(render) || render.length < 2) return false
  if (!verdicts.has(render)) verdicts.set(render, render.length > 2 || readsFromArguments(render))
  return verdicts.get(render)!
}

/** Vue 2.7's compiler, whose output a library may ship too, also sets `__name`. Its loader then sets `_compiled`. */
export function isCompiledByVue3(options: Data): boolean {
  if (options.functional || options._compiled || options.staticRenderFns) return false
  return options.render ? isCompiledRender(options.render) : '__name' in options && !options.template
}

/** The variables of `<script setup>` are for its template and its template refs. They are no members of the instance. */
export function hideScriptSetup(vm: Vue3Vm): void {
  const options = vm.$options
  const { setup } = options
  if (!isFunction(setup) || !options.render || options.render.length <= 2) return
  options.setup = (props: Data, context: object) => {
    const result: unknown = setup(props, context)
    if (!isObject(result) || !result.__isScriptSetup) return result
    stateOf(vm as never).bindings = result
    watchBindingsAsRefs(vm as never)
  }
}
