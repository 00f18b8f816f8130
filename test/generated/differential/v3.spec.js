// Through ./v3 the programs use plain JavaScript, and every run must agree: even one that changes nothing.

import * as ours from 'vue2-composition/v3'
import { compareWithVue3, programsOver } from './compare'

const SYMBOL = Symbol('key')
const keyOf = (i) => ['a', 'b', 0, SYMBOL][i]
const sumOf = (items) => [...items].reduce((sum, item) => sum + (item?.n ?? 0), 0)

function makeModel(api) {
  const refs = [0, 1, 2, 3].map((n) => api.ref(n))
  const tokens = [{}, {}, {}, {}]
  const raw = {
    dict: { a: 1, b: refs[1] },
    list: [{ n: 1 }, { n: 2 }],
    numbers: [2, 0, 1],
    map: new Map(),
    set: new Set(),
    weak: new WeakMap(),
  }
  const state = api.reactive(raw)
  const shallow = api.shallowReactive([{ n: 0 }])
  const box = api.ref([])

  const reads = {
    ref: (i) => refs[i].value,
    key: (i, from) => from.dict[keyOf(i)] ?? 0,
    in: (i, from) => +(keyOf(i) in from.dict),
    hasOwn: (i, from) => +from.dict.hasOwnProperty(keyOf(i)), // eslint-disable-line no-prototype-builtins
    keys: (_, from) => Object.keys(from.dict).length,
    json: (_, from) => JSON.stringify([from.dict, from.list]).length,
    item: (i, from) => from.list[i]?.n ?? 0,
    length: (_, from) => from.list.length,
    total: (_, from) => sumOf(from.list),
    findIndex: (i, from) => from.list.findIndex((item) => item?.n === i) + 1,
    filter: (i, from) => from.list.filter((item) => item?.n > i).length,
    indexes: (_, from) => Object.keys(from.list).length,
    number: (i, from) => from.numbers[i] ?? 0,
    at: (i, from) => from.numbers.at(-i) ?? 0,
    indexOf: (i, from) => from.numbers.indexOf(i) + 1,
    join: (_, from) => from.numbers.join().length,
    toSorted: (i, from) => from.numbers.toSorted()[i] ?? 0,
    // The note must not be tracked. It is left out of the result, which would else depend on what is cached.
    shallow: (i) => ({ note: shallow[i]?.note, n: shallow[i]?.n ?? 0 }).n,
    boxed: (i) => box.value[i] ?? box.value.length,
    get: (i, from) => from.map.get(i)?.n ?? 0,
    mapKeys: (_, from) => [...from.map.keys()].length,
    values: (_, from) => sumOf(from.map.values()),
    size: (_, from) => from.map.size + from.set.size,
    has: (i, from) => +from.set.has(i),
    weak: (i, from) => from.weak.get(tokens[i]) ?? 0,
  }
  const writes = {
    setRef: (i, n) => (refs[i].value = n),
    assignKey: (i, n) => (state.dict[keyOf(i)] = n),
    assignRef: (i, n) => (state.dict[keyOf(i)] = refs[n]),
    deleteKey: (i) => delete state.dict[keyOf(i)],
    replaceDict: (i, n) => (state.dict = { [keyOf(i)]: n }),
    assignItem: (i, n) => (state.list[i] = { n }),
    // Vue 3.5 does not notice a hole being filled with `undefined`.
    moveItem: (i, n) => (state.list[i] = state.list[n] ?? null),
    editItem: (i, n) => state.list[i] && (state.list[i].n = n),
    deleteItem: (i) => delete state.list[i],
    setLength: (i) => (state.list.length = i),
    push: (_, n) => state.list.push({ n }),
    shift: (i) => (i % 2 ? state.list.shift() : state.list.pop()),
    splice: (i, n) => state.list.splice(i, 1, ...(n ? [{ n }] : [])),
    assignNumber: (i, n) => (state.numbers[i] = n),
    cutNumbers: (i) => (state.numbers.length = i),
    unshift: (_, n) => state.numbers.unshift(n),
    reorder: (i, n) => state.numbers[['sort', 'reverse', 'sort', 'fill'][i]](...(i === 3 ? [n] : [])),
    assignShallow: (i, n) => (shallow[i] = { n }),
    editShallow: (i, n) => shallow[i] && (shallow[i].note = n),
    assignBoxed: (i, n) => (n ? (box.value[i] = n) : (box.value = [i])),
    mapSet: (i, n) => (n ? state.map.set(i, { n }) : state.map.delete(i)),
    editEntry: (i, n) => state.map.has(i) && (state.map.get(i).n = n),
    clear: (i) => (i % 2 ? state.map : state.set).clear(),
    toggle: (i) => state.set.delete(i) || state.set.add(i),
    weakSet: (i, n) => (n ? state.weak.set(tokens[i], n) : state.weak.delete(tokens[i])),
  }
  const sources = {
    state: () => state,
    dict: () => state.dict,
    list: () => state.list,
    listGetter: () => () => state.list,
    map: () => state.map,
    view: () => api.readonly(state).dict,
    shallow: () => shallow,
    box: () => box,
    several: () => [box, state.numbers],
  }
  const describe = () => JSON.stringify([state.dict, state.list, state.numbers])
  return { state, view: api.readonly(state), reads, writes, sources, describe }
}

test.each([
  [
    'objects',
    {
      reads: 'key in hasOwn keys json',
      writes: 'assignKey assignRef deleteKey replaceDict',
      sources: 'state dict view',
    },
  ],
  [
    'arrays of objects',
    {
      reads: 'item length total findIndex filter json',
      writes: 'assignItem moveItem editItem deleteItem setLength push shift splice',
      sources: 'state list listGetter',
    },
  ],
  [
    'arrays of numbers, in refs, and shallow ones',
    {
      reads: 'number at indexOf join toSorted shallow boxed',
      writes: 'assignNumber cutNumbers unshift reorder assignShallow editShallow assignBoxed',
      sources: 'shallow box several',
    },
  ],
  // Vue 3.5 misses an index that comes or goes inside an array, so these have no holes.
  ['the keys of arrays', { reads: 'indexes length', writes: 'push shift splice', sources: 'list' }],
  [
    'collections',
    {
      reads: 'get mapKeys values size has weak',
      writes: 'mapSet editEntry clear toggle weakSet',
      sources: 'state map',
    },
  ],
])(
  '%s: every run and callback agrees with Vue 3.5',
  async (_, { reads, writes, sources }) => {
    const programs = programsOver({
      reads: ['ref', 'computed', 'computed', ...reads.split(' ')],
      writes: ['setRef', ...writes.split(' ')],
      sources: sources.split(' '),
    })
    await compareWithVue3(ours, makeModel, programs)
  },
  600_000,
)
