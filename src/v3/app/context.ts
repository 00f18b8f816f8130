// The way from an app's scope to the context that libraries read, and back.

import type { AppScope } from '../../apis/appScope'
import type { AppContext } from '../types/app'

/** By the scope of each app, and by each root that has no app. */
export const contexts = /*#__PURE__*/ new WeakMap<object, AppContext>()
const scopes = /*#__PURE__*/ new WeakMap<object, AppScope>()

export function linkContext(scope: AppScope, context: AppContext): void {
  contexts.set(scope, context)
  scopes.set(context.config, scope)
}

/** Libraries copy a context, to give it other `provides`. Its config stays. */
export function scopeOfContext(context: AppContext | null | undefined): AppScope | undefined {
  return context ? scopes.get(context.config) : undefined
}
