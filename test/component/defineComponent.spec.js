import Vue from 'vue'
import { defineComponent, h } from 'vue2-composition'
import { render, textOf } from '../support'

describe('defineComponent', () => {
  test.each([
    ['options', {}],
    ['a constructor', Vue.extend({})],
  ])('returns %s as given', (_, component) => {
    expect(defineComponent(component)).toBe(component)
  })

  test('takes a setup function and options', () => {
    const Price = defineComponent((props) => () => h('i', `${props.euros} EUR`), { props: ['euros'] })
    expect(textOf(render({ render: () => h(Price, { props: { euros: 3 } }) }))).toBe('3 EUR')
  })

  test('names the component after its setup function', () => {
    expect(defineComponent(function Price() {}).name).toBe('Price')
  })
})
