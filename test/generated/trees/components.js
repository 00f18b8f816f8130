// Builds a program's components, with the Composition API or with the Options API alone.
// `world` is what they share: `read` and `write` for the cells, `log`, and `load` for async components.

import Vue from 'vue'
import * as classic from 'vue2-composition'
import * as v3 from 'vue2-composition/v3'
import { evaluate, listOf, nameNodes, renderWith, templateOf } from './views'

const HOOKS = {
  beforeMount: classic.onBeforeMount,
  mounted: classic.onMounted,
  beforeUpdate: classic.onBeforeUpdate,
  updated: classic.onUpdated,
  activated: classic.onActivated,
  deactivated: classic.onDeactivated,
  beforeDestroy: classic.onBeforeUnmount,
  destroyed: classic.onUnmounted,
}
/** The update hooks are left out, since we spare a render whose computeds turn out unchanged. */
const LOGGED_HOOKS = ['mounted', 'activated', 'deactivated', 'destroyed']

/** What both twins do, apart from the API that they use for it. */
function behaviourOf(spec, name, world) {
  return {
    hooks: [
      ...LOGGED_HOOKS.map((hook) => [hook, () => world.log('life', `${name} ${hook}`)]),
      ...spec.hookWrites.map(([hook, cell]) => [hook, () => world.write(cell)]),
    ],
    onChange: (heard, index) => (value, oldValue) => {
      heard[index] = value
      world.log('watchers', `${name}.${index}: ${oldValue} to ${value}`)
      if (oldValue !== undefined) world.write(spec.watchers[index].writes)
    },
    helpers: {
      listOf,
      read: world.read,
      onRender() {
        world.log('renders', name)
        world.write(spec.renderWrites, { isInRender: true })
      },
    },
  }
}

function withSetup(spec, { hooks, onChange, helpers }, world) {
  const api = { classic, v3 }[spec.api]

  function setup(props, { attrs, slots }) {
    const vm = api.getCurrentInstance().proxy
    const derived = api.computed(() => evaluate(spec.derived, scope))
    const copy = api.ref()
    const label = api.computed(() => `${api.inject('locale')} ${attrs.title} ${copy.value} ${derived.value}`)
    const scope = api.proxyRefs({ ...helpers, derived, label, item: 0, prop: api.toRef(props, 'prop') })
    const getterOf = (expression) => () => evaluate(expression, scope)

    world.write(spec.creationWrites)
    api.watch(getterOf(spec.copied), (value) => (copy.value = value), { immediate: true })
    vm.heard = []
    spec.watchers.forEach(({ source, flush }, index) => {
      api.watch(getterOf(source), onChange(vm.heard, index), { flush, immediate: true })
    })
    for (const [hook, run] of hooks) HOOKS[hook](run)

    if (spec.view === 'render') {
      vm.refHolders = Object.fromEntries(spec.refNames.map((name) => [name, api.useTemplateRef(name)]))
      return () => renderWith(classic.h, spec, scope, slots.default)
    }
    vm.refHolders = Object.fromEntries(spec.refNames.map((name) => [name, api.ref(null)]))
    return { ...helpers, ...vm.refHolders, derived, label, item: 0 }
  }
  return { setup }
}

/** With config.async off, Vue runs a watcher before it has marked the computeds that it reads, and leaves it stale. */
const optionsComputed = (get) => ({ get, cache: Vue.config.async })

function withOptions(spec, { hooks, onChange, helpers }, world) {
  function render(h) {
    return renderWith(h, spec, this, this.$scopedSlots.default)
  }
  return {
    inject: ['locale'],
    mixins: hooks.map(([hook, run]) => ({ [hook]: run })),
    data: () => ({ copy: undefined, item: 0 }),
    methods: helpers,
    computed: {
      derived: optionsComputed((vm) => evaluate(spec.derived, vm)),
      label: optionsComputed((vm) => `${vm.locale} ${vm.$attrs.title} ${vm.copy} ${vm.derived}`),
    },
    created() {
      const watch = (expression, callback) =>
        this.$watch(() => evaluate(expression, this), callback, { immediate: true })
      world.write(spec.creationWrites)
      watch(spec.copied, (value) => (this.copy = value))
      this.heard = []
      spec.watchers.forEach(({ source }, index) => watch(source, onChange(this.heard, index)))
    },
    render: spec.view === 'render' ? render : undefined,
  }
}

/** A component that its parent shows only while a cell is not 0, and which counts on that. */
function buildGuarded(world, usesSetup) {
  const readGuarded = (cell) => world.read(cell) || world.log('unguarded', cell)
  const value = usesSetup
    ? { setup: (props) => ({ value: classic.computed(() => readGuarded(props.cell)) }) }
    : { computed: { value: optionsComputed((vm) => readGuarded(vm.cell)) } }
  return { ...value, props: ['cell'], template: '<em>{{ value }}</em>' }
}

/** The ways in which a parent can reach a child. */
function wrappersOf(child, skip, world, usesSetup) {
  const loader = () => world.load(child)
  const render = (h, { data, children }) => (usesSetup ? classic.h : h)(child, data, children)
  return {
    [`Child${skip}`]: child,
    [`Lazy${skip}`]: usesSetup ? classic.defineAsyncComponent(loader) : loader,
    [`Functional${skip}`]: { functional: true, render },
  }
}

export function buildRoot(specs, world, usesSetup) {
  const Leaf = { props: ['prop'], template: '<a>{{ prop }}<slot :item="prop" /></a>' }
  const Guarded = buildGuarded(world, usesSetup)
  const write = { inserted: (_, { value }) => world.write(value), update: (_, { value }) => world.write(value) }

  const build = (later, given, index) => {
    const [spec, name] = [{ ...given, ...nameNodes(given.nodes) }, `Component${index}`]
    const withApi = usesSetup && spec.api !== 'options' ? withSetup : withOptions
    const children = [0, 1].map((skip) => wrappersOf(later[skip] ?? Leaf, skip, world, usesSetup))
    const component = {
      name,
      props: ['prop'],
      components: Object.assign({ Guarded }, ...children),
      directives: { write },
      template: templateOf(spec),
      ...withApi(spec, behaviourOf(spec, name, world), world),
    }
    return [component, ...later]
  }
  const [First] = specs.reduceRight(build, [])
  return { provide: { locale: 'fi' }, render: (h) => h(First, { props: { prop: 1 } }) }
}
