// While our subscribers run, Vue's `Dep.target` is the bridge: a stand-in for a watcher, which turns
// the reads that Vue reports into links in our graph.

import type { DepLike } from '../../runtimeContext/internals'
import type { AnyFunction } from '../../runtimeContext/language'
import { Dep, isServer, watcherPrototype } from '../../runtimeContext/vue'
import { clock, endRun, Flag, link, noteNestedWrites, startRun, type Subscriber } from '../graph/graph'
import { inletOf } from './inlet'

/** The subscriber that is running. It tracks only while the bridge is Vue's target. */
export let runningSub: Subscriber | undefined

export const bridge = {
  getter: undefined as AnyFunction | undefined,
  vm: undefined as unknown,
  user: false,
  deep: false,
  addDep(dep: DepLike): void {
    // What little Vue tracks on the server is of no use there, since no computed is cached.
    if (runningSub && !isServer) link(inletOf(dep), runningSub)
  },
  cleanupDeps(): void {
    bridge.getter = bridge.vm = undefined
  },

  // Another copy of this plugin asks these: see relay.ts.
  reader: (): Subscriber | undefined => runningSub,
  isListening: (reader: Subscriber): boolean => (reader.flags & (Flag.Watched | Flag.Running)) !== 0,
}

/** Calls a function with the bridge as Vue's target. */
export function onBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  return Dep.target === bridge ? fn(argument) : /*#__NOINLINE__*/ pushBridge(fn, argument)
}

function pushBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  if (watcherPrototype !== undefined) {
    // Only `Watcher#get` can push onto Vue's stack of targets. It calls `getter(vm)` meanwhile.
    bridge.getter = fn
    bridge.vm = argument
    return watcherPrototype.get.call(bridge) as R
  }
  const standIn = Dep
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
  const outer = runningSub
  const startedAt = clock
  runningSub = sub
  /*#__NOINLINE__*/ startRun(sub)
  try {
    return fn(argument)
  } finally {
    runningSub = outer
    /*#__NOINLINE__*/ endRun(sub, startedAt)
    if (clock !== startedAt && outer !== undefined) /*#__NOINLINE__*/ noteNestedWrites(outer, sub, startedAt)
  }
}

/** Calls a function so that nobody, in Vue or in our graph, subscribes to what it reads. */
export function untracked<A, R>(fn: (argument: A) => R, argument?: A): R {
  return Dep.target ? onBridge(() => offBridge(fn, argument as A), undefined) : fn(argument as A)
}

/** `untracked`, for a caller that is on the bridge. */
export function offBridge<A, R>(fn: (argument: A) => R, argument: A): R {
  const outer = runningSub
  // No target spares Vue's accessors their work. If Vue brings the bridge back, it has no subscriber.
  runningSub = Dep.target = undefined
  try {
    return fn(argument)
  } finally {
    runningSub = outer
    Dep.target = bridge
  }
}
