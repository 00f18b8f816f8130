// The limitations of vca that this plugin lifts. A row is [what it shows, program].

module.exports = [
  [
    'A ref in an object in an array: `isRef`',
    ({ reactive, ref, isRef }) => isRef(reactive({ list: [{ n: ref(1) }] }).list[0].n),
  ],
  [
    'A ref at the top of `data()`: `isRef`',
    ({ mount, ref, isRef }) => isRef(mount({ data: () => ({ n: ref(1) }) }).vm.n),
  ],
  [
    'A function ref in a template gets',
    ({ mount }) => {
      let tag
      mount({ setup: () => ({ keep: (el) => (tag = el?.tagName) }), template: '<p :ref="keep" />' })
      return tag
    },
  ],
  [
    'A ref object in a render function or JSX gets, with no `$refs` workaround',
    ({ mount, h, ref }) => {
      const box = ref(null)
      mount({ setup: () => () => h('p', { ref: box }) })
      return box.value?.tagName
    },
  ],
  ['`h` outside a render function', ({ h }) => typeof h('p')],
  [
    '`n` after writing 2 through `readonly({ n: 1 })`',
    ({ readonly, reactive }) => {
      const source = reactive({ n: 1 })
      readonly(source).n = 2
      return source.n
    },
  ],
  [
    '`shallowReadonly` shows a key added later',
    ({ reactive, shallowReadonly, set }) => {
      const source = reactive({})
      const view = shallowReadonly(source)
      set(source, 'late', 1)
      return view.late
    },
  ],
  [
    'A write through `shallowReactive` reaches its source',
    ({ shallowReactive }) => {
      const source = { n: 1 }
      shallowReactive(source).n = 2
      return source.n === 2
    },
  ],
  [
    'An effect reads `map.size` across `map.set`',
    ({ ref, record }) => {
      const map = ref(new Map())
      return record(
        () => map.value.size,
        () => map.value.set('a', 1),
      )
    },
  ],
  [
    'An effect joins a root array across `push`',
    ({ reactive, record }) => {
      const list = reactive(['a'])
      return record(
        () => list.join(''),
        () => list.push('b'),
      )
    },
  ],
  [
    'Effect runs when a computed stays the same',
    async ({ ref, computed, record }) => {
      const n = ref(1)
      const isPositive = computed(() => n.value > 0)
      return (
        await record(
          () => isPositive.value,
          () => n.value++,
        )
      ).length
    },
  ],
  [
    '`onTrack` and `onTrigger` report',
    ({ reactive, watchEffect }) => {
      const [state, seen] = [reactive({ n: 1 }), []]
      const log = ({ type }) => seen.push(type)
      watchEffect(() => state.n, { onTrack: log, onTrigger: log })
      state.n++
      return seen
    },
  ],
  [
    'How many of `onRenderTracked`, `onRenderTriggered`, `isProxy` and `isVNode` exist',
    (api) => ['onRenderTracked', 'onRenderTriggered', 'isProxy', 'isVNode'].filter((name) => api[name]).length,
  ],
  ['`typeof computed().effect`', ({ computed }) => typeof computed(() => 1).effect],
  [
    '`isReactive` and `toRefs` of a reactive object in a prop',
    ({ mount, reactive, isReactive, toRefs }) => {
      let seen
      const Child = {
        props: ['user'],
        setup: ({ user }) => void (seen = [isReactive(user), toRefs(user).id.value]),
        template: '<i />',
      }
      mount({ components: { Child }, setup: () => ({ user: reactive({ id: 1 }) }), template: '<Child :user="user" />' })
      return seen
    },
  ],
  [
    'Two apps each register `Brand`; the first renders',
    ({ createApp, host }) => {
      const [first] = ['own', 'other'].map((text) => {
        const app = createApp({ template: '<p><Brand /></p>' })
        app.component('Brand', { template: `<i>${text}</i>` })
        return app
      })
      return first.mount(host()).$el.textContent
    },
  ],
  [
    'A payload that an `emits` validator refuses',
    ({ mount }) => {
      mount({ emits: { rate: (n) => n < 5 } }).vm.$emit('rate', 9)
      return 'emitted'
    },
  ],
]
