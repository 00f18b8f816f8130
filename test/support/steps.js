// Growth is tested by counting the steps that built-in functions take, and never by the clock.

import { collectGarbage } from './index'

async function countSteps(holder, names, costOf, work) {
  const originals = names.map((name) => holder[name])
  let steps = 0
  names.forEach((name, index) => {
    holder[name] = function (...args) {
      const result = originals[index].apply(this, args)
      steps += costOf(result, this, args)
      return result
    }
  })
  try {
    await work()
  } finally {
    names.forEach((name, index) => (holder[name] = originals[index]))
  }
  return steps
}

/** Counts the keys that `Object.keys` and its like list during some work. */
export const countListedKeys = (work) =>
  countSteps(Object, ['keys', 'getOwnPropertyNames'], (keys) => keys.length, work)

/** Counts the items that `splice` moves during some work. */
export const countMovedItems = (work) =>
  countSteps(Array.prototype, ['splice'], (_, list, [start]) => list.length - start, work)

/** Makes the last item of an array count its reads, and so the walks over the array. */
export function countWalks(array) {
  const last = array.at(-1)
  const walks = { count: 0 }
  Object.defineProperty(array, array.length - 1, { get: () => ++walks.count && last })
  return walks
}

/** Measures how much more memory is in use after some work than before it. */
export async function measureKeptBytes(work) {
  await collectGarbage()
  const before = process.memoryUsage().heapUsed
  await work()
  await collectGarbage()
  return process.memoryUsage().heapUsed - before
}
