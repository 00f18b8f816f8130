// With `config.async` off, which only development builds of Vue honour, a watcher runs as soon as it is queued.
// Vue then notifies watchers in the order of their ids, so that a parent renders before its child. Ours must
// take their places in that order.

import type { Dep, DepSubscriber } from '../../runtimeContext/internals'
import { isOwnVueDep, Vue } from '../../runtimeContext/vue'
import { afterMarking, dropMark, Flag, type Listener, type Task } from '../graph/graph'

/** A task that puts something on Vue's queue. */
export interface QueueingTask extends Task, Listener {
  /** The id that decides when that runs. */
  placeInQueue(): number
}

let held: DepSubscriber[] = []
let isDepNotifying = false

const release: Task = {
  perform() {
    if (!isDepNotifying) updateInOrder([])
  },
}

function isSynchronous(): boolean {
  return !!Vue && !Vue.config.async
}

function updateInOrder(others: DepSubscriber[]): void {
  const due = others.concat(held).sort((a, b) => a.id - b.id)
  held = []
  for (const sub of due) sub.update()
}

function performHeld(task: QueueingTask): void {
  if (task.flags & Flag.Queued) return
  task.flags |= Flag.Queued
  task.perform()
}

/** `afterMarking`, for a task that puts something on Vue's queue. */
export function queueAfterMarking(task: QueueingTask): void {
  if (__DEV__ && isSynchronous()) {
    // An earlier watcher may write again. This one must then join that flush, as one of Vue's would.
    dropMark(task)
    held.push({ id: task.placeInQueue(), update: () => performHeld(task) })
    afterMarking(release)
  } else {
    afterMarking(task)
  }
}

/** Makes a Dep notify its own watchers and those behind its inlet as one list. */
export function keepOrderWhenSynchronous(dep: Dep, inlet: DepSubscriber): void {
  if (!isOwnVueDep(dep)) return
  const notify = dep.notify
  dep.notify = () => {
    if (!isSynchronous() || isDepNotifying) return notify.call(dep)
    const others = dep.subs.filter((sub) => sub !== inlet)
    isDepNotifying = true
    inlet.update()
    isDepNotifying = false
    updateInOrder(others)
  }
}
