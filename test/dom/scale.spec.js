import Vue from 'vue'
import Vuex from 'vuex'
import { computed, h, reactive, ref, watch, watchSyncEffect } from 'vue2-composition'
import { countSurvivors, fail, render, tick } from '../support'

const SIZE = 10_000

function chainFrom(first) {
  let last = first
  for (let i = 0; i < SIZE; i++) {
    const previous = last
    last = computed(() => previous.value + 1)
    void last.value
  }
  return last
}

test('a long chain of computeds updates, watched or not', () => {
  const source = ref(0)
  const last = chainFrom(source)
  source.value = 1
  expect(last.value).toBe(SIZE + 1)
  const seen = []
  const stop = watchSyncEffect(() => seen.push(last.value))
  source.value = 2
  stop()
  source.value = 3
  expect([seen, last.value]).toEqual([[SIZE + 1, SIZE + 2], SIZE + 3])
})

test('an error travels down a long chain, and the chain recovers', () => {
  const source = ref(0)
  const last = chainFrom(computed(() => (source.value === 1 ? fail('one') : source.value)))
  source.value = 1
  expect(() => last.value).toThrow('one')
  expect(() => last.value).toThrow('one')
  source.value = 2
  expect(last.value).toBe(SIZE + 2)
})

test.each([
  ['objects', (inner) => ({ inner })],
  ['arrays', (inner) => [inner]],
  ['maps', (inner) => new Map([[0, inner]])],
])('deep and cyclic state in %s converts and deep-watches', (_, wrap) => {
  const leaf = { n: 0 }
  let root = leaf
  for (let i = 0; i < SIZE; i++) root = wrap(root)
  leaf.root = root
  const callback = jest.fn()
  watch(ref(root), () => callback(), { deep: true, flush: 'sync' })
  leaf.n++
  expect(callback).toHaveBeenCalledTimes(1)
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
  render({
    render: () =>
      h(
        'p',
        Array.from({ length: count.value }, () => h(Row)),
      ),
  })
  for (let round = 0; round < 20; round++) {
    count.value = round % 2 ? 0 : SIZE / 10
    await tick()
    store.n++
  }
  expect([weakRefs.length, await countSurvivors(weakRefs), shared.value]).toEqual([SIZE, 0, 22])
}, 60_000)

test('a watcher that stops itself in its getter lets go of its last value', async () => {
  const n = ref(0)
  const weakRefs = []
  const stop = watch(
    () => (n.value && stop(), {}),
    (value) => void weakRefs.push(new WeakRef(value)),
  )
  n.value++
  await tick()
  expect([weakRefs.length, await countSurvivors(weakRefs)]).toEqual([1, 0])
  stop() // The handle was held all along.
})
