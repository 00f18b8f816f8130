// What a client returns or throws can lead back to its request, and so to the server's credentials. A spread or a
// trip through JSON loses the class of such a value, so we tell each kind by its fields. docs/nuxt.md states the rule.

import type { Data } from '../../index'
import { isClassInstance, isError, isObject, isStream, kindOf } from '../kinds'

/** The names under which a response, an error or a result holds its request. */
export const REQUEST_KEYS = ['request', 'req', 'config', 'options', 'operation']
export const HEADER_KEYS = ['headers', 'header', 'rawHeaders']

const ADDRESS_KEYS = ['url', 'uri', 'baseURL']
const OUTCOME_KEY = /^(data|response|message)$|errors?$/i
const STACK_FRAME = /\n\s+at /
/** For these failures, node-fetch gives an error no other field than `message` and `type`. */
const FAILURE_TYPE = /^(invalid-json|max-size|[a-z]+-(timeout|redirect))$/

export const isRecord = (value: unknown): value is Data => isObject(value) && !Array.isArray(value)
const isText = (value: unknown): value is string => typeof value === 'string'
const matches = (value: unknown, pattern: RegExp): boolean => isText(value) && pattern.test(value)

const isStatus = (value: unknown): boolean => typeof value === 'number' && value >= 100 && value < 600
const hasStatus = (value: Data): boolean => isStatus(value.status) || isStatus(value.statusCode)
const hasAddress = (value: Data): boolean =>
  ADDRESS_KEYS.some((key) => isText(value[key]) || kindOf(value[key]) === 'URL')

export function hasHttpFields(value: Data): boolean {
  return hasStatus(value) || hasAddress(value) || isText(value.method)
}

/** A request or its settings, as a client holds them. Nobody writes such an object as data. */
export function isClientRequest(value: unknown): boolean {
  if (kindOf(value) === 'Request') return true
  if (!isObject(value) || !isRecord(value.headers)) return false
  return 'transformRequest' in value || 'xsrfHeaderName' in value || (isClassInstance(value) && isText(value.method))
}

/** A GraphQL operation. Its query is a parsed document, or a text with a selection in braces. */
function isOperation(value: unknown): boolean {
  if (!isObject(value)) return false
  const [query] = ([] as unknown[]).concat(value.query)
  const isDocument = isObject(query) && query.kind === 'Document'
  return isDocument || matches(query, /{/) || ('variables' in value && 'context' in value)
}

const isLiveRequest = (value: unknown): boolean => isClientRequest(value) || isStream(value)

/** It is also true of data that merely tells of a request, so it counts only inside a response or an error. */
export function describesRequest(value: unknown): boolean {
  if (!isObject(value)) return false
  if (isLiveRequest(value) || isOperation(value)) return true
  return !hasStatus(value) && (isRecord(value.headers) || (isText(value.method) && hasAddress(value)))
}

const holds = (value: Data, isWanted: (held: unknown) => boolean): boolean =>
  REQUEST_KEYS.some((key) => isWanted(value[key]))

export const holdsRequest = (value: Data): boolean => holds(value, describesRequest)

export function isResponse(value: unknown): boolean {
  if (kindOf(value) === 'Response') return true
  return isObject(value) && hasStatus(value) && HEADER_KEYS.some((key) => isObject(value[key])) && !isError(value)
}

/** A response as a client holds it, or a spread of one. Most of its fields are the state of a connection. */
export function isClientResponse(value: unknown): boolean {
  if (!isObject(value) || !isResponse(value)) return false
  return kindOf(value) === 'Response' || isStream(value) || 'rawHeaders' in value || holds(value, isLiveRequest)
}

function isCopyOfError(value: Data): boolean {
  const hasErrorName = matches(value.name, /Error$/)
  if (!isText(value.message)) return hasErrorName && holdsRequest(value)
  if (hasErrorName || matches(value.stack, STACK_FRAME)) return true
  return 'errno' in value || Array.isArray(value.graphQLErrors) || matches(value.type, FAILURE_TYPE)
}

function isResultOfRequest(value: Data): boolean {
  if (!holdsRequest(value)) return false
  if (isResponse(value) || (isOperation(value.operation) && 'context' in (value.operation as Data))) return true
  const hasOutcome = Object.keys(value).some((key) => OUTCOME_KEY.test(key))
  return hasOutcome && holds(value, (held) => isOperation(held) || isLiveRequest(held))
}

/** Whether a plain object tells how a request ended, and so may hold that request or quote it. */
export function isOutcome(value: Data): boolean {
  return isCopyOfError(value) || isResultOfRequest(value)
}
