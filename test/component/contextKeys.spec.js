// In production the context inherits its fields until something could notice.

import Vue from 'vue'
import { getCurrentInstance } from 'vue2-composition'
import { inSetup } from '../support'

const FIELDS = ['attrs', 'slots', 'emit', 'expose', 'listeners', 'root', 'parent', 'refs', 'isServer', 'ssrContext']

const makeContext = () => inSetup((_, context) => context)

test.each([
  ['a spread', (context) => Object.keys({ ...context })],
  ['Object.keys', Object.keys],
  ['Object.assign', (context) => Object.keys(Object.assign({}, context))],
  ['hasOwnProperty', (context) => FIELDS.filter((name) => Object.hasOwn(context, name))],
  ['Object.keys after Object.freeze', (context) => Object.keys(Object.freeze(context))],
  ['Object.keys after a key was added', (context) => Object.keys(Object.assign(context, { extra: 1 }))],
])('%s finds every field of the context', (_, listKeys) => {
  expect(listKeys(makeContext())).toEqual(expect.arrayContaining(FIELDS))
})

test('the context is a plain object', () => {
  expect(Object.getPrototypeOf(makeContext())).toBe(Object.prototype)
})

test('a test can replace emit', () => {
  const emit = jest.fn()
  expect(Object.assign(makeContext(), { emit }).emit).toBe(emit)
})

test('a setup that declares no parameter gets the context all the same', () => {
  let keys
  new Vue({
    setup() {
      keys = Object.keys(arguments[1])
    },
  })
  expect(keys).toEqual(expect.arrayContaining(FIELDS))
})

test('a setup that destructures its context gets every field', () => {
  let fields
  const setup = (_, context) => void (fields = Object.fromEntries(FIELDS.map((name) => [name, context[name]])))
  const vm = new Vue({ setup })
  expect(fields).toEqual({
    attrs: {},
    slots: {},
    emit: expect.any(Function),
    expose: expect.any(Function),
    listeners: {},
    root: vm,
    parent: undefined,
    refs: {},
    isServer: false,
    ssrContext: undefined,
  })
})

test("the context is the instance's setupContext", () => {
  const [given, found] = inSetup((_, context) => [context, getCurrentInstance().setupContext])
  expect(given).toBe(found)
})

test.each(['emit', 'expose'])('%s keeps its identity when the context is spread', (name) => {
  const context = makeContext()
  const before = context[name]
  expect({ ...context }[name]).toBe(before)
})
