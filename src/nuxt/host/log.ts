import { toSendable } from '../values/sendable'
import { isOnServer } from './host'

/** `nuxt dev` copies the server's log into the page, so there an error is logged without its fields. */
export function logError(message: string, error: any): void {
  console.error(message, isOnServer() ? error?.stack || toSendable(error) : error)
}
