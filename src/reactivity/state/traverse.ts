import type { VueMarks } from '../../runtimeContext/internals'
import {
  createFirstVisitTest,
  isArray,
  isCollection,
  isObject,
  isRecord,
  ownKeys,
  type Data,
} from '../../runtimeContext/language'
import { isVNode } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/activeSub'
import { Flag, nextRunId } from '../graph/graph'
import { hasSkipMark } from './convertible'
import { isRef } from './isRef'
import { observerOf } from './lookup'
import { Mode } from './mode'

type Visit = (value: unknown) => void

/** Reads everything in a value down to a depth, level by level, so that no nesting can overflow the stack. */
export function traverse<T>(root: T, depth: number): T {
  const sub = activeSub()
  if (!sub || !isObject(root)) return root
  const walkId = nextRunId()
  const wasWalking = sub.flags & Flag.Walking
  const isFirstVisit = createFirstVisitTest()
  let next: object[] = [root]

  const add: Visit = (value) => {
    if (isObject(value)) next.push(value)
  }

  const enter = (value: object): void => {
    const observer = observerOf(value)
    if (!observer) {
      if (isFirstVisit(value)) readPlain(value, add)
    } else if (observer.walkedIn !== walkId && !(observer.mode & Mode.Raw)) {
      observer.walkedIn = walkId
      if (observer.readAll) return observer.readAll(sub, add)
      observer.trackShape(sub)
      readChildren(value, add)
    }
  }

  sub.flags |= Flag.Walking
  try {
    for (; depth > 0 && next.length; depth--) {
      const level = next
      next = []
      level.forEach(enter)
    }
  } finally {
    if (!wasWalking) sub.flags &= ~Flag.Walking
  }
  return root
}

/** What is no state itself may still hold refs or state. */
function readPlain(value: object, visit: Visit): void {
  if (isRef(value)) return visit(value.value)
  if (hasSkipMark(value) || (value as VueMarks)._isVue || isVNode(value)) return
  if (isRecord(value)) readEnumerable(value, visit)
  else readChildren(value, visit)
}

/** Symbols count too. */
export function readEnumerable(value: object, visit: Visit): void {
  ownKeys(value).forEach((key) => {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) visit((value as Data)[key as string])
  })
}

export function readChildren(value: object, visit: Visit): void {
  if (isArray(value)) {
    for (let i = 0; i < value.length; i++) visit(value[i])
  } else if (isRecord(value)) {
    for (const key of Object.keys(value)) visit(value[key])
  } else if (isCollection(value) && 'forEach' in value) {
    ;(value as Set<unknown>).forEach((item) => visit(item))
  }
}
