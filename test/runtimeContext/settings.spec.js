import { configure } from 'vue2-composition'
import { expectWarnings, startApp } from '../support'

describe('configure', () => {
  test('keeps the options that it is not given', () => {
    const { configure, isRef, reactive, ref } = startApp({ legacy: true })
    configure({ warnUntracked: false })
    expect(isRef(reactive([{ n: ref(1) }])[0].n)).toBe(true)
  })

  test('warns of an unknown option', () => {
    configure({ legasy: true })
    expectWarnings(/configure\(\) has no option "legasy"/)
  })
})

describe('changing legacy', () => {
  test.each([
    ['a ref', ({ ref }) => ref(1)],
    ['reactive state', ({ reactive }) => reactive({})],
    ['a computed', ({ computed }) => computed(() => 1)],
    ['a view', ({ readonly }) => readonly({})],
  ])('warns after %s was made', (_, make) => {
    const app = startApp()
    make(app)
    app.configure({ legacy: true })
    expectWarnings(/changed "legacy" after state was made/)
  })

  test('is silent after an Options API component was made', () => {
    const app = startApp()
    app.render({ data: () => ({ n: 1 }), template: '<p />' })
    app.configure({ legacy: true })
    expectWarnings()
  })

  test('to the value that it has is silent', () => {
    const app = startApp({ legacy: true })
    app.ref(1)
    app.configure({ legacy: true })
    expectWarnings()
  })
})

test('warnLegacy without legacy warns that it has nothing to report', () => {
  startApp({ warnLegacy: true })
  expectWarnings(/"warnLegacy".*nothing to report/)
})
