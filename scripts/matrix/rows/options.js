const { withChild, yesOrNo } = require('./support')

module.exports = [
  {
    behaviour: 'A ref below the top level of `data()`',
    run({ mount, ref, isRef }) {
      const { vm } = mount({ data: () => ({ box: { n: ref(1) } }) })
      return isRef(vm.box.n) ? 'stays a ref' : 'unwraps'
    },
    workaround: 'Wrap its holder in `reactive`. The same goes for Vuex state.',
  },
  {
    behaviour: 'A Map that only `data()` holds',
    run({ mount, isReactive }) {
      const { vm } = mount({ data: () => ({ map: new Map() }) })
      return isReactive(vm.map) ? 'reactive' : 'stays plain'
    },
    workaround: 'Write `reactive(new Map())`.',
  },
  {
    behaviour: 'A ref through the `inject` option',
    run({ mount, ref, provide, isRef }) {
      const { vm } = mount(withChild({ inject: ['n'] }, '<Child ref="child" />', () => provide('n', ref(1))))
      return isRef(vm.$refs.child.n) ? 'stays a ref' : 'unwraps'
    },
    workaround: '`unref(this.n)` works everywhere.',
  },
  {
    behaviour: 'A write inside a `markRaw` object, for a deep watcher of the `watch` option',
    async run({ mount, markRaw, reactive, tick }) {
      const inner = reactive({ n: 1 })
      let answer = 'not seen'
      mount({
        data: () => ({ raw: markRaw({ inner }) }),
        watch: { raw: { deep: true, handler: () => (answer = 'seen') } },
      })
      inner.n++
      await tick()
      return answer
    },
    workaround: 'Use `watch()`, which stays out of it, or freeze the object.',
  },
  {
    behaviour: 'Assigning a prop',
    run({ mount }) {
      let props
      mount(withChild({ props: ['n'], setup: (given) => void (props = given) }, '<Child :n="1" />'))
      props.n = 2
      return props.n === 2 ? 'changes it' : 'refused'
    },
    workaround: 'Emit an event, or use `useModel`.',
  },
  {
    behaviour: 'Which runs first, `setup` or `beforeCreate`?',
    run({ mount }) {
      const order = []
      mount({ beforeCreate: () => order.push('`beforeCreate`'), setup: () => void order.push('`setup`') })
      return order[0]
    },
    workaround: 'Keep steps that depend on each other in one style.',
  },
  {
    behaviour: 'Which runs first, `onMounted` or `mounted`?',
    run({ mount, onMounted }) {
      const order = []
      mount({ mounted: () => order.push('`mounted`'), setup: () => void onMounted(() => order.push('`onMounted`')) })
      return order[0]
    },
    workaround: 'Keep steps that depend on each other in one style.',
  },
  {
    behaviour: 'The `setup` of a mixin',
    run({ mount }) {
      let answer = 'ignored'
      mount({ mixins: [{ setup: () => void (answer = 'runs') }] })
      return answer
    },
    workaround: 'Turn the mixin into a composable before you move to Vue 3.',
  },
  {
    behaviour: 'Is a function that `setup` returns bound to the instance?',
    run({ mount }) {
      function getThis() {
        return this
      }
      const { vm } = mount({ setup: () => ({ getThis }) })
      return yesOrNo(vm.getThis.call(undefined) === vm)
    },
    workaround: 'Use closures, not `this`, before you move to Vue 3.',
  },
  {
    behaviour: 'A write to a plain number that `setup` returned',
    async run({ mount, tick }) {
      const { vm } = mount({ setup: () => ({ n: 1 }), template: '<p>{{ n }}</p>' })
      vm.n++
      await tick()
      return vm.$el.textContent === '2' ? 'seen' : 'not seen'
    },
    workaround: 'Return a ref.',
  },
  {
    behaviour: 'A name that starts with `$`, when `setup` returns it',
    run: ({ mount }) => (mount({ setup: () => ({ $own: 1 }) }).vm.$own ? 'exposed' : 'hidden'),
    workaround: 'Use a plain name.',
  },
  {
    behaviour: 'Which wins a name, `setup` or `data`?',
    run: ({ mount }) => mount({ setup: () => ({ who: '`setup`' }), data: () => ({ who: '`data`' }) }).vm.who,
    workaround: 'Rename one.',
  },
  {
    behaviour: '`getCurrentInstance()` in the `created` option',
    run({ mount, getCurrentInstance }) {
      let instance
      mount({ created: () => (instance = getCurrentInstance()) })
      return instance ? 'the instance' : 'nothing'
    },
    workaround: 'Use `this`.',
  },
  {
    behaviour: 'A binding that `expose` leaves out, read through `$refs`',
    run({ mount }) {
      const Child = { setup: (_, { expose }) => (expose?.({}), { secret: 1 }) }
      return mount(withChild(Child, '<Child ref="child" />')).vm.$refs.child.secret ? 'exposed' : 'hidden'
    },
    workaround: 'Reach the child through a ref that `setup` returns, or through `useTemplateRef`. Both hide it.',
  },
  {
    behaviour: 'Does `onRenderTracked` report a key of `data()`?',
    needs: 'onRenderTracked',
    run({ mount, onRenderTracked }) {
      const keys = []
      mount({
        data: () => ({ n: 1 }),
        setup: () => void onRenderTracked(({ key }) => keys.push(key)),
        template: '<p>{{ n }}</p>',
      })
      return yesOrNo(keys.includes('n'))
    },
    workaround: 'It reports refs and `reactive` state only. Use `$watch` for data and props.',
  },
]
