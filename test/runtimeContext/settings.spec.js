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
