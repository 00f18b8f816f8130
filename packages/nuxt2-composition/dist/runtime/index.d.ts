import { FetchHandle, FetchState, MaybeRef, MetaInit, MetaRefs, Ref } from 'vue2-composition/nuxt'
import * as api from 'vue2-composition/nuxt'

export * from 'vue2-composition/nuxt'

// The old package typed two results more narrowly than vue2-composition does, and sites rely on that.

type FetchStateWithError = FetchState & { error: Error | null }

interface NarrowFetchHandle extends FetchHandle {
  fetchState: FetchStateWithError
  $fetchState: FetchStateWithError
}

interface NarrowMetaRefs<Init> extends MetaRefs {
  title: Ref<Init extends { title: MaybeRef<string> } ? string : string | undefined>
  titleTemplate: Ref<string | ((title: string) => string) | undefined>
}

/** Loads a component's state: on the server before it renders, and in the browser without holding it up. */
export function useFetch(...args: Parameters<typeof api.useFetch>): NarrowFetchHandle

/** Sets the page's head from a component, by an object or function that stays reactive, and by the refs it returns. */
export function useMeta<Init extends MetaInit>(init?: Init | (() => Init | void)): NarrowMetaRefs<Init>
