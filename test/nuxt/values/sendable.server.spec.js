import { Socket } from 'node:net'
import { PassThrough } from 'node:stream'
import devalue from '@nuxt/devalue'
import fc from 'fast-check'
import Vue from 'vue'
import { ref } from '../../../src/nuxt'
import { toSendable } from '../../../src/nuxt/values/sendable'
import { anyValue, SEEDED } from './anyValue'

test("values survive Nuxt's serialiser, as text", () => {
  const property = fc.property(anyValue, (value) => {
    const script = devalue(toSendable([value, value]))
    expect(script).not.toMatch(/<\/script/i)
    expect(fc.stringify(new Function(`return ${script}`)())).toBe(fc.stringify([value, value]))
  })
  fc.assert(property, SEEDED)
})

function omissionsOf(value) {
  const omitted = []
  toSendable(value, (path, what) => omitted.push(`${path}: ${what}`))
  return omitted
}

class Model {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

test.each([
  [{ a: [() => {}] }, 'a.0: a function'],
  [{ a: 1n }, 'a: a bigint'],
  [{ a: new WeakMap() }, 'a: an instance of WeakMap'],
  [{ a: JSON.parse('{"__proto__":1}') }, 'a.__proto__: a reserved key'],
])('what cannot be sent is named: %#', (value, omission) => {
  expect(omissionsOf(value)).toEqual([omission])
})

test('a ref is sent as its value', () => {
  expect(toSendable({ count: ref(1) })).toEqual({ count: 1 })
})

test('an object with toJSON is sent as that gives it', () => {
  expect(toSendable([new URL('http://localhost/')])).toEqual(['http://localhost/'])
})

test('a class instance is sent as its own data, cycles included', () => {
  const post = new Model({ title: 'a' })
  post.author = new Model({ posts: [post] })
  const [copy] = toSendable([post])
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype)
  expect(copy.title).toBe('a')
  expect(copy.author.posts[0]).toBe(copy)
})

test('an error is sent with its name, message and own keys, and no stack', () => {
  const error = Object.assign(new RangeError('far'), { code: 7 })
  expect(toSendable(error)).toEqual({ name: 'RangeError', message: 'far', code: 7 })
})

test.each(
  Object.entries({
    'a function': () => {},
    'a stream': new PassThrough(),
    'a socket': new Socket(),
    'a Vue instance': new Vue(),
    'a function, deep down': { options: new Map([['retry', [() => {}]]]) },
    'another service': new Model({ send() {} }),
  }),
)('an instance that holds %s is left out whole', (_, held) => {
  const value = { client: new Model({ token: 'SECRET', held }) }
  expect(toSendable(value)).toEqual({})
  expect(omissionsOf(value)).toEqual([expect.stringMatching(/^client: an instance of Model that holds/)])
})
