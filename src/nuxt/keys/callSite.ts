// The place of a call in the source, as the module's Babel plugin names it.

/** The build calls a composable with this as its `this`, so that its arguments stay as they are. */
export type CallSite = { autoKey?: string } | void

export function siteKey(site: CallSite): string | undefined {
  return site ? site.autoKey : undefined
}
