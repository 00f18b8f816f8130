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

/** What is sent of a component. */
export interface FetchedState {
  data: Data
  bindings: Data
}

/** One entry of `nuxt.fetch`. */
export interface FetchEntry extends FetchedState {
  version: number
  error: FetchError | null
  meta: Data | undefined
}
