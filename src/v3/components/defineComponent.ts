import type { VueClass } from '../../runtimeContext/internals'
import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { whenConnected } from '../../runtimeContext/vue'
import { emitKeysOf, followsVue3 } from '../vnodes/props/componentData'
import { isCompiledByVue3, silently } from './compiledOptions'
import { conventions, followConventions } from './conventions'
import { translateInPlace } from './toVue2Options'
import { isVue3Vm, type Vue3Vm } from './vm'

/** Vue 2 does not know `emits`, so it would keep only the last of those in a component and its mixins. */
function collectEmitKeys(source: unknown): string[] {
  const options = isFunction(source) ? (source as unknown as Data).options : source
  if (!isObject(options)) return []
  const inherited = [options.extends].concat(options.mixins || []).flatMap(collectEmitKeys)
  return inherited.concat(emitKeysOf(options.emits))
}

/** Makes options follow Vue 3's conventions, in place. */
export function applyConventions(options: Data): Data {
  translateInPlace(options)
  const mixins: unknown[] = isArray(options.mixins) ? options.mixins : []
  options.mixins = [conventions as unknown].concat(mixins.filter((mixin) => mixin !== conventions))
  options.emitKeys = collectEmitKeys(options)
  // `<keep-alive :include>` goes by this.
  if (options.__name) options.name ||= options.__name
  return options
}

export function define(source: Data | AnyFunction, options?: Data): unknown {
  // Vue 2 writes to the options as well, so frozen ones are copied.
  if (!isFunction(source)) return applyConventions(Object.isExtensible(source) ? source : { ...source })
  // A constructor from `Vue.extend` has merged its options already.
  if ('cid' in source) return source
  return applyConventions({ name: source.name || undefined, ...options, setup: source })
}

/** With no file name, nothing tells `<script setup>` until it has returned its render function. */
function adoptIfCompiled(this: Vue3Vm): void {
  const options = this.$options
  if (isVue3Vm(this as object) || !options.render || options.render.length < 2) return
  options.emitKeys = emitKeysOf(options.emits)
  followConventions(this)
  conventions.created.call(this)
}

function extendWithConventions(Vue: VueClass): void {
  const extend = Vue.extend as AnyFunction
  if ('knowsVue3' in extend) return
  function extendEither(this: VueClass, options?: Data): VueClass {
    if (!isObject(options) || (options._Ctor as Data | undefined)?.[this.cid]) return extend.call(this, options)
    if (!followsVue3(options) && isCompiledByVue3(options)) return extendEither.call(this, define(options) as Data)
    // Vue 2 objects to names such as `Switch`, which is an element of SVG too.
    if (followsVue3(options)) return __DEV__ ? silently(() => extend.call(this, options)) : extend.call(this, options)
    const Ctor: VueClass = extend.call(this, options)
    const merged = Ctor.options as unknown as Data
    const rendersFromSetup = merged.setup && !merged.render && !merged.template
    if (rendersFromSetup) merged.created = [adoptIfCompiled as unknown].concat(merged.created || [])
    return Ctor
  }
  Vue.extend = Object.assign(extendEither, { knowsVue3: true }) as never
}

/** Vue makes a class of each component's options, which is the moment to see whether Vue 3 has compiled them. */
export function recognizeCompiledComponents(): void {
  whenConnected(extendWithConventions)
}
