// Vue's accessor for a prop subscribes its reader to all of an array. Vue 3 code counts on that not happening.

import * as api from 'vue2-composition/v3'
import { describeOnBoth, show } from '../support'

describeOnBoth(
  'a Proxy in a prop',
  ({ computed, defineComponent, h, nextTick, reactive, show, watch, watchEffect }) => {
    function pass(value, setup) {
      const Child = defineComponent({ props: ['value'], setup: (props) => (setup(props), () => h('p')) })
      show(() => h(Child, { value }))
      return value
    }

    test('can be pushed to by effects, with no loop', async () => {
      const list = pass(reactive([]), (props) => {
        watchEffect(() => (props.value.push(1), props.value.push(2)))
        watchEffect(() => props.value.push(3))
      })
      await nextTick()
      expect(list).toEqual([1, 2, 3])
    })

    test.each(['pre', 'sync'])('can be pushed to by %s effects when it comes later', async (flush) => {
      const state = reactive({ list: null })
      const setup = (props) => {
        for (const n of [1, 2]) watchEffect(() => void props.list?.push(n), { flush })
        return () => h('p')
      }
      const Child = defineComponent({ props: ['list'], setup })
      show(() => h(Child, { list: state.list }))
      state.list = []
      await nextTick()
      expect(state.list).toEqual([1, 2])
    })

    test('is silent about a nested write for a watcher that has the props among several sources', async () => {
      const callback = jest.fn()
      pass(reactive({ n: 1 }), (props) => watch([props], callback)).n++
      await nextTick()
      expect(callback).not.toHaveBeenCalled()
    })

    test.each([
      ['an array', () => [1], (list) => list.push(2)],
      ['an object', () => ({}), (object) => (object.late = 1)],
    ])('does not rerun an effect that only holds %s', async (_, make, change) => {
      const run = jest.fn()
      change(pass(reactive(make()), (props) => watchEffect(() => void run(props.value))))
      await nextTick()
      expect(run).toHaveBeenCalledTimes(1)
    })

    test.each([
      ['is silent for a watcher of the props', undefined, 0],
      ['is heard by a deep watcher of the props', { deep: true }, 1],
    ])('a push %s', async (_, options, calls) => {
      const callback = jest.fn()
      pass(reactive([]), (props) => watch(props, callback, options)).push(1)
      await nextTick()
      expect(callback).toHaveBeenCalledTimes(calls)
    })

    test('is heard by a watcher of the props when it is replaced', async () => {
      const [state, callback] = [reactive({ value: [] }), jest.fn()]
      const Child = defineComponent({ props: ['value'], setup: (props) => (watch(props, callback), () => h('p')) })
      show(() => h(Child, { value: state.value }))
      state.value = [1]
      await nextTick()
      expect(callback).toHaveBeenCalledTimes(1)
    })

    test('shows a computed its true length', () => {
      let lengths
      const list = pass(reactive([1]), (props) => (lengths = computed(() => [props.value.length, props.value.length])))
      expect(lengths.value).toEqual([1, 1])
      list.push(2)
      expect(lengths.value).toEqual([2, 2])
    })
  },
)

test('an effect that calls depend on the observer itself still hears of the shape', async () => {
  const list = api.reactive([1])
  const lengths = []
  const setup = () => {
    api.watchEffect(() => (list.__ob__.dep.depend(), lengths.push(list.length)))
    return () => null
  }
  show(api, { setup })
  list[0]++
  await api.nextTick()
  expect(lengths).toEqual([1, 1])
})
