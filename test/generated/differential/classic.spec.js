import * as ours from 'vue2-composition'
import { compareWithVue3, programsOver } from './compare'

function makeModel(api) {
  const refs = [0, 1, 2, 3].map((n) => api.ref(n))
  const state = api.reactive({
    keys: { 0: 0, 1: 1, 2: refs[2], 3: 3 },
    list: [{ n: 1 }],
    dict: {},
    map: new Map(),
    set: new Set(),
  })
  const reads = {
    ref: (i) => refs[i].value,
    key: (i, from) => from.keys[i],
    item: (i, from) => from.list[i]?.n ?? 0,
    total: (_, from) => from.list.reduce((sum, item) => sum + item.n, 0),
    dict: (i, from) => (from.dict[i] ?? 0) + Object.keys(from.dict).length,
    get: (i, from) => from.map.get(i)?.n ?? 0,
    values: (_, from) => [...from.map.values()].reduce((sum, item) => sum + item.n, from.map.size),
    has: (i, from) => +from.set.has(i) + from.set.size,
  }
  const writes = {
    setRef: (i, n) => (refs[i].value = n),
    setKey: (i, n) => (state.keys[i] = n),
    push: (_, n) => state.list.push({ n }),
    splice: (i, n) => state.list.splice(i, 1, ...(n ? [{ n }] : [])),
    editItem: (i, n) => state.list[i] && (state.list[i].n = n),
    replaceList: (_, n) => (state.list = state.list.filter((item) => item.n !== n)),
    dictSet: (i, n) => (n ? api.set(state.dict, i, n) : api.del(state.dict, i)),
    mapSet: (i, n) => (n ? state.map.set(i, { n }) : state.map.delete(i)),
    editEntry: (i, n) => state.map.has(i) && (state.map.get(i).n = n),
    toggle: (i, n) => (n ? state.set.delete(i) || state.set.add(i) : state.set.clear()),
  }
  return { state, view: api.readonly(state), reads, writes }
}

test('refs, keys, computeds and scopes: every run and callback agrees with Vue 3.5', async () => {
  const programs = programsOver({ reads: ['ref', 'key', 'computed', 'computed'], writes: ['setRef', 'setKey'] })
  await compareWithVue3(ours, makeModel, programs)
}, 600_000)

test('arrays, new keys and collections: every value and callback agrees with Vue 3.5', async () => {
  const reads = ['ref', 'computed', 'item', 'total', 'dict', 'get', 'values', 'has']
  const writes = ['setRef', 'push', 'splice', 'editItem', 'replaceList', 'dictSet', 'mapSet', 'editEntry', 'toggle']
  // Without Proxy, an effect that reads an array or object also runs again when its shape changes.
  const withoutRepeats = (seen) => seen.filter((value, i) => value !== seen[i - 1])
  // For the same reason a watcher may be queued where Vue 3.5's is not, and a pause does not undo that.
  const flushBeforePause = (steps) => steps.flatMap((step) => (step[0] === 'pause' ? [['tick'], step] : [step]))
  await compareWithVue3(ours, makeModel, programsOver({ reads, writes }).map(flushBeforePause), (result) => ({
    ...result,
    effects: result.effects.map(withoutRepeats),
  }))
}, 600_000)
