// What the browser may see of a response, an error or a result.

import type { Data } from '../../index'
import { defineKey, hasOwn, isObject, kindOf } from '../kinds'
import { publicHeaders } from './headers'
import { publicMessage } from './message'
import { describesRequest, isRecord, isResponse, REQUEST_KEYS } from './shapes'

/** The names under which the answer of the other server is kept. */
const ANSWER_KEYS = ['data', '_data', 'body', 'text']
const MAY_QUOTE_REQUEST = /^(url|uri|href|input|requestUrl)$|message$/i

/** Keeps only the status, the headers and the answer of a client's response. */
export function publicResponse(response: Data): Data {
  const fields: Data = {
    status: response.status ?? response.statusCode,
    statusText: response.statusText ?? response.statusMessage,
    headers: isObject(response.headers) ? publicHeaders(response.headers) : {},
  }
  if ('statusCode' in response) fields.statusCode = response.statusCode
  for (const key of ANSWER_KEYS) {
    // What a response of fetch inherits is only a way to read its answer, such as the stream at `body`.
    const isUnread = kindOf(response) === 'Response' && !hasOwn(response, key)
    if (!isUnread && response[key] !== undefined) fields[key] = response[key]
  }
  return fields
}

function isPartOfRequest(key: string, value: unknown): boolean {
  if (key === 'request' || key === 'req') return true
  if (REQUEST_KEYS.indexOf(key) >= 0 || key === 'variables') return isRecord(value)
  return key !== 'response' && ANSWER_KEYS.indexOf(key) < 0 && describesRequest(value)
}

/** The own fields of an error or a result, without its stack and its request. */
export function withoutRequest(outcome: Data): Data {
  const fields: Data = {}
  for (const key of Object.keys(outcome)) {
    const value = outcome[key]
    if (key !== 'stack' && key !== 'toJSON' && !isPartOfRequest(key, value)) defineKey(fields, key, value)
  }
  // An error does not list these among its keys.
  if (outcome.message !== undefined) fields.message = outcome.message
  if (isResponse(outcome.response)) fields.response = outcome.response
  if (outcome.data !== undefined) fields.data = outcome.data
  return fields
}

/** Like `withoutRequest`, and no text quotes the request either. */
export function publicOutcome(outcome: Data): Data {
  const fields = withoutRequest(outcome)
  for (const key of Object.keys(fields)) {
    const value = fields[key]
    const isText = typeof value === 'string' || kindOf(value) === 'URL'
    if (isText && MAY_QUOTE_REQUEST.test(key)) fields[key] = publicMessage(String(value))
  }
  return fields
}
