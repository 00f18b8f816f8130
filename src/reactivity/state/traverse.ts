import {
  createFirstVisitTest,
  isArray,
  isCollection,
  isObject,
  isRecord,
  type Data,
} from '../../runtimeContext/language'
import { isVNode } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/outlet'
import { Flag, nextRunId } from '../graph/graph'
import { isRef } from './isRef'
import { Mode } from './mode'
import { observerOf, trackShape } from './observer'

/** Reads everything in a value down to a depth, level by level, so that no nesting can overflow the stack. */
export function traverse<T>(root: T, depth: number): T {
  const sub = activeSub()
  if (!sub || !isObject(root)) return root
  const walkId = nextRunId()
  const wasWalking = sub.flags & Flag.Walking
  const isFirstVisit = createFirstVisitTest()
  let next: object[] = [root]

  const add = (value: unknown): void => {
    if (isObject(value)) next.push(value)
  }

  const visit = (value: object): void => {
    const observer = observerOf(value)
    if (observer) {
      if (observer.walkedIn === walkId || observer.mode! & Mode.Raw) return
      observer.walkedIn = walkId
      trackShape(observer, sub)
    } else if (!isFirstVisit(value)) {
      return
    }

    if (isArray(value)) {
      for (let i = 0; i < value.length; i++) add(value[i])
    } else if (isRef(value)) {
      add(value.value)
    } else if (isRecord(value)) {
      if (observer || !(value._isVue || isVNode(value))) for (const key of Object.keys(value)) add(value[key])
    } else if ((value as Data).forEach && isCollection(value)) {
      ;(value as Set<unknown>).forEach(add)
    }
  }

  sub.flags |= Flag.Walking
  try {
    for (; depth > 0 && next.length; depth--) {
      const level = next
      next = []
      level.forEach(visit)
    }
  } finally {
    if (!wasWalking) sub.flags &= ~Flag.Walking
  }
  return root
}
