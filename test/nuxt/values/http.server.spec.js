import { toSendable } from '../../../src/nuxt/values/sendable'

test.each(['Authorization', 'Proxy-Authorization', 'Cookie', 'Set-Cookie'])(
  'a response is sent without its header %s',
  (name) => {
    const headers = { [name]: 'secret', etag: 'kept' }
    const response = { status: 200, statusText: 'OK', data: 1, headers, config: { headers: {} } }
    expect(toSendable(response)).toEqual({ status: 200, statusText: 'OK', data: 1, headers: { etag: 'kept' } })
  },
)
