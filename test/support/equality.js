// Jest's toEqual takes [1] for [1, undefined]. A list of runs that lacks its last one must not pass.
const differInLength = (a, b) => Array.isArray(a) && Array.isArray(b) && a.length !== b.length

expect.addEqualityTesters([(a, b) => (differInLength(a, b) ? false : undefined)])
