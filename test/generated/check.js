import fc from 'fast-check'

const { FUZZ_RUNS, FUZZ_SEED = 26, VUE_FROM } = process.env

/** Checks a property on seeded programs. FUZZ_RUNS and FUZZ_SEED search further; another Vue gets a short run. */
export function check(property, runs) {
  const numRuns = Number(FUZZ_RUNS ?? (VUE_FROM ? Math.ceil(runs / 5) : runs))
  return fc.assert(property, { seed: Number(FUZZ_SEED), numRuns })
}
