import Vue from 'vue'
import { computed, h, ref, watch, watchEffect } from 'vue2-composition'
import { collectErrors, devDescribe, devTest, render, textOf } from '../../support'

devDescribe('with config.async off, a parent removes its child before that renders', () => {
  const states = {
    'a ref': (user) => ref(user),
    'a computed': (user, source = ref(user)) =>
      computed({ get: () => source.value, set: (next) => (source.value = next) }),
    "a computed over Vue's state": (user, state = Vue.observable({ user })) =>
      computed({ get: () => state.user, set: (next) => (state.user = next) }),
  }

  describe.each(Object.keys(states))('behind %s', (state) => {
    test.each([
      ['a render', (user) => () => h('i', user.value.name)],
      ['a pre watcher', (user) => void watchEffect(() => user.value.name)],
    ])('that %s of the child reads', (_, setup) => {
      Vue.config.async = false
      const errors = collectErrors()
      const [user, other] = [states[state]({ name: 'a' }), ref(0)]
      const Child = { setup: () => setup(user), template: '<i />' }
      const vm = render({ render: () => h('p', [other.value, user.value && h(Child)]) })
      // The parent has now subscribed later than its child.
      other.value++
      user.value = null
      expect(errors).toEqual([])
      expect(textOf(vm)).toBe('1')
    })
  })
})

devTest('with config.async off, a flush keeps its order', () => {
  Vue.config.async = false
  const [n, order] = [ref(0), []]
  render({
    setup() {
      watch(n, () => order.push('post'), { flush: 'post' })
      watch(n, () => order.push('pre'))
      return { n }
    },
    watch: { n: () => order.push('options') },
    beforeUpdate: () => order.push('render'),
    template: '<p>{{ n }}</p>',
  })
  n.value++
  expect(order).toEqual(['options', 'pre', 'render', 'post'])
})

devTest("with config.async off, a child's pre watcher precedes the render that a new prop causes", () => {
  const [n, renders] = [ref(0), []]
  const Child = {
    props: ['prop'],
    setup(props) {
      const copy = ref(0)
      watch([n, () => props.prop], () => (copy.value = props.prop))
      return () => h('i', renders.push(`${props.prop} ${copy.value}`))
    },
  }
  render({ render: () => h(Child, { props: { prop: n.value } }) })
  Vue.config.async = false
  n.value++
  expect(renders).toEqual(['0 0', '1 1'])
})
