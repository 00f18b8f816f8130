const { withChild, yesOrNo } = require('./support')

module.exports = [
  {
    behaviour: 'What `reactive(object)` returns',
    run({ reactive }) {
      const object = {}
      return reactive(object) === object ? 'the object' : 'a proxy'
    },
    workaround: 'Pass a copy to keep the original plain.',
  },
  {
    behaviour: 'A write to `toRaw(state)`',
    run({ reactive, toRaw, observe }) {
      const state = reactive({ n: 1 })
      return observe({ read: () => state.n, write: () => toRaw(state).n++ })
    },
    workaround: 'Keep data that must trigger nothing in `markRaw` or `shallowRef`.',
  },
  {
    behaviour: 'A new key: `state.late = 1`',
    run({ ref, observe }) {
      const state = ref({})
      return observe({ read: () => state.value.late, write: () => (state.value.late = 1) })
    },
    workaround: 'Write `set(state, "late", 1)`. `warnUntracked` finds such writes.',
  },
  {
    behaviour: '`delete state.n`',
    run({ reactive, observe }) {
      const state = reactive({ n: 1 })
      return observe({ read: () => state.n, write: () => delete state.n })
    },
    workaround: 'Write `del(state, "n")`.',
  },
  {
    behaviour: '`list[0] = 2`',
    run({ ref, observe }) {
      const list = ref([1])
      return observe({ read: () => list.value[0], write: () => (list.value[0] = 2) })
    },
    workaround: 'Write `set(list, 0, 2)`, or use `splice`.',
  },
  {
    behaviour: '`list.length = 0`',
    run({ ref, observe }) {
      const list = ref([1])
      return observe({ read: () => list.value.length, write: () => (list.value.length = 0) })
    },
    workaround: 'Write `list.splice(0)`.',
  },
  {
    behaviour: '`push` on `reactive([])`, for an effect that reads only its `length`',
    run({ reactive, observe }) {
      const list = reactive([])
      return observe({ read: () => list.length, write: () => list.push(1) })
    },
    workaround: 'Hold the array in a `ref`, or at a key. The same goes for an index, and for `other.concat(list)`.',
  },
  {
    behaviour: '`set` on `reactive({})`, for an effect that only lists its keys',
    run({ reactive, observe, set }) {
      const state = reactive({})
      return observe({ read: () => Object.keys(state).length, write: () => set(state, 'a', 1) })
    },
    workaround: 'Hold the object in a `ref`, or at a key. The same goes for reading a missing key.',
  },
  {
    behaviour: 'An effect that reads one key, when another is added',
    async run({ ref, record, set }) {
      const state = ref({ n: 1 })
      const runs = await record({ read: () => state.value.n, write: () => set(state.value, 'other', 1) })
      return runs.length > 1 ? 'runs again' : 'does not run'
    },
    workaround: 'Read the key through a `computed`, or use a Map.',
  },
  {
    behaviour: 'Two effects that each run `list.value.push(1)`',
    async run({ ref, watchEffect, tick }) {
      const list = ref([])
      let runs = 0
      const append = () => runs++ < 10 && list.value.push(1)
      watchEffect(append)
      watchEffect(append)
      await tick()
      return runs > 2 ? 'trigger each other' : 'run once'
    },
    workaround:
      'Reading an array from a ref or a key subscribes to its length. Push in the callback of a `watch`, which tracks nothing.',
  },
  {
    behaviour: 'A write to a symbol key',
    run({ reactive, observe }) {
      const key = Symbol()
      const state = reactive({ [key]: 1 })
      return observe({ read: () => state[key], write: () => state[key]++ })
    },
    workaround: 'Use a string key, or put a ref there and write its `.value`.',
  },
  {
    behaviour: 'An attribute that is passed later, for a computed that reads it',
    async run({ mount, computed, ref, tick }) {
      const given = ref({})
      const Child = {
        setup: (_, { attrs }) => ({ title: computed(() => attrs.title) }),
        template: '<i>{{ title }}</i>',
      }
      const { vm } = mount(withChild(Child, '<Child v-bind="given" />', () => ({ given })))
      given.value = { title: 'late' }
      await tick()
      return vm.$el.textContent === 'late' ? 'seen' : 'not seen'
    },
    workaround: 'Declare it as a prop, or read it in the render.',
  },
  {
    behaviour: 'A ref in the original object, after `reactive(object)`',
    run({ reactive, ref, isRef }) {
      const object = { n: ref(1) }
      reactive(object)
      return isRef(object.n) ? 'stays a ref' : 'unwraps'
    },
    workaround: 'Destructure a composable’s result at once. VueUse’s `useOffsetPagination` needs this.',
  },
  {
    behaviour: 'A readonly array after `view.length = 0`',
    run({ readonly, reactive }) {
      const view = readonly(reactive({ list: [1] })).list
      view.length = 0
      return view.length ? 'unchanged' : 'empty'
    },
    workaround: 'Do not write to a readonly view. Neither this nor a new key reaches its source.',
  },
  {
    behaviour: '`structuredClone` of a readonly Map',
    run({ readonly, reactive }) {
      const view = readonly(reactive({ map: new Map([['a', 1]]) })).map
      return structuredClone(view).size ? 'has the entries' : 'loses the entries'
    },
    workaround: 'Clone `toRaw(view)`.',
  },
  {
    behaviour: 'Is state still `isReactive` after `markRaw`?',
    run: ({ reactive, markRaw, isReactive }) => yesOrNo(isReactive(markRaw(reactive({})))),
    workaround: 'Mark an object before it enters state.',
  },
  {
    behaviour: '`toRef` of a missing key',
    run({ reactive, toRef }) {
      const state = reactive({})
      toRef(state, 'n')
      return 'n' in state ? 'adds the key' : 'adds nothing'
    },
    workaround: 'Use `toRef(() => state.n)` to read without adding.',
  },
  {
    behaviour: '`toRef` of a key that holds a ref',
    run({ ref, toRef }) {
      const n = ref(1)
      return toRef({ n }, 'n') === n ? 'that ref' : 'a new ref'
    },
    workaround: 'To follow the key when another ref is put there, use a writable `computed`.',
  },
  {
    behaviour: 'A class instance as a value of a Map',
    run({ reactive, isReactive }) {
      const map = reactive({ map: new Map([[0, new (class Point {})()]]) }).map
      return isReactive(map.get(0)) ? 'reactive' : 'stays plain'
    },
    workaround: 'Pass it through `reactive` first.',
  },
  {
    behaviour: 'An object as a key of a Map',
    run({ reactive, isReactive }) {
      const [key] = reactive({ map: new Map([[{}, 0]]) }).map.keys()
      return isReactive(key) ? 'reactive' : 'stays plain'
    },
    workaround: 'Pass it through `reactive` first.',
  },
]
