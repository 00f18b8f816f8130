// Node's hooks for ES modules, which alias.ts registers. They run in a thread of their own.

import type { InitializeHook, ResolveHook } from 'node:module'

let entryUrl: string

export const initialize: InitializeHook<string> = (url) => {
  entryUrl = url
}

export const resolve: ResolveHook = (specifier, context, nextResolve) =>
  nextResolve(specifier === 'vue' ? entryUrl : specifier, context)
