// Decides when watchers run. Ours wait in queues of their own, and each queue is one entry in Vue's,
// which runs in the order of ids:
//
//     watchers outside components | a component's options watchers, pre watchers, render | … | post

import { addHook } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { host, nextTick } from '../../runtimeContext/vue'
import { onBridge } from '../bridge/bridge'
import { LOOP_LIMIT, reportLoop } from '../bridge/errors'
import { BEFORE_RENDER, Turn } from '../bridge/turn'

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

/** Above the id of any watcher of Vue's, yet a small integer: Vue uses ids as keys. */
export const POST_PLACE = 1e9

/** Ahead of all watchers of Vue's, whose ids start at 1. */
const ROOT_PLACE = 0

/** The present flush of Vue's queue, or the coming one. */
const flush = {
  round: 1,
  /** The `depth` of the job that is running. */
  depth: 0,
  rootQueue: undefined as Queue | undefined,
  postQueue: undefined as Queue | undefined,
}

/** The sync jobs that are running, one inside the other. Each outermost one starts a round. */
const syncRuns = { round: 1, depth: 0 }

class Queue extends Turn {
  jobs: Job[] = []
  /** The index of the job that is running, or -1. */
  position = -1

  constructor(private readonly place: number) {
    super()
  }

  afterFlush(): void {
    endFlush()
    // Vue has dropped this turn.
    if (__DEV__ && this.jobs.length) this.schedule()
  }

  private schedule(): void {
    if (host.watcherPrototype) return this.enter(this.place)
    nextTick(() => {
      this.run()
      if (!flush.postQueue) endFlush()
    })
  }

  /** Jobs are sorted once, as the run starts. Only one that arrives later is put in its place. */
  add(job: Job): void {
    const jobs = this.jobs
    const isRunning = this.position >= 0
    if (isRunning) jobs.splice(findPlace(jobs, job, this.position + 1), 0, job)
    else jobs.push(job)
    if (jobs.length === 1) this.schedule()
  }

  run(): void {
    // Post watchers that these ones trigger must wait for the renders that they trigger too.
    if (this === flush.postQueue) flush.postQueue = undefined
    onBridge(runJobs, this)
  }
}

/** Where a job belongs among those from `start` on, which are in order. */
function findPlace(jobs: Job[], job: Job, start: number): number {
  let low = start
  for (let high = jobs.length; low < high;) {
    const middle = (low + high) >> 1
    if (jobs[middle].id < job.id) low = middle + 1
    else high = middle
  }
  return low
}

function runJobs(queue: Queue): void {
  if (queue.jobs.length > 1) queue.jobs.sort((a, b) => a.id - b.id)
  for (let job; (job = queue.jobs[++queue.position]);) {
    flush.depth = job.depth
    countRun(job, flush.round)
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
  reportLoop('watcher', job.vm)
}

function endFlush(): void {
  flush.depth = 0
  flush.round++
}

interface VmWithQueues extends Vm {
  _preQueue?: Queue
  _jobsForMount?: Job[]
}

/** Just before its component's render, a job sees new props, and never runs in a child that was removed. */
function placeOfPreJob({ vm }: Job): number {
  return vm && vm._watcher ? vm._watcher.id + BEFORE_RENDER : ROOT_PLACE
}

export function placeOfJob(job: Job, flushMode: string | undefined): number {
  return flushMode === 'post' ? POST_PLACE : placeOfPreJob(job)
}

export function queuePreJob(job: Job): void {
  const vm: VmWithQueues | undefined = job.vm
  job.depth = flush.depth + 1
  if (vm && vm._watcher) (vm._preQueue ||= new Queue(placeOfPreJob(job))).add(job)
  else (flush.rootQueue ||= new Queue(ROOT_PLACE)).add(job)
}

export function queuePostJob(job: Job): void {
  job.depth = flush.depth + 1
  // Vue's guard counts the runs of one id, and would take a long chain of post watchers for a loop.
  ;(flush.postQueue ||= new Queue(POST_PLACE + job.depth)).add(job)
}

/** Runs a job when its component has mounted, ahead of the `mounted` hooks. */
export function queueForMount(job: Job, vm: VmWithQueues): void {
  if (!vm._jobsForMount) {
    const jobs: Job[] = (vm._jobsForMount = [])
    addHook(vm, 'mounted', () => jobs.splice(0).forEach((waiting) => waiting.runJob()), true)
  }
  vm._jobsForMount.push(job)
}

/** Here `runs` counts the runs of a job that are under way, one inside the other. */
export function runSyncJob(job: Job): void {
  if (syncRuns.depth === 0) syncRuns.round++
  syncRuns.depth++
  countRun(job, syncRuns.round)
  const isLooping = job.runs > LOOP_LIMIT
  const wasCutOffBefore = job.runs > LOOP_LIMIT + 1
  if (wasCutOffBefore) job.skipJob()
  else if (isLooping) breakLoop(job)
  else job.runJob()
  // One that was cut off keeps its count, and so stays cut off for the round.
  const isCutOff = job.runs > LOOP_LIMIT
  if (!isCutOff) job.runs--
  syncRuns.depth--
}
