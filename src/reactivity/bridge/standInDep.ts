// Vue expects a `Dep` at `value.__ob__.dep`. Its accessors call `depend` on it, and `Vue.set` calls `notify`.
// A deep watcher calls neither, but reads `id` as it enters the object, to guard against cycles. That is our
// only sign of its coming, so the getter subscribes it.

import { nextDepId } from '../../runtimeContext/copies'
import type { Dep, DepSubscriber } from '../../runtimeContext/internals'
import { afterMarking, listen, type Source, type Subscriber } from '../graph/graph'
import { activeSub } from './activeSub'

/** What a stand-in speaks for. */
export interface DepOwner {
  /** Vue's accessor has handed the value to a reader. */
  trackForVue(sub: Subscriber): void
  /** A deep watcher is about to walk the value's enumerable keys. */
  trackForDeepWatcher(sub: Subscriber): void
  triggerShape(): void
  getShape(): Source
}

export class StandInDep implements Dep {
  private ownId = 0
  private subscribers: DepSubscriber[] | undefined = undefined

  constructor(private readonly owner: DepOwner) {}

  get id(): number {
    const sub = activeSub()
    if (sub) this.owner.trackForDeepWatcher(sub)
    return (this.ownId ||= nextDepId())
  }

  /** Another copy of this plugin asks for these, to add its inlet. */
  get subs(): DepSubscriber[] {
    if (!this.subscribers) {
      const subs: DepSubscriber[] = (this.subscribers = [])
      const task = { perform: () => subs.forEach((sub) => sub.update()) }
      listen(this.owner.getShape(), () => afterMarking(task))
    }
    return this.subscribers
  }

  depend(): void {
    const sub = activeSub()
    if (sub) this.owner.trackForVue(sub)
  }

  notify(): void {
    this.owner.triggerShape()
  }
}

/** The `__ob__` of something that has no shape, but must know when a deep watcher enters it. */
export function createWalkGuard(onEnter: () => void): object {
  const id = nextDepId()
  const dep = {
    get id(): number {
      onEnter()
      return id
    },
    depend(): void {},
  }
  return { dep }
}
