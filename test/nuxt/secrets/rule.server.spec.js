// The rule, on shapes that no client has. fixture.test.mjs tries the real clients.

import { toSendable } from '../../../src/nuxt/values/sendable'

const errorWith = (fields, message = 'Failed') => Object.assign(new Error(message), fields)

describe('headers', () => {
  test.each([{ status: 200 }, { statusCode: 404 }, { method: 'GET' }, { url: '/a' }, { baseURL: '/' }])(
    'lose their secrets beside %j, at any depth',
    (beside) => {
      const headers = { Authorization: 's', 'X-Api-Key': 's', 'x-hasura-admin-secret': 's', etag: 'kept' }
      expect(toSendable([{ deep: { ...beside, headers } }])).toEqual([
        { deep: { ...beside, headers: { etag: 'kept' } } },
      ])
    },
  )

  test.each([
    ['pairs', Object.entries],
    ['a Map', (fields) => new Map(Object.entries(fields))],
    ['names and values', (fields) => Object.entries(fields).map(([name, value]) => ({ name, value }))],
  ])('lose their secrets as %s', (_, formOf) => {
    const sent = toSendable({ url: '/', headers: formOf({ cookie: 's', etag: 'kept' }) })
    expect(sent.headers).toEqual(formOf({ etag: 'kept' }))
  })

  test('lose their secrets as rawHeaders', () => {
    const sent = toSendable({ method: 'GET', rawHeaders: ['Cookie', 's', 'Vary', 'Cookie'] })
    expect(sent.rawHeaders).toEqual(['Vary', 'Cookie'])
  })

  test.each([[['id=s']], ['id=s; HttpOnly']])('lose the set-cookie %j with nothing beside them', (cookie) => {
    expect(toSendable({ 'set-cookie': cookie, etag: 'kept' })).toEqual({ etag: 'kept' })
  })

  test("stay whole in the server's own object", () => {
    const request = { url: '/', headers: { cookie: 's' } }
    toSendable(request)
    expect(request.headers).toEqual({ cookie: 's' })
  })
})

describe('an error', () => {
  test.each([
    { request: 'https://api/?key=s' },
    { req: [{ password: 's' }] },
    { config: { token: 's' } },
    { options: { json: 's' } },
    { operation: { input: 's' } },
    { variables: { password: 's' } },
    { init: { method: 'POST', url: '/', body: 's' } },
  ])('loses %j', (fields) => {
    expect(toSendable(errorWith({ ...fields, code: 7 }))).toEqual({ name: 'Error', message: 'Failed', code: 7 })
  })

  test('keeps fields that only share a name with a request, and its data', () => {
    const fields = { options: ['retry'], operation: 'save', data: { method: 'GET', url: '/echo?a=1' } }
    expect(toSendable(errorWith(fields))).toMatchObject(fields)
  })

  test('loses the query of its url', () => {
    expect(toSendable(errorWith({ url: new URL('http://localhost/a?key=s') })).url).toBe('http://localhost/a')
  })

  test('is cut after its own toJSON too', () => {
    const error = errorWith({ toJSON: () => ({ message: 'At /a?key=s', request: 's' }) })
    expect(toSendable(error)).toEqual({ message: 'At /a' })
  })

  test.each([
    { name: 'FetchError' },
    { errno: -111 },
    { graphQLErrors: [] },
    { type: 'request-timeout' },
    { response: { status: 400 }, request: { query: '{ a }' } },
    { stack: 'Error\n    at load (file.js:1:1)' },
  ])('is known as a plain copy by %j', (marks) => {
    expect(toSendable({ ...marks, message: 'At http://api/a?key=s' }).message).toBe('At http://api/a')
  })

  test.each([
    ['request to https://ann:s@api/a?key=s failed', 'request to https://api/a failed'],
    ['[GET] "/a?q=two words&key=s": 404', '[GET] "/a": 404'],
    ['No answer (http://api/a?s).', 'No answer (http://api/a).'],
    ['Sorry: {"response":{},"request":{"variables":"s"}}', 'Sorry'],
    ['Wrapped: {\n  "headers": "s"\n}', 'Wrapped'],
    [
      'Expected {"id":1}. Did you mean and/or? Ask ann@example.com',
      'Expected {"id":1}. Did you mean and/or? Ask ann@example.com',
    ],
  ])('with the message %j is sent with %j', (message, sent) => {
    expect(toSendable(new Error(message)).message).toBe(sent)
  })
})

test.each(
  Object.entries({
    'a table': { url: '/policy', headers: ['Cookie', 'Purpose'], rows: [] },
    'column titles': { status: 'draft', headers: { cookie: 'Cookie', authorization: 'Approved by' }, data: [] },
    'a parsed file': { rawHeaders: ['Cookie', 'Price'] },
    'a chat message': { name: 'Ann', type: 'info', message: 'See https://example.com/?q=1', options: { pinned: true } },
    'an application': { message: 'Hello', stack: 'Vue', request: { salary: 1 } },
    'a ticket': { status: 200, message: 'Help', request: { subject: 'Refund' }, response: { text: 'Done' } },
    'a search': { request: { query: 'shoes', variables: { size: 9 } }, data: [] },
    'a calculation': { operation: { kind: 'add' }, data: [1, 2] },
    'an example of an API': {
      request: { method: 'GET', url: '/posts?page=2', headers: { Accept: 'text/html' } },
      response: { status: 200, headers: { 'x-next-page-token': 'b' }, body: 'Hello' },
    },
    'a component that shows errors': { name: 'FormError', options: { colour: 'red' } },
    'a glossary': { 'set-cookie': 'Sends a cookie' },
  }),
)('%s is ordinary data, and arrives whole', (_, data) => {
  expect(toSendable(data)).toEqual(data)
})
