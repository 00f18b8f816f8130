import { isDevelopment, logs } from '../../support'
import { describeOnBoth } from '../../v3/support'

/** `describeOnBoth`, with a `record` that uses the effects of the implementation under test. */
export const describeState = (title, body) =>
  describeOnBoth(title, (api) => {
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
export const inDevelopment = (count) => (isDevelopment ? count : 0)
