// Another copy of this plugin reads our state. Its bridge is Vue's target then, and each of its subscribers
// that does so gets a relay. To our graph it is a listener. To the other copy it is one `Dep`.

import { ownField } from '../../runtimeContext/copies'
import type { DepSubscriber } from '../../runtimeContext/internals'
import { afterMarking, dropMark, Flag, nextRunId, unlink, type Link, type Listener, type Task } from '../graph/graph'

/** Of another copy's subscriber we know only that this changes with each run. */
interface OtherReader {
  runId: number
}

export interface OtherBridge {
  addDep(dep: object): void
  reader?(): OtherReader | undefined
  isListening(reader: OtherReader): boolean
}

const RELAY = /*#__PURE__*/ ownField('relay')

class Relay implements Listener, Task {
  flags = 0
  checkedAt = 0
  runId = 0
  firstDep: Link | undefined = undefined
  lastDep: Link | undefined = undefined
  readonly subs: DepSubscriber[] = []
  private readersRunId = 0

  constructor(
    private readonly bridge: OtherBridge,
    private readonly reader: OtherReader,
  ) {}

  /** Starts afresh with each run of the reader. */
  follow(): void {
    if (this.readersRunId === this.reader.runId) return
    this.readersRunId = this.reader.runId
    unlink(this)
    this.flags = Flag.Watched
    this.runId = nextRunId()
    this.bridge.addDep(this)
  }

  onMarked(): void {
    this.flags |= Flag.Queued
    afterMarking(this)
  }

  perform(): void {
    // Nobody tells us that the reader has stopped, so this is when we let go of it.
    if (this.bridge.isListening(this.reader)) dropMark(this)
    else unlink(this)
    this.subs.forEach((sub) => sub.update())
  }
}

export function relayOf(bridge: OtherBridge): Listener | undefined {
  const reader = bridge.reader && bridge.reader()
  if (!reader) return
  const relay = ((reader as unknown as Record<symbol, Relay | undefined>)[RELAY] ||= new Relay(bridge, reader))
  relay.follow()
  return relay
}
