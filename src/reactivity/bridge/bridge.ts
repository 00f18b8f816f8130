// While our subscribers run, Vue's `Dep.target` is the bridge: a stand-in for a watcher, which turns
// the reads that Vue reports into links in our graph.

import type { DepLike } from '../../runtimeContext/internals'
import type { AnyFunction } from '../../runtimeContext/language'
import { host } from '../../runtimeContext/vue'
import { endRun, Flag, link, noteNestedWrites, startRun, time, type Subscriber } from '../graph/graph'
import { inletOf } from './inlet'

export const bridge = {
  /** The subscriber that is running. It tracks only while the bridge is Vue's target. */
  running: undefined as Subscriber | undefined,

  // What Vue's `Watcher#get` and `Dep#depend` need of a watcher.
  getter: undefined as AnyFunction | undefined,
  vm: undefined as unknown,
  user: false,
  deep: false,
  addDep(dep: DepLike): void {
    // What little Vue tracks on the server is of no use there, since no computed is cached.
    if (bridge.running && !host.isServer) link(inletOf(dep), bridge.running)
  },
  cleanupDeps(): void {
    bridge.getter = bridge.vm = undefined
  },

  // Another copy of this plugin asks these: see relay.ts.
  reader: (): Subscriber | undefined => bridge.running,
  isListening: (reader: Subscriber): boolean => (reader.flags & (Flag.Watched | Flag.Running)) !== 0,
}

/** Calls a function with the bridge as Vue's target. */
export function onBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  return host.Dep.target === bridge ? fn(argument) : /*#__NOINLINE__*/ pushBridge(fn, argument)
}

function pushBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  if (host.watcherPrototype !== undefined) {
    // Only `Watcher#get` can push onto Vue's stack of targets. It calls `getter(vm)` meanwhile.
    bridge.getter = fn
    bridge.vm = argument
    return host.watcherPrototype.get.call(bridge) as R
  }
  const standIn = host.Dep
  const outer = standIn.target
  standIn.target = bridge
  try {
    return fn(argument)
  } finally {
    standIn.target = outer
  }
}

/** Runs a function as a subscriber, whose sources become what the function reads. Call it on the bridge. */
export function runTracked<A, R>(sub: Subscriber, fn: (argument: A) => R, argument: A): R {
  const startedAt = time.now
  const outer = enterRun(sub)
  try {
    return fn(argument)
  } finally {
    leaveRun(sub, outer, startedAt)
  }
}

/** The first half of `runTracked`. It returns the subscriber that was running. */
export function enterRun(sub: Subscriber): Subscriber | undefined {
  const outer = bridge.running
  bridge.running = sub
  startRun(sub)
  return outer
}

export function leaveRun(sub: Subscriber, outer: Subscriber | undefined, startedAt: number): void {
  bridge.running = outer
  endRun(sub, startedAt)
  if (time.now !== startedAt && outer !== undefined) noteNestedWrites(outer, sub, startedAt)
}

/** Calls a function so that nobody, in Vue or in our graph, subscribes to what it reads. */
export function untracked<A, R>(fn: (argument: A) => R, argument?: A): R {
  return host.Dep.target ? onBridge(() => offBridge(fn, argument as A), undefined) : fn(argument as A)
}

/** `untracked`, for a caller that is on the bridge. */
export function offBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  const outer = bridge.running
  // No target spares Vue's accessors their work. If Vue brings the bridge back, it has no subscriber.
  bridge.running = host.Dep.target = undefined
  try {
    return fn(argument)
  } finally {
    bridge.running = outer
    host.Dep.target = bridge
  }
}
