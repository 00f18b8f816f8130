import Vue from 'vue'
import { h, reactive, ref } from 'vue2-composition'
import { render, startApp, textOf, times } from '../support'

const merge = (earlier, later) => render({ mixins: [{ setup: () => earlier }], setup: () => later, template: '<p />' })

describe('the setup functions', () => {
  test('of a global mixin, extends, mixins and the component run in that order, with the same arguments', () => {
    const { Vue } = startApp()
    const calls = []
    const named = (name) => ({ setup: (props, context) => void calls.push({ name, props, context }) })
    Vue.mixin(named('global'))
    new Vue({ extends: Vue.extend(named('extends')), mixins: [named('first'), named('second')], ...named('own') })
    expect(calls.map(({ name }) => name)).toEqual(['global', 'extends', 'first', 'second', 'own'])
    expect(new Set(calls.flatMap(({ props, context }) => [props, context])).size).toBe(2)
  })

  test('run a mixin once, though it arrives twice', () => {
    const shared = { setup: jest.fn() }
    new Vue({ extends: Vue.extend({ mixins: [shared] }), mixins: [shared] })
    expect(shared.setup).toHaveBeenCalledTimes(1)
  })

  test('run once for each instance of a constructor', () => {
    const [inMixin, own] = [jest.fn(), jest.fn()]
    const Page = Vue.extend({ mixins: [{ setup: inMixin }], setup: own })
    times(2, () => new Page())
    expect(inMixin).toHaveBeenCalledTimes(2)
    expect(own).toHaveBeenCalledTimes(2)
  })
})

describe('their bindings', () => {
  test('add up, and the later wins a name', () => {
    expect(merge({ a: ref('mixin'), b: 'mixin' }, { b: 'own' })).toMatchObject({ a: 'mixin', b: 'own' })
  })

  test('stay live when a result is reactive', () => {
    const state = reactive({ a: 1 })
    const vm = merge(state, { b: 1 })
    state.a++
    expect(vm.a).toBe(2)
  })

  test('merge recursively when both are plain objects', () => {
    const vm = merge({ config: { a: 1, b: 1, deep: { x: 1 } } }, { config: { b: 2, deep: { y: 2 } } })
    expect(vm.config).toEqual({ a: 1, b: 2, deep: { x: 1, y: 2 } })
  })

  test.each(Object.entries({ ref, reactive, freeze: Object.freeze }))(
    'do not merge when they come from %s()',
    (_, wrap) => {
      expect(merge({ box: wrap({ a: 1 }) }, { box: wrap({ b: 2 }) }).box).toEqual({ b: 2 })
    },
  )

  test('merge when both are cyclic', () => {
    const cyclic = (object) => Object.assign(object, { self: object })
    expect(merge({ node: cyclic({ a: 1 }) }, { node: cyclic({ b: 2 }) }).node.self).toMatchObject({ a: 1, b: 2 })
  })
})

describe('a render function', () => {
  test('from the last setup renders', () => {
    expect(textOf(merge({ a: 1 }, () => h('i', 'own')))).toBe('own')
  })

  test('from an earlier setup does not', () => {
    expect(merge(() => h('i'), { a: 1 }).$el.tagName).toBe('P')
  })
})
