// A page may hold several copies of this plugin: in micro apps, in a server bundle that is evaluated again,
// or as both the development and the production build. Each copy has a graph of its own, and takes the
// others' state for Vue's. This is what they agree on.

import { current, shareCurrent, type Current } from './current'
import type { VueClass } from './internals'
import { defineValue, type Data } from './language'

/** What the copies on one Vue share. Copies of other versions read it, so fields may only be added. */
export interface Commons {
  current: Current
  copyCount: number
  lastDepId: number
  /** The part of `install` that only the first copy does. */
  extend?: (Ctor: VueClass) => void
  /** Set by a Vue 3 entry. It gets the props of each new component, before `setup` and `data` do. */
  onProps?: (props: Data) => void
}

/** What all copies in one realm share. */
interface Lobby {
  /** The Vue that a copy was installed on last. */
  Vue?: VueClass
  waiting: ((Ctor: VueClass) => void)[]
}

export type VueWithCommons = VueClass & { _compositionCommons?: Commons }

const LOBBY = '__vue2_composition__'
const ownCommons: Commons = { current, copyCount: 0, lastDepId: 0 }

export const thisCopy = {
  commons: ownCommons,
  /** How many copies joined those commons before this one. */
  index: 0,
}

export function joinCommons(base: VueWithCommons): void {
  // Not `commons = base._compositionCommons ||= …`, of which terser 5.51 makes a syntax error in an app's bundle.
  const joined =
    base._compositionCommons || (ownCommons.copyCount ? { current, copyCount: 0, lastDepId: 0 } : ownCommons)
  thisCopy.commons = base._compositionCommons = joined
  shareCurrent(joined.current)
  thisCopy.index = joined.copyCount++
}

/** Negative, to stay clear of the ids of Vue's own Deps. */
export function nextDepId(): number {
  return --thisCopy.commons.lastDepId
}

/** Makes the key of a field that this copy keeps on objects which other copies see too. */
export function ownField(name: string): symbol {
  return typeof Symbol === 'function' ? Symbol(name) : ((name + Math.random()) as never)
}

function lobby(): Lobby {
  const realm = typeof globalThis === 'object' ? globalThis : typeof window === 'object' ? window : {}
  if (!(LOBBY in realm)) defineValue(realm, LOBBY, { waiting: [] })
  return (realm as Record<string, Lobby>)[LOBBY]
}

/** Calls back with the Vue that any copy is installed on, now or later. Nobody may ever install this one. */
export function whenAnyCopyIsInstalled(callback: (Ctor: VueClass) => void): void {
  const { Vue, waiting } = lobby()
  if (Vue) callback(Vue)
  else waiting.push(callback)
}

export function announceInstall(Ctor: VueClass): void {
  lobby().Vue = Ctor
  lobby()
    .waiting.splice(0)
    .forEach((callback) => callback(Ctor))
}
