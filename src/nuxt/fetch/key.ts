// The key of a component's entry in `nuxt.fetch`.

import type { NuxtVm } from '../host/types'
import { nextCount } from '../keys/identity'

interface Counters {
  route: unknown
  counts: Record<string, number>
}

/** We count apart from Nuxt, whose own counters give the keys of its `fetch` hook. */
const countersByRoot = /*#__PURE__*/ new WeakMap<NuxtVm, Counters>()

/** The counts start again on each page. */
function countsFor({ $root, $route }: NuxtVm): Record<string, number> {
  const known = countersByRoot.get($root)
  if (known && known.route === $route) return known.counts
  const counts = Object.create(null)
  countersByRoot.set($root, { route: $route, counts })
  return counts
}

export function fetchKeyOf(vm: NuxtVm, automaticKey: string): string {
  const option = vm.$options.fetchKey
  if (!option) return `composition:${automaticKey}`
  const counts = countsFor(vm)
  const getCounter = (id = ''): number => nextCount(counts, id)
  const key = typeof option === 'function' ? option.call(vm, getCounter) : `${option}:${getCounter(option)}`
  return `composition:key:${key}`
}
