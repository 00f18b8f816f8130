import Vue from 'vue'
import Vuex from 'vuex'
import { computed, h, onServerPrefetch, reactive, readonly, ref } from 'vue2-composition'
import { tick, times } from '../../support'
import { renderText } from '../../support/server'
import { countWalks } from '../../support/steps'

describe('a computed on the server', () => {
  test('sees state that Vue does not observe there', () => {
    const state = Vue.observable({ n: 1 })
    const double = computed(() => state.n * 2)
    expect(double.value).toBe(2)
    state.n = 2
    expect(double.value).toBe(4)
  })

  test('is evaluated once for each outermost read', () => {
    const getter = jest.fn(() => 1)
    const inner = computed(getter)
    const outer = computed(() => inner.value + inner.value)
    expect(outer.value + outer.value).toBe(4)
    expect(getter).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['our state', () => reactive({ posts: [] })],
    ['Vuex', () => Vue.use(Vuex) && new Vuex.Store({ state: { posts: [] } }).state],
  ])('that was read before the prefetch sees what that wrote to %s', async (_, makeState) => {
    const setup = () => {
      const state = makeState()
      const count = computed(() => state.posts.length)
      if (!count.value) onServerPrefetch(() => tick().then(() => state.posts.push('first')))
      return { count }
    }
    expect(await renderText({ setup, template: '<p>{{ count }}</p>' })).toBe('1')
  })
})

describe('a read does not walk the array that the getter only measures', () => {
  test.each([
    ['in a ref', (rows) => ref(rows)],
    ['at a key', (rows) => reactive({ value: rows })],
    ['behind a view', (rows) => readonly(ref(rows))],
    ['behind a computed', (rows) => computed(() => reactive(rows))],
  ])('%s', async (_, hold) => {
    const rows = times(200, (id) => ({ id }))
    const walks = countWalks(rows)
    const holder = hold(rows)
    const total = computed(() => holder.value.length)
    expect(
      await renderText({
        render: () =>
          h(
            'p',
            times(200, () => total.value),
          ),
      }),
    ).toBe('200'.repeat(200))
    expect(walks.count).toBeLessThan(10)
  })
})
