import { checkOptions, coreSettingsOf } from '../../../src/nuxt/module/options'

test.each(['legacy', 'warnLegacy', 'warnUntracked'])('the option %s is known, and goes to the core', (name) => {
  const warn = jest.spyOn(console, 'warn')
  checkOptions({ [name]: true })
  expect(warn).not.toHaveBeenCalled()
  expect(coreSettingsOf({ v3: true, [name]: true })).toEqual({ [name]: true })
})
