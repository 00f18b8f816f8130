// `warnLegacy`: names each place where turning `legacy` off would change a result. Development builds only.

import { current } from '../../runtimeContext/current'
import type { Vm, VueClass } from '../../runtimeContext/internals'
import { tagOf, type AnyFunction } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { warnAbout } from '../../runtimeContext/warn'

const reported: Record<string, true | undefined> = {}
const reportedCollections = /*#__PURE__*/ new WeakMap<object, true>()
/** How much of a getter's text, and how many of an object's keys, a message quotes to help the reader find it. */
const QUOTED_CHARACTERS = 120
const QUOTED_KEYS = 5

function nameOf(vm: Vm): string {
  const { name, __file, _componentTag } = vm.$options
  const file = __file && __file.replace(/^.*[/\\]|\.\w+$/g, '')
  return name || file || _componentTag || (vm === vm.$root ? 'Root' : 'Anonymous')
}

/** A place is a change, a key and a component. The instances of a component count as one. */
function report(change: string, remedy: string, vm: Vm | undefined = current.vm): void {
  if (!settings.warnLegacy) return
  const message = `Without "legacy", ${change}${vm ? `, in <${nameOf(vm)}>` : ''}. ${remedy}`
  const place = vm && nameOf(vm) === 'Anonymous' ? message + (vm.constructor as VueClass).cid : message
  if (reported[place]) return
  reported[place] = true
  warnAbout(vm, message)
}

function quote(getter: AnyFunction): string {
  const text = String(getter).replace(/\s+/g, ' ')
  return `\`${text.length > QUOTED_CHARACTERS ? text.slice(0, QUOTED_CHARACTERS) + '…' : text}\``
}

/** `place` says where in the view the object was found. */
export function reportReadonlyValue(place: string): void {
  report(
    `the object at ${place} of a readonly() view will be a readonly view too, not the original`,
    'Write to the source instead, and use toRaw() before comparing it with ===, or use shallowReadonly().',
  )
}

export function reportRefInReadonly(key: string): void {
  report(
    `the ref at "${key}" of a readonly() view will unwrap`,
    'Drop the .value where you use it, or use shallowReadonly().',
  )
}

export function reportKeptRef(key: PropertyKey, place: string): void {
  report(
    `the ref at "${String(key)}" of ${place} will unwrap`,
    'Drop the .value where you use it, or keep the ref by passing the object through shallowReactive() or markRaw().',
  )
}

export function reportCollectionValue(collection: object, value: object): void {
  if (reportedCollections.has(collection)) return
  reportedCollections.set(collection, true)
  const kind = tagOf(collection).slice('[object '.length, -1)
  const keys = Object.keys(value).slice(0, QUOTED_KEYS)
  const described = Array.isArray(value) ? 'an array' : `an object with the keys { ${keys.join(', ')} }`
  report(
    `${described} in a reactive ${kind} will become reactive, and its refs will unwrap`,
    'Drop the .value from those refs, or keep it as it is with markRaw().',
  )
}

export function reportRefInData(vm: Vm, key: string): void {
  report(
    `the ref at "${key}" of data() will unwrap`,
    `Use this.${key} for this.${key}.value, or return the ref from setup() or inside an object.`,
    vm,
  )
}

export function reportSameObject(api: string, value: object, getter: AnyFunction | undefined, vm?: Vm): void {
  if (Object.isFrozen(value)) return
  report(
    `${api} will not count it as a change when ${getter ? quote(getter) : 'its source'} gives the same object again`,
    'Return a new object, or watch what changes inside it, as with { deep: true }.',
    vm,
  )
}

export function reportSparedWrite(getter: AnyFunction): void {
  report(
    `the computed() ${quote(getter)}, which writes state, will not run again when the computeds that it reads keep their values`,
    'Move the write into a watcher, or have the getter read the state that it depends on directly.',
  )
}

/** Copying an object's keys, as a spread does, also reads its enumerable symbols. Nothing else reads this one. */
export function trapCopiesOfRef(ref: object): void {
  if (!settings.warnLegacy || typeof Symbol !== 'function') return
  Object.defineProperty(ref, Symbol.for('vue2-composition: warnLegacy'), {
    enumerable: true,
    get: reportCopyOfRef,
  })
}

function reportCopyOfRef(): void {
  report(
    'a copy of the own keys of a ref, as by a spread or Object.assign(), will have no "value"',
    'Copy { value: ref.value } instead.',
  )
}
