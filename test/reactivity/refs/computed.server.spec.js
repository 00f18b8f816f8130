import Vue from 'vue'
import Vuex from 'vuex'
import { computed, onServerPrefetch, reactive } from 'vue2-composition'
import { tick } from '../../support'
import { renderText } from '../../support/server'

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
