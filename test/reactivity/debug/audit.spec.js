import Vue from 'vue'
import { configure, del, reactive, ref, set, watch } from 'vue2-composition'
import { expectWarnings, recordCalls, render, tick, times } from '../../support'
import { countListedKeys } from '../../support/steps'

async function writeWhileRendered(write) {
  const state = reactive({ n: 0, gone: 1, list: [1] })
  render({ render: (h) => h('p', [state.n, state.list.length]) })
  await tick()
  write(state)
  for (const n of [1, 2]) {
    state.n = n
    await tick()
  }
}

describe('warnUntracked', () => {
  test.each([
    ['a new key', (state) => (state.extra = 1), /"extra" was added.*set\(object, "extra"/],
    ['delete', (state) => delete state.gone, /"gone" was removed.*del\(object, "gone"/],
    ['an index', (state) => (state.list[0] = 9), /Index 0.*splice\(0, 1/],
    ['the length', (state) => (state.list.length = 0), /length.*splice\(0\)/],
  ])('warns once of %s', async (_, write, message) => {
    configure({ warnUntracked: true })
    await writeWhileRendered(write)
    expectWarnings(message)
  })

  test('is off unless it is asked for', async () => {
    await writeWhileRendered((state) => (state.extra = 1))
    expectWarnings()
  })

  test('notices at the end of a flush that reads something else', async () => {
    configure({ warnUntracked: true })
    const [state, other] = [reactive({ n: 0 }), ref(0)]
    recordCalls(() => state.n, { flush: 'pre' })
    recordCalls(other, { flush: 'pre' })
    await tick()
    state.extra = 1
    other.value++
    await tick()
    expectWarnings(/"extra"/)
  })

  test("covers state from before it was switched on, and Vue's", async () => {
    const early = reactive({ n: 0, vue: Vue.observable({ list: [1], a: 1 }) })
    configure({ warnUntracked: true })
    watch(early, () => {})
    Vue.delete(early.vue, 'a')
    await tick()
    early.vue.list[0] = early.extra = 2
    early.n++
    await tick()
    expectWarnings(/"extra"/, /Index 0/)
  })

  test.each([
    ['private keys', (state) => Object.assign(state, { _a: 1, $b: 1 })],
    ['push', (state) => state.list.push(2)],
    ['del', (state) => del(state, 'gone')],
    ['Vue.set', (state) => Vue.set(state, 'c', 1)],
    ['set of an index', (state) => set(state.list, 0, 5)],
  ])('is silent about %s', async (_, write) => {
    configure({ warnUntracked: true })
    await writeWhileRendered(write)
    expectWarnings()
  })
})

describe('with thousands of watched objects', () => {
  const SIZE = 10_000

  async function watchRows() {
    configure({ warnUntracked: true })
    const [rows, clock] = [reactive(times(SIZE, (id) => ({ id }))), ref(0)]
    const stop = watch([rows, ref()], () => {})
    watch(clock, () => {})
    await tick()
    const passTick = () => tick(clock.value++)
    return { rows, passTick, stop }
  }

  test('one tick checks only a part', async () => {
    const { passTick, stop } = await watchRows()
    expect(await countListedKeys(passTick)).toBeLessThan(SIZE / 2)
    stop()
  })

  test('each has its turn in the end', async () => {
    const { rows, passTick, stop } = await watchRows()
    rows.at(-1).extra = 1
    for (let i = 0; i < 50; i++) await passTick()
    stop()
    expectWarnings(/"extra"/)
  })
})
