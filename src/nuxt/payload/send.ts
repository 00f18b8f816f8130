// The server's side of the payload.

import type { Data } from '../../index'
import { NOTHING, PAYLOAD_VERSION } from '../host/format'
import { app, currentSession } from '../host/host'
import { logError } from '../host/log'
import type { ServerRequest } from '../host/request'
import { toSendable } from '../values/sendable'
import type { Slot } from './slot'

export function send({ key }: Slot, read: () => unknown): void {
  if (key) currentSession().readers.set(key, read)
}

/** It is logged as an error, since Nuxt silences warnings on build hosts, where most sites are generated. */
export function reportOmission(label: string, path: string, what: string): void {
  const place = path ? `"${path}" of ${label}` : label
  console.error(`[vue2-composition] ${place} is ${what}, which cannot be sent to the browser. Send plain data instead.`)
}

function write(target: Data, key: string, read: () => unknown): void {
  try {
    const value = read()
    if (value !== NOTHING) target[key] = value
  } catch (error) {
    logError(`[vue2-composition] The value under the key "${key}" could not be read:`, error)
  }
}

function readSendable(key: string, read: () => unknown): unknown {
  const value = read()
  const label = `the value under the key "${key.replace(/^key:/, '')}"`
  return value === NOTHING ? value : toSendable(value, (path, what) => reportOmission(label, path, what))
}

export function writePayload({ context: { nuxt }, readers, fetchReaders }: ServerRequest): void {
  const values: Data = {}
  const writeValue = (read: () => unknown, key: string): void => write(values, key, () => readSendable(key, read))
  app.session.readers.forEach((read, key) => {
    if (!readers.has(key)) writeValue(read, key)
  })
  readers.forEach(writeValue)
  if (Object.keys(values).length) nuxt.composition = { version: PAYLOAD_VERSION, values }

  if (fetchReaders.size) nuxt.fetch ||= {}
  fetchReaders.forEach((read, key) => write(nuxt.fetch!, key, read))
}
