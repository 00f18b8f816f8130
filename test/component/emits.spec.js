import Vue from 'vue'
import { h } from 'vue2-composition'
import { collectErrors, devTest, expectWarnings, fail, inSetup, render, textOf } from '../support'

const isRating = (n) => n <= 5

describe('an emits validator', () => {
  test('is silent about a good payload', () => {
    inSetup((_, { emit }) => emit('rate', 5), { emits: { rate: isRating } })
    expectWarnings()
  })

  test('warns of a bad payload, which is still delivered', () => {
    const listener = jest.fn()
    new Vue({ emits: { rate: isRating } }).$on('rate', listener).$emit('rate', 9)
    expect(listener).toHaveBeenCalledWith(9)
    expectWarnings(/validator of "rate"/)
  })

  test.each([[['close']], [{ close: null }], [undefined]])('of a mixin runs beside emits: %j', (emits) => {
    new Vue({ mixins: [{ emits: { rate: isRating } }], emits }).$emit('rate', 9)
    expectWarnings(/validator of "rate"/)
  })

  devTest('that throws is reported, and the event is still delivered', () => {
    const [errors, listener] = [collectErrors(), jest.fn()]
    new Vue({ emits: { rate: () => fail('oops') } }).$on('rate', listener).$emit('rate')
    expect(errors).toEqual(['emits validator: oops'])
    expect(listener).toHaveBeenCalled()
  })
})

test.each([[['close']], [{ close: null }]])(
  'an event that is missing from emits: %j is delivered silently',
  (emits) => {
    const listener = jest.fn()
    new Vue({ emits }).$on('open', listener).$emit('open')
    expect(listener).toHaveBeenCalled()
  },
)

test('a declared event stays among the listeners', () => {
  const Child = { emits: ['close'], setup: (_, context) => () => h('i', Object.keys(context.listeners).join()) }
  expect(textOf(render({ render: () => h(Child, { on: { close() {} } }) }))).toBe('close')
})

test('the emits of a mixin and of its component merge', () => {
  const vm = new Vue({ mixins: [{ emits: { rate: isRating } }], emits: { close: null } })
  expect(Object.keys(vm.$options.emits)).toEqual(['rate', 'close'])
})
