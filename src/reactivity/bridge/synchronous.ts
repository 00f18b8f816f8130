// With `config.async` off, which only development builds of Vue honour, a watcher runs as soon as it is queued.
// Vue then notifies watchers in the order of their ids, so that a parent renders before its child. Ours must
// take their places in that order.

import type { Dep, DepSubscriber } from '../../runtimeContext/internals'
import { host, isOwnVueDep } from '../../runtimeContext/vue'
import { afterMarking, dropMark, Flag, type Listener, type Task } from '../graph/graph'

type QueueingTask = Task & Listener

/** Those of ours that are due, and wait to be sorted in among the watchers of the Dep that is notifying. */
const hold = { subs: [] as DepSubscriber[], isDepNotifying: false }

const release: Task = {
  perform() {
    if (!hold.isDepNotifying) updateInOrder([])
  },
}

function isSynchronous(): boolean {
  return !!host.Vue && !host.Vue.config.async
}

function updateInOrder(others: DepSubscriber[]): void {
  const due = others.concat(hold.subs).sort((a, b) => a.id - b.id)
  hold.subs = []
  for (const sub of due) sub.update()
}

function performHeld(task: QueueingTask): void {
  if (task.flags & Flag.Queued) return
  task.flags |= Flag.Queued
  task.perform()
}

/** `afterMarking`, for a task that puts something on Vue's queue. `place` is the id that decides when that runs. */
export function queueAfterMarking(task: QueueingTask, place: number): void {
  if (__DEV__ && isSynchronous()) {
    // An earlier watcher may write again. This one must then join that flush, as one of Vue's would.
    dropMark(task)
    hold.subs.push({ id: place, update: () => performHeld(task) })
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
    if (!isSynchronous() || hold.isDepNotifying) return notify.call(dep)
    const index = dep.subs.indexOf(inlet)
    const others = dep.subs.slice(index + 1)
    hold.isDepNotifying = true
    for (const sub of dep.subs.slice(0, index + 1)) sub.update()
    hold.isDepNotifying = false
    updateInOrder(others)
  }
}
