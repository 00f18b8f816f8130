import type Vue from 'vue'
import type { Data } from '../../index'

/** What a fetch threw, as plain data. */
export interface FetchError extends Record<string, any> {
  message: string
  statusCode: number
}

/** The progress of a component's fetches. */
export interface FetchState {
  pending: boolean
  error: FetchError | null
  /** When the last fetch ended. */
  timestamp: number
}

/** What `useFetch` returns. The names with `$` are the same two things. */
export interface FetchHandle {
  /** Runs the component's fetches again, or joins the run that is under way. It never rejects. */
  fetch: () => Promise<void>
  fetchState: FetchState
  $fetch: () => Promise<void>
  $fetchState: FetchState
}

export type FetchCallback = (vm: Vue & Record<string, any>) => unknown

/** What a fetch did at one place inside a plain object or array that `setup` returned, or to an object in place. */
export interface Change {
  /** It starts with the name of a binding or of a key of `data()`. */
  path: string[]
  /** Write to the ref that is there, refill the object that is there, put the value there, or delete the key. */
  action: 'write' | 'refill' | 'assign' | 'delete'
  value?: unknown
}

/** What is sent of a component's state. */
export interface FetchedState {
  data: Data
  /** The values of refs and of reactive objects, and those that the fetch assigned to the instance. */
  bindings: Data
  changes?: Change[]
  /** The values of writable computeds. */
  computeds?: Data
  /** In development, the hashes that each readonly binding which the fetch changed may have. */
  checks?: Record<string, string[]>
}

/** One entry of `nuxt.fetch`. */
export interface FetchEntry extends FetchedState {
  version: number
  error: FetchError | null
  /** What was written to the refs of `useMeta` after `setup`, and in it. */
  meta: Data | undefined
  metaInSetup?: Data
}
