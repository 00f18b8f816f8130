import * as ours from 'vue2-composition/v3'
import * as vue3 from 'vue3'
import { logs } from '../../support'

/** Runs the same tests on Vue 3.5, which shows that the expected values are right, and on our entry. */
export const describeState = (title, body) =>
  describe.each([
    ['Vue 3.5', vue3],
    ['v3', ours],
  ])(`${title}, on %s`, (_, api) => {
    const record = (getter) => {
      const seen = []
      api.effect(() => void seen.push(getter()))
      return seen
    }
    body({ ...api, record })
  })

/** Claims the warnings so far, whose wording differs between the two, and counts them. */
export const countWarnings = () => logs.splice(0).length
/** How many warnings to expect in this build. */
export const inDevelopment = (count) => (process.env.NODE_ENV === 'production' ? 0 : count)
