import {
  useAttrs,
  useCssModule,
  useCSSModule,
  useCssVars,
  useId,
  useListeners,
  useModel,
  useSlots,
  useSSRContext,
  useTemplateRef,
} from 'vue2-composition'
import { expectWarnings, inSetup } from '../support'

test.each([
  ['useAttrs', useAttrs, {}],
  ['useSlots', useSlots, {}],
  ['useListeners', useListeners, {}],
  ['useCssModule', useCssModule, {}],
  ['useSSRContext', useSSRContext, undefined],
  ['useCssVars', () => useCssVars(() => ({})), undefined],
  ['useId', useId, ''],
  ['useTemplateRef', () => useTemplateRef('box').value, null],
  ['useModel', () => useModel({}, 'value').value, undefined],
])('%s warns outside a component, and gives something harmless', (name, call, expected) => {
  expect(call()).toEqual(expected)
  expectWarnings(`${name}\\(\\) ran with no active component`)
})

describe('useCssModule', () => {
  const modules = { $style: { box: 'box_1' }, theme: { dark: 'dark_1' } }
  const options = {
    beforeCreate() {
      Object.assign(this, modules)
    },
  }

  test('gives the default module, or one by name', () => {
    expect(inSetup(() => useCssModule(), options)).toBe(modules.$style)
    expect(inSetup(() => useCssModule('theme'), options)).toBe(modules.theme)
  })

  test('warns of a missing module', () => {
    expect(inSetup(() => useCssModule('nope'), options)).toEqual({})
    expectWarnings(/no CSS module named "nope"/)
  })

  test('has its older spelling', () => {
    expect(useCSSModule).toBe(useCssModule)
  })
})

test('useSSRContext gives nothing in the browser', () => {
  expect(inSetup(useSSRContext)).toBeUndefined()
})
