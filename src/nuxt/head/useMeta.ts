import { computed, createRef, nextTick, onBeforeMount, onMounted, shallowReactive, toRef, unref } from '../../index'
import type { Data, Ref } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { NOTHING } from '../host/format'
import { isOnServer } from '../host/host'
import type { NuxtVm } from '../host/types'
import { hash } from '../keys/hash'
import { instanceKey } from '../keys/identity'
import { receive } from '../payload/receive'
import { send } from '../payload/send'
import type { Slot } from '../payload/slot'
import { isPlainObject } from '../kinds'
import { fingerprintOf } from '../values/sendable'
import { mergeHeads } from './merge'
import type { MetaInit, MetaRefs } from './types'
import { addToVueMeta, refreshSoon } from './vueMeta'
import {
  changesSince,
  copyForSending,
  createWrittenHead,
  restoreHead,
  touchedPartOf,
  type SentHead,
  type WrittenHead,
} from './written'

type Init = MetaInit | (() => MetaInit | void)

interface MetaState {
  inits: Init[]
  written: WrittenHead
  refs: Record<string, Ref>
  /** On a server, a copy of `written` as it was when the component had been created. */
  writtenInSetup?: WrittenHead
  hasReceived?: boolean
}

const states = /*#__PURE__*/ new WeakMap<NuxtVm, MetaState>()

/** Unwraps refs at any depth. The copy is vue-meta's to change, and reading it all tracks it all. */
function snapshot(given: unknown): any {
  const value = unref(given)
  if (Array.isArray(value)) return value.map(snapshot)
  if (!isPlainObject(value)) return value
  const copy: Data = {}
  for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = snapshot(value[key])
  return copy
}

export function isMetaRef(vm: NuxtVm, value: unknown): boolean {
  const refs = states.get(vm)?.refs || {}
  return Object.keys(refs).some((key) => refs[key] === value)
}

export function sentHeadOf(vm: NuxtVm): SentHead {
  const state = states.get(vm)
  return state ? { inSetup: state.writtenInSetup, later: changesSince(state.writtenInSetup, state.written) } : {}
}

/** A component with `useFetch` is sent its head twice, since a generated site has a fetch entry for each page. */
export function receiveHead(vm: NuxtVm, head: SentHead): void {
  const state = states.get(vm)
  if (!state || state.hasReceived) return
  state.hasReceived = true
  restoreHead(state.written, head)
}

function carryToBrowser(vm: NuxtVm, state: MetaState): void {
  const laterSlot: Slot = { key: instanceKey(vm, 'useMeta'), vm }
  const setupSlot: Slot = { key: instanceKey(vm, 'useMetaSetup'), vm }
  if (isOnServer()) {
    vm.$once('hook:created', () => (state.writtenInSetup = copyForSending(state.written)))
    send(setupSlot, () => state.writtenInSetup || NOTHING)
    send(laterSlot, () => sentHeadOf(vm).later || NOTHING)
    return
  }
  onBeforeMount(() => {
    const inSetup = receive<WrittenHead>(setupSlot)?.value
    const later = receive<WrittenHead>(laterSlot)?.value
    if (inSetup || later) receiveHead(vm, { inSetup, later })
  })
}

/**
 * At hydration vue-meta keeps the server's tags, and its first refresh does nothing. But the browser may have another
 * head, as when a generated page is opened with a query. So the server sends a hash of the head that it rendered.
 */
function refreshIfUnlikeServer(vm: NuxtVm, layers: () => Data[]): void {
  const slot: Slot = { key: instanceKey(vm, 'useMetaHash'), vm }
  const hashHead = (): string => hash(fingerprintOf(mergeHeads(layers())))
  if (isOnServer()) return send(slot, hashHead)
  const compare = (sentHash?: string): void => {
    if (hashHead() !== sentHash) refreshSoon(vm.$root)
  }
  onBeforeMount(() => {
    if (vm.$root._isMounted) return
    const sent = receive<string>(slot)
    // By the next tick the root has mounted too.
    onMounted(() => nextTick(() => compare(sent?.value)))
  })
}

function createState(vm: NuxtVm): MetaState {
  const written = createWrittenHead()
  const state: MetaState = { inits: shallowReactive([]), written, refs: {} }
  const readInits = (): Data[] => state.inits.map((init) => snapshot(typeof init === 'function' ? init.call(vm) : init))

  /** Until it is written, the ref of a single value shows what the arguments of `useMeta` give. */
  const refOfSingle = (key: string): Ref =>
    computed({
      get: () => (written[key] !== undefined ? written[key] : mergeHeads(readInits())[key]),
      set: (value) => (written[key] = value),
    })

  /** A key that is added to an object is seen by nobody, but `bodyAttrs.value.class = 'x'` must first read the ref. */
  const refOfRecord = (key: string): Ref =>
    createRef({
      get() {
        refreshSoon(vm.$root)
        return written[key]
      },
      set: (value) => (written[key] = value),
    })

  for (const key of Object.keys(written)) {
    if (Array.isArray(written[key])) state.refs[key] = toRef(written, key)
    else state.refs[key] = written[key] ? refOfRecord(key) : refOfSingle(key)
  }
  const layers = (): Data[] => readInits().concat(touchedPartOf(snapshot(written)) || [])
  addToVueMeta(vm, layers)
  carryToBrowser(vm, state)
  refreshIfUnlikeServer(vm, layers)
  return state
}

/** Sets the page's head from a component, by an object or function that stays reactive, and by the refs it returns. */
export function useMeta(init?: MetaInit | (() => MetaInit | void)): MetaRefs {
  const vm = requireVm<NuxtVm>('useMeta')
  if (!states.has(vm)) states.set(vm, createState(vm))
  const state = states.get(vm)!
  if (init) state.inits.push(init)
  return state.refs as MetaRefs
}
