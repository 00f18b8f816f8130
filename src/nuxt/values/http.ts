// What HTTP clients return and throw leads back to the request, and so to the server's credentials.
// We know them by their shapes, since an app may use any client, in any version.

import type { Data } from '../../index'
import { defineKey, isClassInstance, isError, isObject, isStream, kindOf } from './kinds'

/** Where responses and errors keep their request: axios, superagent, ky, got and ofetch between them. */
const REQUEST_KEYS = ['config', 'request', 'req', 'options']
const SECRET_HEADERS = /^(set-cookie|cookie|authorization|proxy-authorization)$/i

/** The settings of an axios request or instance. The second test also knows them after a trip through JSON. */
function isAxiosConfig(value: unknown): boolean {
  return isObject(value) && isObject(value.headers) && ('transformRequest' in value || 'xsrfHeaderName' in value)
}

function describesRequest(value: unknown): boolean {
  if (isAxiosConfig(value) || isStream(value) || kindOf(value) === 'Request') return true
  return isClassInstance(value) && 'headers' in value
}

/** Data may have such keys by chance, so each must also hold what a client puts there. */
function leadsToRequest(value: Data): boolean {
  return REQUEST_KEYS.some((key) => describesRequest(value[key]))
}

export function isHttpRequest(value: unknown): boolean {
  return isAxiosConfig(value) || kindOf(value) === 'Request'
}

export function isHttpResponse(value: unknown): boolean {
  if (!isObject(value) || !('status' in value || 'statusCode' in value) || isError(value)) return false
  if (kindOf(value) === 'Response') return true
  if (!isObject(value.headers)) return false
  const namesRequest = 'statusText' in value && isObject(value.config) && isObject(value.config.headers)
  return namesRequest || leadsToRequest(value)
}

/** It may be a plain object: a spread of the error, or what its `toJSON` gave. */
export function isHttpError(value: unknown): boolean {
  if (!isObject(value)) return false
  if (isError(value)) return !!value.isAxiosError || isHttpResponse(value.response) || leadsToRequest(value)
  return 'message' in value && leadsToRequest(value)
}

/** fetch's `Headers`, or those of axios 1. Either may be a request's as well as a response's. */
export function isHttpHeaders(value: unknown): boolean {
  return /^(Axios)?Headers$/.test(kindOf(value))
}

export function publicHeaders(headers: Data): Data {
  const fields: Data = {}
  const add = (value: unknown, name: string): void => {
    if (!SECRET_HEADERS.test(name) && typeof value !== 'function') defineKey(fields, name, value)
  }
  if (kindOf(headers) === 'Headers') (headers as unknown as Headers).forEach(add)
  else Object.keys(headers).forEach((name) => add(headers[name], name))
  return fields
}

export function publicResponse(response: Data): Data {
  const fields: Data = {
    status: response.status ?? response.statusCode,
    statusText: response.statusText ?? response.statusMessage,
    headers: publicHeaders(response.headers as Data),
  }
  if ('data' in response) fields.data = response.data
  // got and superagent have their data here, where fetch has a stream.
  else if (kindOf(response) !== 'Response' && 'body' in response) fields.body = response.body
  return fields
}

/** An error's own keys and its message. An HTTP client's error loses its request, and its response is cut. */
export function publicError(error: Data): Data {
  const isFromClient = isHttpError(error)
  const isPrivate = (key: string): boolean =>
    key === 'stack' || (isFromClient && (REQUEST_KEYS.indexOf(key) >= 0 || typeof error[key] === 'function'))

  const fields: Data = {}
  for (const key of Object.keys(error)) if (!isPrivate(key)) defineKey(fields, key, error[key])
  if (isHttpResponse(error.response)) fields.response = publicResponse(error.response as Data)
  fields.message = error.message
  return fields
}
