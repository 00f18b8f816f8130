import Vue from 'vue'
import Vuex from 'vuex'
import { computed, h, reactive, ref, watch, watchSyncEffect } from 'vue2-composition'
import { countSurvivors, fail, record, render, tick, times } from '../../support'

const LENGTH = 10_000

function chainFrom(first) {
  let last = first
  for (let i = 0; i < LENGTH; i++) {
    const previous = last
    last = computed(() => previous.value + 1)
    void last.value
  }
  return last
}

describe('a long chain of computeds', () => {
  test('updates while nobody watches it', () => {
    const source = ref(0)
    const last = chainFrom(source)
    source.value = 1
    expect(last.value).toBe(LENGTH + 1)
  })

  test('updates while it is watched, and afterwards', () => {
    const source = ref(1)
    const last = chainFrom(source)
    const seen = []
    const stop = watchSyncEffect(() => seen.push(last.value))
    source.value = 2
    stop()
    source.value = 3
    expect(seen).toEqual([LENGTH + 1, LENGTH + 2])
    expect(last.value).toBe(LENGTH + 3)
  })

  test('passes an error down, and recovers', () => {
    const source = ref(0)
    const last = chainFrom(computed(() => (source.value === 1 ? fail('one') : source.value)))
    source.value = 1
    expect(() => last.value).toThrow('one')
    expect(() => last.value).toThrow('one')
    source.value = 2
    expect(last.value).toBe(LENGTH + 2)
  })
})

test('both sides of a diamond change together', () => {
  const n = ref(1)
  const [below, above] = [computed(() => n.value - 1), computed(() => n.value + 1)]
  const seen = record(() => `${below.value} to ${above.value}`)
  n.value = 5
  expect(seen).toEqual(['0 to 2', '4 to 6'])
})

test('a subscriber drops the sources that it no longer reads', () => {
  const [usesA, a, b] = [ref(true), ref('a'), ref('b')]
  const seen = record(() => (usesA.value ? a.value : b.value))
  usesA.value = false
  a.value = 'A'
  b.value = 'B'
  expect(seen).toEqual(['a', 'b', 'B'])
})

describe('memory', () => {
  test('a source does not keep alive a computed that nobody watches', async () => {
    const source = ref(1)
    const weakRefs = times(100, (n) => {
      const captured = { n }
      void computed(() => captured.n + source.value).value
      return new WeakRef(captured)
    })
    expect(await countSurvivors(weakRefs)).toBeLessThan(2)
    source.value++ // The source was held all along.
  })

  test('a long-lived store retains no destroyed component', async () => {
    Vue.use(Vuex)
    const [store, vuex] = [reactive({ n: 1, list: [{}], map: new Map() }), new Vuex.Store({ state: { n: 1 } })]
    const shared = computed(() => store.n + vuex.state.n)
    const weakRefs = []
    const Row = {
      setup() {
        const total = computed(() => shared.value + store.list.length + store.map.size)
        watch([total, () => vuex.state.n], () => {})
        return () => h('i', [total.value, store.n])
      },
      created() {
        weakRefs.push(new WeakRef(this))
      },
    }
    const count = ref(0)
    const rows = () => times(count.value, () => h(Row))
    render({ render: () => h('p', rows()) })
    for (let round = 0; round < 20; round++) {
      count.value = round % 2 ? 0 : 100
      await tick()
      store.n++
    }
    expect(weakRefs).toHaveLength(1000)
    expect(await countSurvivors(weakRefs)).toBe(0)
    expect(shared.value).toBe(22)
  })

  test('a watcher that stops itself in its getter lets go of its last value', async () => {
    const n = ref(0)
    const weakRefs = []
    const getter = () => {
      if (n.value) stop()
      return {}
    }
    const stop = watch(getter, (value) => void weakRefs.push(new WeakRef(value)))
    n.value++
    await tick()
    expect(weakRefs).toHaveLength(1)
    expect(await countSurvivors(weakRefs)).toBe(0)
    stop() // The handle was held all along.
  })
})

test('a computed that went stale while nobody watched it is current for its first watcher', () => {
  const n = ref(0)
  const copy = computed(() => n.value)
  expect(copy.value).toBe(0)
  n.value++
  expect(record(() => copy.value)).toEqual([1])
})
