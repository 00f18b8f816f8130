import { warn } from 'vue2-composition'
import { expectWarnings, inSetup, loadBundle, startApp } from '../support'

describe('warn', () => {
  test('prints the trace of the current component', () => {
    inSetup(() => warn('mind this'))
    expectWarnings(/\[Vue warn]: mind this[^]*<Root>/)
  })

  test("heeds Vue's silent setting", () => {
    const { Vue, warn } = startApp()
    Vue.config.silent = true
    warn('mind this')
    expectWarnings()
  })

  test('works before Vue.use', () => {
    loadBundle().api.warn('mind this')
    expectWarnings(/mind this/)
  })
})
