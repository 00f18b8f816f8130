import { computed, onBeforeMount, reactive, shallowReactive, toRef, unref, type Data, type Ref } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { isOnServer } from '../host/host'
import type { NuxtVm } from '../host/types'
import { instanceKey } from '../keys/identity'
import { receive } from '../payload/receive'
import { NOTHING, send } from '../payload/send'
import { isPlainObject } from '../values/kinds'
import { toSendable } from '../values/sendable'
import { mergeHeads } from './merge'
import type { MetaInit, MetaRefs } from './types'
import { addToVueMeta } from './vueMeta'

const LISTS = ['meta', 'link', 'style', 'script', 'noscript']
const OTHERS = [
  'title',
  'titleTemplate',
  'base',
  'htmlAttrs',
  'headAttrs',
  'bodyAttrs',
  'changed',
  'afterNavigation',
  '__dangerouslyDisableSanitizers',
  '__dangerouslyDisableSanitizersByTagID',
]

interface MetaState {
  inits: (MetaInit | (() => MetaInit | void))[]
  /** What went into the refs. `undefined` leaves a key to the layers below. */
  written: Data
  refs: Record<string, Ref>
}

interface VmWithMeta extends NuxtVm {
  _metaState?: MetaState
}

/** Unwraps refs at any depth. The copy is vue-meta's to change, and reading it all tracks it all. */
function snapshot(given: unknown): any {
  const value = unref(given)
  if (Array.isArray(value)) return value.map(snapshot)
  if (!isPlainObject(value)) return value
  const copy: Data = {}
  for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = snapshot(value[key])
  return copy
}

/** What was written to a component's refs, if anything was. */
export function writtenMetaOf(vm: VmWithMeta): Data | undefined {
  const written = vm._metaState ? (toSendable(vm._metaState.written) as Data) : {}
  const isUntouched = (key: string): boolean =>
    written[key] === undefined || (LISTS.indexOf(key) >= 0 && !(written[key] as []).length)
  for (const key of Object.keys(written).filter(isUntouched)) delete written[key]
  return Object.keys(written).length ? written : undefined
}

export function restoreMeta(vm: VmWithMeta, sent: Data | undefined): void {
  if (!vm._metaState || !sent) return
  const { written } = vm._metaState
  // What the browser has written too may hold callbacks, which were not sent.
  for (const key of Object.keys(sent))
    if (JSON.stringify(toSendable(written[key])) !== JSON.stringify(sent[key])) written[key] = sent[key]
}

function createState(vm: VmWithMeta): MetaState {
  const keys = LISTS.concat(OTHERS)
  const written: Data = {}
  for (const key of keys) written[key] = LISTS.indexOf(key) >= 0 ? [] : undefined
  const state: MetaState = { inits: shallowReactive([]), written: reactive(written), refs: {} }
  const readInits = (): Data[] => state.inits.map((init) => snapshot(typeof init === 'function' ? init.call(vm) : init))

  keys.forEach((key) => {
    state.refs[key] = written[key]
      ? toRef(written, key)
      : computed({
          get: () => (written[key] !== undefined ? written[key] : mergeHeads(readInits())[key]),
          set: (value) => (written[key] = value),
        })
  })
  addToVueMeta(vm, () => readInits().concat(snapshot(written)))

  const slot = { key: instanceKey(vm, 'useMeta'), vm }
  if (isOnServer()) send(slot, () => writtenMetaOf(vm) || NOTHING)
  else onBeforeMount(() => restoreMeta(vm, receive<Data>(slot)?.value))
  return state
}

/** Sets the page's head from a component, by an object or function that stays reactive, and by the refs it returns. */
export function useMeta(init?: MetaInit | (() => MetaInit | void)): MetaRefs {
  const vm = requireVm<VmWithMeta>('useMeta')
  vm._metaState ||= createState(vm)
  const state = vm._metaState
  if (init) state.inits.push(init)
  return state.refs as MetaRefs
}
