import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { copyInto, installAs, makeFolder, run } from '../support/fixtures.mjs'

const FIXTURES = 'test/ecosystem/fixtures'

for (const fixture of ['vitest1', 'vitest3']) {
  describe(fixture, () => {
    let folder
    before(() => {
      folder = copyInto(makeFolder(), `${FIXTURES}/${fixture}`, `${FIXTURES}/vitest-suite`)
      installAs('@vue/composition-api', folder)
    })

    // Vite resolves imports by other conditions in each.
    for (const environment of ['node', 'jsdom']) {
      test(`tests and libraries share one copy in the ${environment} environment`, () => {
        const output = run(folder, ['node', 'node_modules/vitest/vitest.mjs', 'run', '--environment', environment])
        assert.match(output, /Tests +6 passed/)
      })
    }
  })
}
