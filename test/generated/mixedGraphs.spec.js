// Generates graphs that mix our state with Vue's, and checks them against a plain model.

import fc from 'fast-check'
import Vue from 'vue'
import Vuex from 'vuex'
import { computed, h, nextTick, reactive, ref, watch } from 'vue2-composition'
import { check } from './check'

Vue.use(Vuex)

const index = fc.nat(20)
const graphs = fc.record({
  nodes: fc.array(fc.tuple(fc.constantFrom('computed', 'options', 'getter'), index, index, index), {
    minLength: 3,
    maxLength: 10,
  }),
  observers: fc.array(
    fc.tuple(fc.constantFrom('pre', 'post', 'sync', '$watch', '$watchSync', 'render', 'prop'), index),
    { maxLength: 8 },
  ),
  steps: fc.array(fc.tuple(fc.constantFrom('write', 'write', 'read', 'tick'), index, fc.nat(3)), {
    minLength: 10,
    maxLength: 40,
  }),
})

/** Each node chooses between two inputs by a third, so that its sources change. */
const formula = (inputs, picks) => {
  const [test, a, b] = picks.map((pick) => inputs[pick % inputs.length])
  return () => (test() % 2 ? a() : (b() + 1) % 3)
}

const derive = {
  computed(getter) {
    const made = computed(getter)
    return () => made.value
  },
  options(getter) {
    const vm = new Vue({ computed: { value: getter } })
    return () => vm.value
  },
  getter(getter) {
    const store = new Vuex.Store({ getters: { value: getter } })
    return () => store.getters.value
  },
}

/** Returns a function that gives the value which the observer last saw. */
function observe(kind, read) {
  let last
  const keep = (value) => (last = value)
  if (kind === 'render' || kind === 'prop') {
    const Child = {
      props: ['n'],
      setup: (props) => ({ shown: computed(() => props.n) }),
      template: '<i>{{ shown }}</i>',
    }
    const vm = new Vue({
      render: () => (kind === 'prop' ? h(Child, { props: { n: read() } }) : h('i', read())),
    }).$mount()
    return () => Number(vm.$el.textContent)
  }
  if (kind.startsWith('$')) new Vue().$watch(read, keep, { immediate: true, sync: kind === '$watchSync' })
  else watch(read, keep, { immediate: true, flush: kind })
  return () => last
}

test('every read, watcher and render agrees with the model', async () => {
  const property = fc.asyncProperty(graphs, async ({ nodes, observers, steps }) => {
    const [box, state, vm] = [ref(0), reactive({ list: [0] }), new Vue({ data: { n: 0 } })]
    const store = new Vuex.Store({ strict: true, state: { n: 0 }, mutations: { put: (s, n) => (s.n = n) } })
    const values = [0, 0, 0, 0]
    const writers = [
      (n) => (box.value = n),
      (n) => state.list.splice(0, 1, n),
      (n) => (vm.n = n),
      (n) => store.commit('put', n),
    ]
    const real = [() => box.value, () => state.list[0], () => vm.n, () => store.state.n]
    const model = values.map((_, i) => () => values[i])
    for (const [kind, ...picks] of nodes) {
      real.push(derive[kind](formula(real, picks)))
      model.push(formula(model, picks))
    }
    const watched = observers.map(([kind, i]) => [observe(kind, real[i % real.length]), model[i % real.length]])
    // Vue runs its own sync watcher before it has marked a computed that subscribed to its state later, and so leaves
    // both stale. A graph where that can happen is written through our state only.
    const isVueComputed = (i) => ['options', 'getter'].includes(nodes[(i % real.length) - values.length]?.[0])
    const writable = observers.some(([kind, i]) => kind === '$watchSync' && isVueComputed(i)) ? 2 : 4

    for (const [step, i, n] of [...steps, ['tick']]) {
      if (step === 'write') {
        writers[i % writable]((values[i % writable] = n))
      } else if (step === 'read') {
        expect(real[i % real.length]()).toBe(model[i % real.length]())
      } else {
        await nextTick()
        expect(watched.map(([seen]) => seen())).toEqual(watched.map(([, expected]) => expected()))
      }
    }
  })
  await check(property, 500)
}, 600_000)
