import devalue from '@nuxt/devalue'
import fc from 'fast-check'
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

test('those that cannot be sent are named', () => {
  const omitted = []
  const value = {
    a: [() => {}],
    b: new (class Socket {})(),
    c: 1n,
    d: ref(1),
    e: JSON.parse('{"__proto__":1}'),
    f: new URL('http://a/'),
  }
  expect(toSendable(value, (path, what) => omitted.push(`${path}: ${what}`))).toEqual({
    a: [undefined],
    d: 1,
    e: {},
    f: 'http://a/',
  })
  expect(omitted).toEqual(['a.0: a function', 'b: an instance of Socket', 'c: a bigint', 'e.__proto__: a reserved key'])
})
