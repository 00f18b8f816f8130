const { withChild, yesOrNo } = require('./support')

module.exports = [
  {
    behaviour: '`inject` of what the component itself provides',
    run({ mount, provide, inject }) {
      function setup() {
        provide('key', 'found')
        return { answer: inject('key', 'not found') }
      }
      return mount({ setup }).vm.answer
    },
    workaround: 'Inject before you provide.',
  },
  {
    behaviour: 'A template ref in `onUnmounted`',
    async run({ mount, ref, onUnmounted, tick }) {
      const box = ref(null)
      let answer
      function setup() {
        onUnmounted(() => (answer = box.value ? 'the element' : 'null'))
        return { box }
      }
      mount({ setup, template: '<p ref="box" />' }).unmount()
      await tick()
      return answer
    },
    workaround: 'Clean up in `onBeforeUnmount`.',
  },
  {
    behaviour: 'Does `attrs` hold classes and listeners?',
    run({ mount }) {
      let keys
      const Child = { setup: (_, { attrs }) => void (keys = Object.keys(attrs)) }
      mount(withChild(Child, '<Child class="a" @go="() => {}" />'))
      return yesOrNo(keys.length)
    },
    workaround: 'Use `useListeners()` for listeners.',
  },
  {
    behaviour: 'Does `h("p", { id: "a" })` set the id?',
    run: ({ mount, h }) => yesOrNo(mount({ setup: () => () => h('p', { id: 'a' }) }).vm.$el.id === 'a'),
    workaround: 'Use Vue 2’s data: `{ attrs: { id } }`.',
  },
  {
    behaviour: 'The first argument of a render function that `setup` returns',
    run({ mount, h }) {
      let given
      const render = (first) => ((given = first), h('p'))
      mount({ setup: () => render })
      if (typeof given === 'function') return '`h`'
      return given ? 'the instance' : 'nothing'
    },
    workaround: 'Import `h`, and declare no parameter.',
  },
  {
    behaviour: 'The first hook of a directive',
    run({ mount }) {
      const order = []
      const directive = { bind: () => order.push('`bind`'), beforeMount: () => order.push('`beforeMount`') }
      mount({ directives: { x: directive }, template: '<p v-x />' })
      return order[0]
    },
    workaround: 'Give a directive both sets of names.',
  },
  {
    behaviour: 'The prop that `v-model` passes to a component',
    run({ mount }) {
      const Child = { props: ['value', 'modelValue'], template: '<i />' }
      const { vm } = mount({
        components: { Child },
        data: () => ({ n: 1 }),
        template: '<Child ref="child" v-model="n" />',
      })
      return vm.$refs.child.modelValue ? '`modelValue`' : '`value`'
    },
    workaround: 'Set `model: { prop: "modelValue", event: "update:modelValue" }`.',
  },
  {
    behaviour: 'An event that `emits` does not list',
    run: ({ emitFrom }) => emitFrom({ emits: ['listed'] }, 'unlisted'),
    workaround: 'List every event before you move to Vue 3.',
  },
  {
    behaviour: 'A render function that returns several roots',
    run({ mount, h }) {
      const Child = { setup: () => () => [h('dt', 'a'), h('dd', 'b')] }
      const { vm } = mount({ components: { Child }, template: '<dl><Child /></dl>' })
      return vm.$el.textContent === 'ab' ? 'renders' : 'stays empty'
    },
    workaround: 'Wrap them in one element, or use `./v3`.',
  },
  {
    behaviour: '`Teleport`',
    run({ mount, h, host, Teleport }) {
      if (!Teleport) return 'missing'
      const to = host()
      mount({ setup: () => () => h('p', [h(Teleport, { to }, [h('i', 'far')])]) })
      return to.textContent === 'far' ? 'renders in its target' : 'stays in place'
    },
    workaround: 'Use a portal library, or `./v3`.',
  },
  {
    behaviour: 'An `async setup` under `<Suspense>`',
    async run({ mount, tick }) {
      const Child = { setup: async () => ({ text: 'ready' }), template: '<i>{{ text }}</i>' }
      const { vm } = mount(withChild(Child, '<p><Suspense><Child /></Suspense></p>'))
      await tick()
      return vm.$el.textContent === 'ready' ? 'renders' : 'stays empty'
    },
    workaround: 'Load into refs, or use `defineAsyncComponent`.',
  },
  {
    behaviour: 'What `app.use` gives a plugin',
    needs: 'createApp',
    run({ createApp }) {
      const app = createApp({})
      let given
      app.use((target) => (given = target))
      return given === app ? 'the app' : '`Vue`'
    },
    workaround: 'Plugins, mixins and `app.config` are global. Pass what is for one app through `app.provide`.',
  },
  {
    behaviour: 'Can a second app use a component that the first has registered?',
    needs: 'createApp',
    run({ createApp }) {
      createApp({}).component('Brand', {})
      return yesOrNo(createApp({}).component('Brand'))
    },
    workaround: 'Register a component in each app that uses it.',
  },
  {
    behaviour: 'The element given to `app.mount`',
    needs: 'createApp',
    run({ createApp, host }) {
      const element = host()
      createApp({ template: '<p />' }).mount(element)
      return element.isConnected ? 'filled' : 'replaced'
    },
    workaround: 'Mount on a child element.',
  },
  {
    behaviour: 'The DOM after `app.unmount`',
    needs: 'createApp',
    run({ createApp, host }) {
      const app = createApp({ template: '<p />' })
      const { $el } = app.mount(host())
      app.unmount()
      return $el.isConnected ? 'stays' : 'removed'
    },
    workaround: 'Remove `$el` yourself.',
  },
]
