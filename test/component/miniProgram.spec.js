// The mini-program renderer of uni-app takes the names of the bindings from a field that vca has.

import Vue from 'vue'
import { reactive, ref } from 'vue2-composition'

describe('__composition_api_state__.rawBindings', () => {
  test('is what setup returned, before the first render', () => {
    const bindings = { title: ref('Menu'), open() {} }
    expect(new Vue({ setup: () => bindings }).__composition_api_state__.rawBindings).toEqual(bindings)
  })

  test('has the names from mixins, and from a reactive result', () => {
    const vm = new Vue({ mixins: [{ setup: () => reactive({ a: 1 }) }], setup: () => ({ b: 2 }) })
    expect(Object.keys(vm.__composition_api_state__.rawBindings)).toEqual(['a', 'b'])
  })

  test.each([{}, { setup() {} }])('is missing from a component with the options %p', (options) => {
    expect(new Vue(options).__composition_api_state__?.rawBindings).toBeUndefined()
  })
})
