// Decides when watchers run. Ours wait in queues of their own, and each queue is one entry in Vue's,
// which runs in the order of ids:
//
//     watchers outside components | a component's options watchers, pre watchers, render | … | post

import { addHook } from '../../runtimeContext/current'
import type { QueueEntry, Vm } from '../../runtimeContext/internals'
import { nextTick, watcherPrototype } from '../../runtimeContext/vue'
import { onBridge } from '../bridge/bridge'
import { reportError } from '../bridge/errors'

export interface Job {
  /** Jobs that are due together run in the order of their ids. */
  readonly id: number
  readonly vm: Vm | undefined
  /** How often it has run in the round named by `round`. */
  runs: number
  round: number
  /** The length of the chain of jobs that led to its being queued. */
  depth: number
  /** It never throws. */
  runJob(): void
  skipJob(): void
}

/** Vue's own guard against endless loops exists in development only. */
const LOOP_LIMIT = 100
/** Above the id of any watcher of Vue's, yet a small integer: Vue uses ids as keys. */
const POST_ID = 1e9

let flushRound = 1
let flushDepth = 0
let syncRound = 1
let syncDepth = 0
let rootQueue: Queue | undefined
let postQueue: Queue | undefined

class Queue implements QueueEntry {
  jobs: Job[] = []
  /** The index of the job that is running, or -1. */
  position = -1

  constructor(readonly id: number) {}

  /** Vue reads this as its flush ends, to find the renders among its entries. */
  get vm(): object {
    endFlush()
    // In development, Vue drops the rest of its queue when one of its own watchers loops.
    if (__DEV__ && this.jobs.length) enterVueQueue(this)
    return this
  }

  /** Jobs are sorted once, as the run starts. Only one that arrives later is put in its place. */
  add(job: Job): void {
    const jobs = this.jobs
    const count = jobs.length
    let low = this.position + 1 || count
    for (let high = count; low < high;) {
      const middle = (low + high) >> 1
      if (jobs[middle].id < job.id) low = middle + 1
      else high = middle
    }
    if (low < count) jobs.splice(low, 0, job)
    else jobs.push(job)
    if (!count) enterVueQueue(this)
  }

  run(): void {
    // Post watchers that these ones trigger must wait for the renders that they trigger too.
    if (this === postQueue) postQueue = undefined
    onBridge(runJobs, this)
  }
}

function runJobs(queue: Queue): void {
  if (queue.jobs.length > 1) queue.jobs.sort((a, b) => a.id - b.id)
  for (let job; (job = queue.jobs[++queue.position]);) {
    flushDepth = job.depth
    countRun(job, flushRound)
    // Many runs alone are no loop, and neither is a long chain of different watchers.
    if (job.runs > LOOP_LIMIT && job.depth > LOOP_LIMIT) breakLoop(job)
    else job.runJob()
  }
  queue.jobs = []
  queue.position = -1
}

function countRun(job: Job, round: number): void {
  job.runs = job.round === round ? job.runs + 1 : 1
  job.round = round
}

function breakLoop(job: Job): void {
  job.skipJob()
  const remedy = __DEV__ ? ` It was cut off after ${LOOP_LIMIT} runs. Stop it from changing what it watches.` : ''
  reportError(new Error('A watcher keeps triggering itself.' + remedy), job.vm, 'watcher callback')
}

function enterVueQueue(queue: Queue): void {
  if (watcherPrototype) return watcherPrototype.update.call(queue)
  nextTick(() => {
    queue.run()
    if (!postQueue) endFlush()
  })
}

function endFlush(): void {
  flushDepth = 0
  flushRound++
}

interface VmWithQueues extends Vm {
  _preQueue?: Queue
  _jobsForMount?: Job[]
}

/** Just before its component's render, a job sees new props, and never runs in a child that was removed. */
export function queuePreJob(job: Job): void {
  const vm: VmWithQueues | undefined = job.vm
  job.depth = flushDepth + 1
  if (vm && vm._watcher) (vm._preQueue ||= new Queue(vm._watcher.id - 0.5)).add(job)
  else (rootQueue ||= new Queue(0)).add(job)
}

export function queuePostJob(job: Job): void {
  job.depth = flushDepth + 1
  // Vue's guard counts the runs of one id, and would take a long chain of post watchers for a loop.
  ;(postQueue ||= new Queue(POST_ID + job.depth)).add(job)
}

/** Runs a job when its component has mounted, ahead of the `mounted` hooks. */
export function queueForMount(job: Job, vm: VmWithQueues): void {
  if (vm._jobsForMount) return void vm._jobsForMount.push(job)
  const jobs = (vm._jobsForMount = [job])
  addHook(vm, 'mounted', () => jobs.splice(0).forEach((waiting) => waiting.runJob()), true)
}

/** Here `runs` counts the runs of a job that are under way. One that was cut off stays so for the round. */
export function runSyncJob(job: Job): void {
  if (!syncDepth++) syncRound++
  countRun(job, syncRound)
  if (job.runs > LOOP_LIMIT + 1) job.skipJob()
  else if (job.runs > LOOP_LIMIT) breakLoop(job)
  else job.runJob()
  if (job.runs <= LOOP_LIMIT) job.runs--
  syncDepth--
}
