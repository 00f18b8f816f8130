import fc from 'fast-check'

/** Any value of the kinds that can be sent. */
export const anyValue = fc.anything({
  withDate: true,
  withMap: true,
  withSet: true,
  key: fc.constantFrom('a', '$', 'value', '</script>', 'constructor'),
})

export const SEEDED = { seed: 26, numRuns: 300 }
