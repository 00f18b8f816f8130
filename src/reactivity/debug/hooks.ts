// Tells the debug hooks, and the audit, of reads and writes. Development builds only: the tests of `__DEV__` here
// empty these functions in the CommonJS core, which exports them for v3.

import type { Vm } from '../../runtimeContext/internals'
import { isRender } from '../bridge/check'
import { callGuarded } from '../bridge/errors'
import { Outlet } from '../bridge/outlet'
import { Flag, type DerivedNode, type Source, type Subscriber } from '../graph/graph'
import { auditAfterFlush } from './audit'

/** A read or a write, as the debug hooks see it. */
export interface DebuggerEvent {
  /** The watcher, computed or render that it concerns. */
  effect: object
  target: object
  type: 'get' | 'has' | 'iterate' | 'set' | 'add' | 'delete' | 'clear'
  /** Any value can be the key of a Map. */
  key: any
  newValue?: any
  oldValue?: any
}

/** Hooks that show why a watcher or a computed runs. They are called in development only. */
export interface DebuggerOptions {
  /** Called when it reads a source. */
  onTrack?: DebuggerHook
  /** Called when one of its sources is written. */
  onTrigger?: DebuggerHook
}

type DebuggerHook = (event: DebuggerEvent) => void

interface DebuggedSubscriber extends Subscriber {
  debugHooks?: DebuggerOptions
}

/** `isOn` is true once any hook is set. `writes` counts the writes to our state, whether or not anybody reads it. */
export const debugging = { isOn: false, writes: 0 }

export function enableDebugging(): void {
  debugging.isOn = true
}

export function setDebugHooks(sub: DebuggedSubscriber, options: DebuggerOptions | undefined): void {
  if (!__DEV__ || !options || !(options.onTrack || options.onTrigger)) return
  sub.debugHooks = options
  enableDebugging()
}

function emit(sub: DebuggedSubscriber, name: keyof DebuggerOptions, details: Omit<DebuggerEvent, 'effect'>): void {
  let vm: Vm | undefined
  let hooks = sub.debugHooks && [sub.debugHooks[name]]
  if (sub instanceof Outlet && isRender(sub.watcher)) {
    vm = sub.watcher.vm
    hooks = vm.$options[name === 'onTrack' ? 'renderTracked' : 'renderTriggered']
  }
  for (const hook of hooks || []) {
    if (hook) callGuarded(() => hook.call(vm, { effect: sub, ...details }), vm, `${name} hook`)
  }
}

export function debugRead(sub: Subscriber, target: object, type: DebuggerEvent['type'], key: unknown): void {
  if (__DEV__ && debugging.isOn) emit(sub, 'onTrack', { target, type, key })
}

/** Call it just before the sources are triggered. */
export function debugWrite(sources: (Source | undefined)[], details: Omit<DebuggerEvent, 'effect'>): void {
  if (!__DEV__) return
  debugging.writes++
  auditAfterFlush()
  if (!debugging.isOn) return
  const reached = new Set<Subscriber>()
  const waiting = sources.slice()
  while (waiting.length) {
    const source = waiting.pop()
    for (let link = source && source.firstSub; link; link = link.nextSub) {
      const sub = link.sub
      if (sub.flags & Flag.Muted || reached.has(sub)) continue
      reached.add(sub)
      if (sub.flags & Flag.Derived) waiting.push(sub as DerivedNode)
    }
  }
  reached.forEach((sub) => emit(sub, 'onTrigger', details))
}
