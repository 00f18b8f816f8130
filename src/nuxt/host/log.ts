import { publicMessage } from '../secrets/message'
import { toSendable } from '../values/sendable'
import { toTaggedJson } from '../values/taggedJson'
import { app, isOnServer } from './host'

/** A stack starts with the uncut message. The error's fields stay out, since they hold the request's headers. */
function textOf(error: any): string {
  if (typeof error === 'string') return error
  return String(error?.stack || error?.message || JSON.stringify(toTaggedJson(toSendable(error))))
}

export function logError(title: string, error: unknown): void {
  if (!isOnServer()) return console.error(title, error)
  const text = textOf(error)
  const { logPrivately } = app.host!
  const shown = logPrivately ? publicMessage(text) : text
  console.error(title, shown)
  if (shown !== text) logPrivately!(`${title} ${text}`)
}
