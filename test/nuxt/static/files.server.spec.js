import fc from 'fast-check'
import { fileNameOf, readStatic, writeStatic } from '../../../src/nuxt/static/files'
import { toSendable } from '../../../src/nuxt/values/sendable'
import { anyValue, SEEDED } from '../values/anyValue'

test('values survive a static file, with their cycles', () => {
  const property = fc.property(anyValue, (value) => {
    const ring = { value }
    ring.self = ring
    const read = readStatic('key', writeStatic('key', toSendable(ring)))
    expect(fc.stringify(read.value)).toBe(fc.stringify(value))
    expect(read.self).toBe(read)
  })
  fc.assert(property, SEEDED)
})

test('version 1 opens', () => {
  const text =
    '{"version":1,"key":"post-a","value":{"on":{"$":"Date","value":5},"tags":{"$":"Set","value":["x"]},"again":{"$":"seen","value":1}}}'
  expect(readStatic('post-a', text)).toEqual({ on: new Date(5), tags: new Set(['x']), again: new Set(['x']) })
  expect(() => readStatic('post-b', text)).toThrow(/no useStatic file/)
})

test('names are flat, short, and distinct even where case is ignored', () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 80, size: 'max' }),
    fc.string({ unit: fc.constantFrom(...'aA/.~0') }),
  )
  const property = fc.property(key, key, (a, b) => {
    expect(fileNameOf(a)).toMatch(/^[a-z0-9_~-]{0,200}\.json$/)
    expect(fileNameOf(a) === fileNameOf(b)).toBe(a === b)
  })
  fc.assert(property, { seed: 26, numRuns: 1000 })
  expect(fileNameOf('post-A/b')).toBe('post-~0041~002fb.json')
})
