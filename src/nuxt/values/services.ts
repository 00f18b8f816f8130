// Tells the app's models, whose data can be sent, from its services, which hold the server's own state.

import { toRaw, unref, type Data } from '../../index'
import { isClientRequest, isClientResponse } from '../secrets/shapes'
import { isCollection, isContainer, isStream, isVueInstance, kindOf } from '../kinds'
import { publicFormOf } from './publicForm'

function isLive(value: unknown): boolean {
  if (typeof value === 'function' || isVueInstance(value)) return true
  if (isStream(value)) return !isClientResponse(value)
  return /^(Promise|ReadableStream|WritableStream|WebSocket)$/.test(kindOf(value)) || isClientRequest(value)
}

function itemsOf(container: object): unknown[] {
  if (!isCollection(container)) return Object.keys(container).map((key) => (container as Data)[key])
  const items: unknown[] = []
  container.forEach((item: unknown, key: unknown) => items.push(item, key))
  return items
}

/**
 * Tells whether a class instance holds, at any depth, a function, a stream or a Vue instance.
 * `cleared` remembers what holds none, so that models which point at each other are searched once.
 */
export function holdsService(instance: object, cleared = new Set<unknown>()): boolean {
  const reached = new Set<unknown>()
  const waiting: unknown[] = [instance]
  while (waiting.length) {
    const value = toRaw(unref(waiting.pop()))
    if (isLive(value)) return true
    if (!isContainer(value) || cleared.has(value) || reached.has(value)) continue
    reached.add(value)
    // What has a public form is sent in that form, whatever else it holds.
    if (publicFormOf(value as Data) === value) itemsOf(value).forEach((item) => waiting.push(item))
  }
  reached.forEach((value) => cleared.add(value))
  return false
}
