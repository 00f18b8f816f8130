// What we keep for each request that a server renders.

import type { Data, Ref, SetupContext } from '../../index'
import type { SsrContext } from './types'

export type GlobalSetup = (props: Data, context: SetupContext) => object | void

/** What a request collects. What is made outside any request goes into a session of the whole app. */
export interface Session {
  /** The values to send, by key. They are read once, when the page has rendered. */
  readers: Map<string, () => unknown>
  /** What the render must wait for. */
  pending: Promise<unknown>[]
  globalSetups: GlobalSetup[]
}

export interface ServerRequest extends Session {
  context: SsrContext
  /** This request's refs: by key where it is explicit, or else by the handle that stands for them. */
  cells: Map<unknown, Ref>
  /** The first answer that a `useAsync` gave for each explicit key. */
  answers: Map<string, unknown>
  /** Like `readers`, for the entries of `nuxt.fetch`. */
  fetchReaders: Map<string, () => unknown>
  /** The stop functions of the watchers that it made. */
  stops: (() => void)[]
  hasEnded: boolean
  /** With the module's option `v3`, the app that the request's root has adopted. */
  vueApp?: unknown
  /** Set while it renders, if it has no response whose closing would end it. */
  onRenderFailure?: () => void
}

/** Node's `AsyncLocalStorage`. */
export interface RequestStorage {
  getStore(): ServerRequest | undefined
  enterWith(request: ServerRequest): void
  run<T>(request: ServerRequest | undefined, fn: () => T): T
}

export function createRequest(context: SsrContext, globalSetups: GlobalSetup[]): ServerRequest {
  return {
    context,
    cells: new Map(),
    answers: new Map(),
    readers: new Map(),
    fetchReaders: new Map(),
    pending: [],
    globalSetups: globalSetups.slice(),
    stops: [],
    hasEnded: false,
  }
}

export function endRequest(request: ServerRequest): void {
  request.hasEnded = true
  for (const stop of request.stops.splice(0)) stop()
}
