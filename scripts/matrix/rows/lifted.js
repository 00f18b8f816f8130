const { withChild, yesOrNo } = require('./support')

module.exports = [
  {
    behaviour: 'A ref in an object in an array',
    run: ({ reactive, ref, isRef }) =>
      isRef(reactive({ list: [{ n: ref(1) }] }).list[0].n) ? 'stays a ref' : 'unwraps',
  },
  {
    behaviour: 'A ref at the top level of `data()`',
    run: ({ mount, ref, isRef }) => (isRef(mount({ data: () => ({ n: ref(1) }) }).vm.n) ? 'stays a ref' : 'unwraps'),
  },
  {
    behaviour: 'A function as a template ref',
    run({ mount }) {
      let element
      mount({ setup: () => ({ keep: (given) => (element = given) }), template: '<p :ref="keep" />' })
      return element ? 'gets the element' : 'ignored'
    },
  },
  {
    behaviour: 'A ref object as `ref` in a render function or JSX',
    run({ mount, h, ref }) {
      const box = ref(null)
      mount({ setup: () => () => h('p', { ref: box }) })
      return box.value ? 'gets the element' : 'ignored'
    },
  },
  {
    behaviour: '`h` outside a render function',
    run: ({ h }) => (h('p') ? 'gives a vnode' : 'gives nothing'),
  },
  {
    behaviour: 'A write through `readonly`',
    run({ readonly, reactive }) {
      const source = reactive({ n: 1 })
      readonly(source).n = 2
      return source.n === 2 ? 'changes the source' : 'refused'
    },
  },
  {
    behaviour: 'Does `shallowReadonly` show a key that `set` adds later?',
    run({ reactive, shallowReadonly, set }) {
      const source = reactive({})
      const view = shallowReadonly(source)
      set(source, 'late', 1)
      return yesOrNo(view.late)
    },
  },
  {
    behaviour: 'Does a write through `shallowReactive` reach the original?',
    run({ shallowReactive }) {
      const original = { n: 1 }
      shallowReactive(original).n = 2
      return yesOrNo(original.n === 2)
    },
  },
  {
    behaviour: '`map.set`, for an effect that reads `map.size`',
    run({ ref, observe }) {
      const map = ref(new Map())
      return observe({ read: () => map.value.size, write: () => map.value.set('a', 1) })
    },
  },
  {
    behaviour: '`push` on `reactive([])`, for an effect that calls its `join`',
    run({ reactive, observe }) {
      const list = reactive(['a'])
      return observe({ read: () => list.join(''), write: () => list.push('b') })
    },
  },
  {
    behaviour: 'An effect, when a computed that it reads keeps its value',
    async run({ ref, computed, record }) {
      const n = ref(1)
      const isPositive = computed(() => n.value > 0)
      const runs = await record({ read: () => isPositive.value, write: () => n.value++ })
      return runs.length > 1 ? 'runs again' : 'does not run'
    },
  },
  {
    behaviour: 'The `onTrack` and `onTrigger` options',
    run({ reactive, watchEffect }) {
      const state = reactive({ n: 1 })
      const types = new Set()
      const log = ({ type }) => types.add(type)
      watchEffect(() => state.n, { onTrack: log, onTrigger: log })
      state.n++
      return types.has('get') && types.has('set') ? 'called' : 'ignored'
    },
  },
  {
    behaviour: 'Do `onRenderTracked`, `onRenderTriggered`, `isProxy` and `isVNode` exist?',
    run(api) {
      const names = ['onRenderTracked', 'onRenderTriggered', 'isProxy', 'isVNode']
      return `${names.filter((name) => api[name]).length} of ${names.length}`
    },
  },
  {
    behaviour: 'The `effect` of a computed',
    run: ({ computed }) => (typeof computed(() => 1).effect === 'object' ? 'an object' : 'only a flag'),
  },
  {
    behaviour: 'An attribute that the parent stops passing',
    async run({ mount, ref, tick }) {
      const given = ref({ title: 'a' })
      let attrs
      const Child = { setup: (_, context) => void (attrs = context.attrs) }
      mount(withChild(Child, '<Child v-bind="given" />', () => ({ given })))
      given.value = {}
      await tick()
      return 'title' in attrs ? 'stays in `attrs`' : 'leaves `attrs`'
    },
  },
  {
    behaviour: 'The component that an app renders, when a later app has registered the same name',
    needs: 'createApp',
    run({ createApp, host }) {
      const [first] = ['its own', 'the other’s'].map((text) => {
        const app = createApp({ template: '<p><Brand /></p>' })
        app.component('Brand', { template: `<i>${text}</i>` })
        return app
      })
      return first.mount(host()).$el.textContent
    },
  },
  {
    behaviour: 'An event whose validator in `emits` refuses it',
    run: ({ emitFrom }) => emitFrom({ emits: { rate: () => false } }, 'rate'),
  },
]
