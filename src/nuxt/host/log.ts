import { publicMessage } from '../secrets/message'
import { toSendable } from '../values/sendable'
import { app, isOnServer } from './host'

/** A stack starts with the uncut message. The error's fields stay out, since they hold the request's headers. */
function textOf(error: any): string | undefined {
  const text: unknown = error?.stack || error?.message || error
  return typeof text === 'string' ? text : undefined
}

export function logError(title: string, error: unknown): void {
  if (!isOnServer()) return console.error(title, error)
  const text = textOf(error)
  if (text === undefined) return console.error(title, toSendable(error))
  const { logPrivately } = app.host!
  const shown = logPrivately ? publicMessage(text) : text
  console.error(title, shown)
  if (shown !== text) logPrivately!(`${title} ${text}`)
}
