// Vue's getter of a prop subscribes its reader to all of an array, so two effects that push to it would run each
// other for ever. And its walk over the items is slow through a Proxy. So a prop that holds an array gets a wrapper.

import { bridge, untracked } from '../../reactivity/bridge/bridge'
import { walkingOncePerRun } from '../../reactivity/bridge/vueGetter'
import { hasMode } from '../../reactivity/state/lookup'
import { Mode } from '../../reactivity/state/mode'
import { thisCopy } from '../../runtimeContext/copies'
import type { Dep, DepSubscriber } from '../../runtimeContext/internals'
import { defineAccessor, isArray, type Data } from '../../runtimeContext/language'
import { host, runsOnServer, whenConnected } from '../../runtimeContext/vue'

function wrapProp(props: Data, key: string, dep: Dep): void {
  const { get, set } = Object.getOwnPropertyDescriptor(props, key)!
  const getTracked = walkingOncePerRun(get!)
  const read = (): unknown => {
    const value = host.Dep.target === bridge && untracked(get!)
    if (!isArray(value) || !hasMode(value, Mode.Proxy)) return getTracked()
    dep.depend()
    return value
  }
  defineAccessor(props, key, read, set)
}

/** Wrapping every prop would slow mounting down. So this subscribes to one, as a watcher does, and awaits an array. */
class ArrayListener implements DepSubscriber {
  /** It stays ahead of the inlet, whose sync effects may push. */
  readonly id = 0
  private dep: Dep | undefined = undefined
  private hasWrapped = false

  constructor(
    private readonly props: Data,
    private readonly key: string,
  ) {}

  /** Old versions of @vue/test-utils walk from each subscriber to its Deps. */
  get deps(): Dep[] {
    return [this.dep!]
  }

  /** The first Dep that the getter reports is the prop's own. Nothing after it is to be tracked. */
  addDep(dep: Dep): void {
    this.dep = dep
    dep.subs.push(this)
    host.Dep.target = undefined
  }

  update(): void {
    if (!this.hasWrapped) this.meet(untracked(() => this.props[this.key]))
  }

  meet(value: unknown): void {
    this.hasWrapped = isArray(value) && this.dep !== undefined
    if (this.hasWrapped) wrapProp(this.props, this.key, this.dep!)
  }
}

/** Vue calls this through the `data` option, while nobody is tracking. */
function listenForArrays(props: Data): void {
  // Nothing subscribes to Vue's state on a server.
  if (runsOnServer()) return
  for (const key in props) {
    const listener = new ArrayListener(props, key)
    // Vue's getter calls no code of the program, so the target needs no place on Vue's stack.
    host.Dep.target = listener
    const value = props[key]
    host.Dep.target = undefined
    listener.meet(value)
  }
}

whenConnected(() => (thisCopy.commons.onProps = listenForArrays))
