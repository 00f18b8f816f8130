// Vue's accessor for a prop subscribes its reader to all of an array. Vue 3 code counts on that not happening.

import * as api from 'vue2-composition/v3'
import { describeOnBoth, show } from '../support'

describeOnBoth('a Proxy in a prop', ({ computed, defineComponent, h, nextTick, reactive, show, watchEffect }) => {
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

  test.each([
    ['an array', () => [1], (list) => list.push(2)],
    ['an object', () => ({}), (object) => (object.late = 1)],
  ])('does not rerun an effect that only holds %s', async (_, make, change) => {
    const run = jest.fn()
    change(pass(reactive(make()), (props) => watchEffect(() => void run(props.value))))
    await nextTick()
    expect(run).toHaveBeenCalledTimes(1)
  })

  test('shows a computed its true length', () => {
    let lengths
    const list = pass(reactive([1]), (props) => (lengths = computed(() => [props.value.length, props.value.length])))
    expect(lengths.value).toEqual([1, 1])
    list.push(2)
    expect(lengths.value).toEqual([2, 2])
  })
})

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
