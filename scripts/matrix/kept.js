// Where this plugin differs from Vue 3.5. A row is [what it shows, program, workaround].

const withChild = (Child, template, setup) => ({
  components: { Child: { template: '<i />', ...Child } },
  template,
  setup,
})

const withoutProxy = [
  [
    '`reactive(o) === o`: the original is changed',
    ({ reactive }) => ((o) => reactive(o) === o)({}),
    'Pass a copy to keep the original plain.',
  ],
  [
    'An effect across a write to `toRaw(state)`',
    ({ reactive, toRaw, record }) => {
      const state = reactive({ n: 1 })
      return record(
        () => state.n,
        () => toRaw(state).n++,
      )
    },
    'Keep data that must not trigger in `markRaw` or `shallowRef`.',
  ],
  [
    'An effect across `state.late = 1`',
    ({ ref, record }) => {
      const state = ref({})
      return record(
        () => state.value.late,
        () => (state.value.late = 1),
      )
    },
    '`set(state, "late", 1)`. `warnUntracked` finds these.',
  ],
  [
    'An effect across `delete state.n`',
    ({ reactive, record }) => {
      const state = reactive({ n: 1 })
      return record(
        () => state.n,
        () => delete state.n,
      )
    },
    '`del(state, "n")`.',
  ],
  [
    'An effect across `list[0] = 2`',
    ({ ref, record }) => {
      const list = ref([1])
      return record(
        () => list.value[0],
        () => (list.value[0] = 2),
      )
    },
    '`set(list, 0, 2)` or `splice`.',
  ],
  [
    'An effect across `list.length = 0`',
    ({ ref, record }) => {
      const list = ref([1])
      return record(
        () => list.value.length,
        () => (list.value.length = 0),
      )
    },
    '`list.splice(0)`.',
  ],
  [
    'An effect reads the bare `length` of a root array across `push`',
    ({ reactive, record }) => {
      const list = reactive([])
      return record(
        () => list.length,
        () => list.push(1),
      )
    },
    'Hold the array in a `ref`, or at a key. The same goes for a bare index, and for `other.concat(list)`.',
  ],
  [
    'An effect reads the keys of a root object across `set`',
    ({ reactive, record, set }) => {
      const state = reactive({})
      return record(
        () => Object.keys(state).length,
        () => set(state, 'a', 1),
      )
    },
    'Hold the object in a `ref`, or at a key. The same goes for a missing key.',
  ],
  [
    'Runs of an effect that reads one key, when another is added',
    async ({ ref, record, set }) => {
      const state = ref({ n: 1 })
      return (
        await record(
          () => state.value.n,
          () => set(state.value, 'other', 1),
        )
      ).length
    },
    'Read the key through a `computed`, or use a Map.',
  ],
  [
    'Two effects that each run `list.value.push(1)` trigger each other',
    async ({ ref, watchEffect, tick }) => {
      const list = ref([])
      let runs = 0
      const append = () => runs++ < 10 && list.value.push(1)
      watchEffect(append)
      watchEffect(append)
      await tick()
      return runs > 2
    },
    'Reading an array from a ref or a key subscribes to its length. Push in the callback of a `watch`, which tracks nothing.',
  ],
  [
    'An effect across a write to a symbol key',
    ({ reactive, record }) => {
      const key = Symbol()
      const state = reactive({ [key]: 1 })
      return record(
        () => state[key],
        () => state[key]++,
      )
    },
    'Use a string key, or put a ref there and write its `.value`.',
  ],
  [
    'A computed over an attribute that is passed later',
    async ({ mount, computed, ref, tick }) => {
      const given = ref({})
      const Child = {
        setup: (_, { attrs }) => ({ title: computed(() => attrs.title) }),
        template: '<i>{{ title }}</i>',
      }
      const { vm } = mount(withChild(Child, '<Child v-bind="given" />', () => ({ given })))
      given.value = { title: 'late' }
      await tick()
      return vm.$el.textContent
    },
    'Declare it as a prop, or read it in the render.',
  ],
  [
    '`isRef(o.n)` after `reactive(o)`, as in VueUse’s `useOffsetPagination`',
    ({ reactive, ref, isRef }) => {
      const o = { n: ref(1) }
      reactive(o)
      return isRef(o.n)
    },
    'Destructure a composable’s result at once.',
  ],
  [
    '`view.length` after `view.length = 0` on a readonly array',
    ({ readonly, reactive }) => {
      const view = readonly(reactive({ list: [1] })).list
      view.length = 0
      return view.length
    },
    'Do not write to views. Neither this nor a new key reaches the source.',
  ],
  [
    '`isReactive` after `markRaw` of reactive state',
    ({ reactive, markRaw, isReactive }) => isReactive(markRaw(reactive({}))),
    'Mark an object before it enters state.',
  ],
  [
    '`toRef` of a missing key adds it',
    ({ reactive, toRef }) => {
      const state = reactive({})
      toRef(state, 'n')
      return 'n' in state
    },
    'Use `toRef(() => state.n)` to read without adding.',
  ],
  [
    'A class instance in a Map: `isReactive`',
    ({ reactive, isReactive }) => isReactive(reactive(new Map([[0, new (class A {})()]])).get(0)),
    'Pass it through `reactive` first.',
  ],
]

const besideOptions = [
  [
    'A ref deeper in `data()`: `isRef`',
    ({ mount, ref, isRef }) => isRef(mount({ data: () => ({ box: { n: ref(1) } }) }).vm.box.n),
    'Wrap its holder in `reactive`. The same goes for Vuex state.',
  ],
  [
    'A Map that only `data()` holds: `isReactive`',
    ({ mount, isReactive }) => isReactive(mount({ data: () => ({ map: new Map() }) }).vm.map),
    '`reactive(new Map())`.',
  ],
  [
    'A ref through the `inject` option: `isRef`',
    ({ mount, ref, provide, isRef }) => {
      let seen
      mount(
        withChild(
          {
            inject: ['n'],
            created() {
              seen = isRef(this.n)
            },
          },
          '<Child />',
          () => provide('n', ref(1)),
        ),
      )
      return seen
    },
    '`unref(this.n)` works on both.',
  ],
  [
    'A deep options watcher enters a `markRaw` object',
    async ({ mount, markRaw, reactive, tick }) => {
      const inner = reactive({ n: 1 })
      let fired = false
      mount({
        data: () => ({ raw: markRaw({ inner }) }),
        watch: { raw: { deep: true, handler: () => (fired = true) } },
      })
      inner.n++
      await tick()
      return fired
    },
    'Use `watch()`, which does not; or freeze the object.',
  ],
  [
    'A prop after `props.n = 2`',
    ({ mount }) => {
      let props
      mount(withChild({ props: ['n'], setup: (given) => void (props = given) }, '<Child :n="1" />'))
      props.n = 2
      return props.n
    },
    'Emit an event, or use `useModel`.',
  ],
  [
    'The order of `setup`, `beforeCreate` and two kinds of hook',
    ({ mount, onMounted }) => {
      const order = []
      mount({
        beforeCreate: () => order.push('beforeCreate'),
        mounted: () => order.push('mounted'),
        setup: () => void (order.push('setup'), onMounted(() => order.push('onMounted'))),
      })
      return order.join(' ')
    },
    'Keep steps that depend on each other in one style.',
  ],
  [
    '`setup` of a mixin runs',
    ({ mount }) => {
      let ran = false
      mount({ mixins: [{ setup: () => void (ran = true) }] })
      return ran
    },
    'Turn the mixin into a composable before moving on.',
  ],
  [
    'A returned function is bound, a primitive is boxed, a `$` name shows',
    async ({ mount, tick }) => {
      const { vm } = mount({
        setup: () => ({
          self() {
            return this
          },
          n: 1,
          $own: 1,
        }),
        template: '<p>{{ n }}</p>',
      })
      const { self } = vm
      vm.n++
      await tick()
      return [self() === vm, vm.$el.textContent === '2', vm.$own === 1]
    },
    'Return refs and closures, under plain names.',
  ],
  [
    'Who wins a name, a binding or `data`',
    ({ mount }) => mount({ setup: () => ({ who: 'setup' }), data: () => ({ who: 'data' }) }).vm.who,
    'Rename one.',
  ],
  [
    '`getCurrentInstance()` in an options hook',
    ({ mount, getCurrentInstance }) => {
      let seen
      mount({ created: () => (seen = !!getCurrentInstance()) })
      return seen
    },
    'Use `this`.',
  ],
  [
    '`$refs` shows what `expose` left out',
    ({ mount }) => {
      const Child = { setup: (_, { expose }) => (expose?.({}), { secret: 1 }) }
      return mount(withChild(Child, '<Child ref="child" />')).vm.$refs.child.secret === 1
    },
    'Use a ref binding or `useTemplateRef`, which hide it.',
  ],
  [
    '`onRenderTracked` reports a key of `data()`',
    ({ mount, onRenderTracked }) => {
      let seen = false
      mount({
        data: () => ({ n: 1 }),
        setup: () => void onRenderTracked(({ key }) => (seen ||= key === 'n')),
        template: '<p>{{ n }}</p>',
      })
      return seen
    },
    'It reports refs and `reactive` state only. Use `$watch` for data and props.',
  ],
]

const watchers = [
  [
    'Callbacks of `watch(listRef)` across `push`',
    async ({ ref, watch, tick }) => {
      const list = ref([])
      let calls = 0
      watch(list, () => calls++)
      list.value.push(1)
      await tick()
      return calls
    },
    '`watch([list], …)` is silent on both, and `deep: 1` fires on both.',
  ],
  [
    'The first old value of an array, with `immediate`',
    ({ ref, watch }) => {
      let first
      watch(ref([1]), (_, old) => (first = old), { immediate: true })
      return first
    },
    'Write `(now, old = []) => …`.',
  ],
  [
    'Watchers made as a, b and triggered as b, a run as',
    async ({ ref, watch, tick }) => {
      const [a, b, order] = [ref(0), ref(0), []]
      watch(a, () => order.push('a'))
      watch(b, () => order.push('b'))
      b.value++
      a.value++
      await tick()
      return order.join(' ')
    },
    'Use one watcher for steps whose order matters.',
  ],
  [
    'A pre watcher against an options watcher',
    async ({ mount, ref, watch, tick }) => {
      const [n, order] = [ref(0), []]
      mount({ setup: () => (watch(n, () => order.push('pre')), { n }), watch: { n: () => order.push('options') } })
      n.value++
      await tick()
      return order.join(' ')
    },
    'As above.',
  ],
  [
    'A change in `setup` has called back by `onMounted`',
    ({ mount, ref, watch, onMounted }) => {
      let [called, seen] = [false]
      mount({
        setup() {
          const n = ref(0)
          watch(n, () => (called = true))
          n.value++
          onMounted(() => (seen = called))
        },
      })
      return seen
    },
    'Use `immediate` or `flush: "sync"`.',
  ],
  [
    'Runs of a computed that fills a Map that it reads',
    async ({ reactive, computed, ref, record }) => {
      const [cache, other] = [reactive(new Map()), ref(0)]
      let runs = 0
      const memo = computed(() => (cache.get('a'), ++runs < 5 && cache.set('a', {}), 0))
      await record(
        () => memo.value + other.value,
        () => other.value++,
      )
      return runs
    },
    'Keep a cache in a plain Map before moving on.',
  ],
]

const components = [
  [
    '`inject` finds the component’s own `provide`',
    ({ mount, provide, inject }) =>
      mount({ setup: () => (provide('k', true), { found: inject('k', false) }) }).vm.found,
    'Inject before you provide.',
  ],
  [
    'A ref binding’s element in `onUnmounted`',
    async ({ mount, ref, onUnmounted, tick }) => {
      const box = ref(null)
      let seen
      mount({
        setup: () => (onUnmounted(() => (seen = box.value && box.value.tagName)), { box }),
        template: '<p ref="box" />',
      }).unmount()
      await tick()
      return seen
    },
    'Clean up in `onBeforeUnmount`.',
  ],
  [
    'The keys of `attrs`, given a class, a listener and an id',
    ({ mount }) => {
      let keys
      mount(
        withChild(
          { setup: (_, { attrs }) => void (keys = Object.keys(attrs).sort()) },
          '<Child class="a" id="b" @go="() => {}" />',
        ),
      )
      return keys
    },
    'Use `useListeners()` for listeners.',
  ],
  [
    '`h("p", { id: "a" })` sets the id',
    ({ mount, h }) => mount({ setup: () => () => h('p', { id: 'a' }) }).vm.$el.id === 'a',
    'Use Vue 2’s data: `{ attrs: { id } }`.',
  ],
  [
    'The directive hook that runs first',
    ({ mount }) => {
      const order = []
      mount({
        directives: { x: { bind: () => order.push('bind'), beforeMount: () => order.push('beforeMount') } },
        template: '<p v-x />',
      })
      return order[0]
    },
    'Give a directive both sets of names.',
  ],
  [
    'The prop that `v-model` passes',
    ({ mount }) => {
      let name
      mount(
        withChild(
          { props: ['value', 'modelValue'], setup: (props) => void (name = props.value ? 'value' : 'modelValue') },
          '<Child v-model="n" />',
          () => ({ n: 1 }),
        ),
      )
      return name
    },
    'Set `model: { prop: "modelValue", event: "update:modelValue" }`.',
  ],
  [
    'An event that `emits` does not list',
    ({ mount }) => (mount({ emits: ['a'] }).vm.$emit('b'), 'emitted'),
    'List every event before moving on.',
  ],
  [
    '`async setup` under `<Suspense>` renders',
    async ({ mount, tick, host }) => {
      const Child = { setup: async () => ({ text: 'ready' }), template: '<i>{{ text }}</i>' }
      mount(withChild(Child, '<p><Suspense><Child /></Suspense></p>'))
      await tick()
      return host().previousSibling.textContent
    },
    'Load into refs, or use `defineAsyncComponent`.',
  ],
  [
    'A plugin given to `app.use` gets the app',
    ({ createApp }) => {
      const app = createApp({})
      let given
      app.use((target) => (given = target))
      return given === app
    },
    'Plugins, mixins and `app.config` are global: give each a per-app option instead.',
  ],
  [
    'A second app can use the first one’s component',
    ({ createApp }) => {
      createApp({}).component('Brand', {})
      return !!createApp({}).component('Brand')
    },
    'Register a component in each app that uses it.',
  ],
  [
    '`app.mount(el)` keeps `el`, and `unmount` removes the DOM',
    ({ createApp, host }) => {
      const [app, el] = [createApp({ template: '<p />' }), host()]
      const { $el } = app.mount(el)
      app.unmount()
      return [el.isConnected, !$el.isConnected]
    },
    'Mount on a child element, and remove `$el` yourself.',
  ],
]

const server = [
  [
    'Callbacks of a `sync` watcher during `setup` on a server',
    ({ onServer }) =>
      onServer(({ ref, watch }, report) => {
        const n = ref(0)
        let calls = 0
        watch(n, () => calls++, { flush: 'sync' })
        n.value++
        report(calls)
      }),
    'Use a `computed`, or `immediate`.',
  ],
]

module.exports = { withoutProxy, besideOptions, watchers: [...watchers, ...server], components }
