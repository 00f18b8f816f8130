import { isArray, isFunction, isObject, type Data } from '../../runtimeContext/language'
import type { DefineComponentFunction } from '../types/defineComponent'
import { emitKeysOf } from '../vnodes/fallthrough'
import { conventions } from './conventions'
import { translateInPlace } from './toVue2Options'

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
  return options
}

/** Defines a component that follows Vue 3's conventions, from its options or from its `setup` function. */
export const defineComponent = ((source: Data, options?: Data): unknown => {
  // Vue 2 writes to the options as well, so frozen ones are copied.
  if (!isFunction(source)) return applyConventions(Object.isExtensible(source) ? source : { ...source })
  // A constructor from `Vue.extend` has merged its options already.
  if ('cid' in source) return source
  const name = (source as () => void).name || undefined
  return applyConventions({ name, ...options, setup: source })
}) as DefineComponentFunction
