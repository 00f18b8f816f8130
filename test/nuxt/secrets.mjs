// What the fixture's page /secrets must and must not hold.

import assert from 'node:assert/strict'

/** The site's server takes both from the environment, so they are in no file unless they have leaked. */
export const SECRETS = { API_TOKEN: 'token-in-the-headers', API_PASSWORD: 'password-in-the-url-and-body' }
const BASIC_CREDENTIALS = btoa(`user:${SECRETS.API_PASSWORD}`)
export const ANY_SECRET = new RegExp([...Object.values(SECRETS), BASIC_CREDENTIALS].join('|'))

export function assertNoSecret(text, place) {
  const at = text.search(ANY_SECRET)
  assert.ok(at < 0, `${place} holds a secret: ${text.slice(Math.max(0, at - 300), at + 40)}`)
}

const status = ['ok.whole.status', 200]
const refusal = ['refused.whole.response.status', 404]
const AXIOS = [['ok.whole.data.title'], ['ok.spread.data.title'], ['refused.whole.response.data.title', 'Sorry']]
const GOT = [['ok.whole.body.title'], ['ok.spread.body.title'], ['refused.whole.response.body.title', 'Sorry']]
const GRAPHQL = ['whole', 'spread', 'json'].map((form) => [`ok.${form}.data.title`])
const graphqlErrors = (path) => ['whole', 'spread', 'json'].map((form) => [`failed.${form}.${path}.0.message`, 'Sorry'])

/** For each client, the places where a program finds the API's answer, and their values if not `Hello`. */
const ANSWERS = {
  'axios 0': AXIOS,
  'axios 1': [...AXIOS, ['ok.whole.headers.content-type', 'application/json']],
  fetch: [status],
  'node-fetch 2': [status, ['dropped.json.code', 'ECONNRESET']],
  'node-fetch 3': [status, ['dropped.whole.code', 'ECONNRESET']],
  'ky 0': [status, refusal],
  'ky 1': [status, refusal],
  ofetch: [['ok.whole._data.title'], ['ok.json._data.title'], ['refused.whole.data.title', 'Sorry']],
  'got 11': GOT,
  'got 14': GOT,
  superagent: [['ok.whole.body.title'], ['ok.json.text', '{"title":"Hello"}'], refusal],
  'graphql-request 3': [...GRAPHQL, ...graphqlErrors('response.errors'), ['failed.whole.message', 'Sorry']],
  'graphql-request 7': [...GRAPHQL, ...graphqlErrors('response.errors'), ['failed.whole.message', 'Sorry']],
  'Apollo 2': [...GRAPHQL, ...graphqlErrors('graphQLErrors')],
  'Apollo 3': [...GRAPHQL, ...graphqlErrors('graphQLErrors')],
  urql: [...GRAPHQL, ...graphqlErrors('error.graphQLErrors')],
}

/** Takes what one route sent of all clients. */
export function assertAnswersArrive(sent, route) {
  assert.deepEqual(Object.keys(sent), Object.keys(ANSWERS))
  for (const [client, places] of Object.entries(ANSWERS)) {
    for (const [path, expected = 'Hello'] of places) {
      const found = path.split('.').reduce((value, key) => value?.[key], sent[client])
      assert.equal(found, expected, `${path} of ${client}, through ${route}`)
    }
  }
}
