import { createLocalVue } from '@vue/test-utils'
import * as api from 'vue2-composition/v3'
import { collectErrors, expectWarnings, isDevelopment, tick } from '../../support'
import { describeOnBoth, fire, show, showInVue2, testAfter260 } from '../support'

describeOnBoth('attributes', ({ computed, defineComponent, h, nextTick, ref, show, Transition, watch }) => {
  const Plain = defineComponent(() => () => h('p', { class: 'own' }))

  test('hold class, style and listeners, but no prop and no declared event', () => {
    let seen
    const onBlur = () => {}
    const Probe = defineComponent({
      props: ['n'],
      emits: ['my-event'],
      setup: (_, { attrs }) => ((seen = { ...attrs }), () => h('p')),
    })
    show(() => h(Probe, { n: 1, id: 'x', class: ['a'], style: { top: 0 }, onBlur, onMyEvent() {} }))
    expect(seen).toEqual({ id: 'x', class: 'a', style: { top: 0 }, onBlur })
  })

  test('tell a computed of one that was missing, as it comes and goes', async () => {
    const Probe = defineComponent((_, { attrs }) => {
      const id = computed(() => attrs.id ?? 'none')
      return () => h('p', id.value)
    })
    const passed = ref({})
    const { find } = show(() => h(Probe, { ...passed.value }))
    passed.value = { id: 'x' }
    await nextTick()
    expect(find('p').textContent).toBe('x')
    passed.value = {}
    await nextTick()
    expect(find('p').textContent).toBe('none')
  })

  test('fall through to the root, come and go, and keep its element', async () => {
    const passed = ref({})
    const { find, html } = show(() => h(Plain, { ...passed.value }))
    const element = find('p')
    passed.value = { id: 'x', class: 'given' }
    await nextTick()
    expect([find('p').id, find('p').className]).toEqual(['x', 'own given'])
    passed.value = {}
    await nextTick()
    expect(html()).toBe('<p class="own"></p>')
    expect(find('p')).toBe(element)
  })

  test('become the props of a component at the root', () => {
    const Inner = defineComponent({ props: ['text'], setup: (props) => () => h('p', props.text) })
    const Outer = defineComponent(() => () => h(Inner))
    expect(show(() => h(Outer, { text: 'a', class: 'c' })).html()).toBe('<p class="c">a</p>')
  })

  test('pass through a Transition at the root', () => {
    const onClick = jest.fn()
    const Fading = defineComponent(() => () => h(Transition, () => h('p')))
    fire(show(() => h(Fading, { id: 'x', onClick })).find('p#x'), 'click')
    expect(onClick).toHaveBeenCalledTimes(1)
  })

  test('with inheritAttrs off, go only where the component puts them', () => {
    const Field = defineComponent({
      inheritAttrs: false,
      setup:
        (_, { attrs }) =>
        () =>
          h('p', [h('i', attrs)]),
    })
    expect(show(() => h(Field, { class: 'given' })).html()).toBe('<p><i class="given"></i></p>')
  })

  test('add no second class to a root that binds them itself', () => {
    const Binder = defineComponent(
      (_, { attrs }) =>
        () =>
          h('p', { ...attrs }),
    )
    expect(show(() => h(Binder, { class: 'note' })).html()).toBe('<p class="note"></p>')
  })

  test('can be watched', async () => {
    const [id, seen] = [ref('a'), []]
    const Probe = defineComponent(
      (_, { attrs }) => (
        watch(
          () => attrs.id,
          (now) => seen.push(now),
        ),
        () => h('p')
      ),
    )
    show(() => h(Probe, { id: id.value }))
    id.value = 'b'
    await nextTick()
    expect(seen).toEqual(['b'])
  })

  test('are bound with their listeners by v-bind="$attrs"', () => {
    const onClick = jest.fn()
    const Field = defineComponent({ inheritAttrs: false, template: `<p><i :class="'own'" v-bind="$attrs"></i></p>` })
    const { find, html } = show(() => h(Field, { class: 'given', onClick }))
    fire(find('i'), 'click')
    expect(html()).toBe('<p><i class="own given"></i></p>')
    expect(onClick).toHaveBeenCalledTimes(1)
  })
})

describeOnBoth('events', ({ defineComponent, h, show, useModel }) => {
  function emitTo(props, options, ...events) {
    const setup = (_, { emit }) => (events.forEach((event) => emit(event, ' 1 ')), () => h('p'))
    return show(() => h(defineComponent({ ...options, setup }), props))
  }

  test.each(['myEvent', 'my-event'])('%s reaches onMyEvent once', (event) => {
    const onMyEvent = jest.fn()
    emitTo({ onMyEvent }, { emits: [event] }, event)
    expect(onMyEvent).toHaveBeenCalledTimes(1)
  })

  test('a listener with the suffix Once hears the first only', () => {
    const onPickOnce = jest.fn()
    emitTo({ onPickOnce }, { emits: ['pick'] }, 'pick', 'pick')
    expect(onPickOnce).toHaveBeenCalledTimes(1)
  })

  test('a listener that is declared as a prop hears the event too', () => {
    const onPick = jest.fn()
    emitTo({ onPick }, { props: ['onPick'] }, 'pick')
    expect(onPick).toHaveBeenCalledTimes(1)
  })

  test('modelModifiers trim and convert the value', () => {
    const listener = jest.fn()
    const props = { 'onUpdate:modelValue': listener, modelModifiers: { trim: true, number: true } }
    emitTo(props, { props: ['modelValue', 'modelModifiers'] }, 'update:modelValue')
    expect(listener.mock.calls).toEqual([[1]])
  })

  test('an event that a mixin declares does not fall through', () => {
    const onClick = jest.fn()
    fire(emitTo({ onClick }, { mixins: [{ emits: ['click'] }], emits: ['other'] }).find('p'), 'click')
    expect(onClick).not.toHaveBeenCalled()
  })

  test('useModel emits once, and gives the modifiers', () => {
    const listener = jest.fn()
    let model, modifiers
    const Input = defineComponent({
      props: ['modelValue', 'modelModifiers'],
      setup: (props) => (([model, modifiers] = useModel(props, 'modelValue')), () => h('p')),
    })
    show(() => h(Input, { modelValue: 1, 'onUpdate:modelValue': listener, modelModifiers: { loud: true } }))
    model.value = 2
    expect({ calls: listener.mock.calls, modifiers }).toEqual({ calls: [[2]], modifiers: { loud: true } })
  })
})

describeOnBoth('roots', ({ defineComponent, Fragment, h, nextTick, ref, show }) => {
  const inParagraph = (render) => show(() => h('p', [h(defineComponent(() => render))]))

  test.each([
    ['a string', () => 'a', 'a'],
    ['zero', () => 0, '0'],
    ['nothing', () => undefined, ''],
    ['a list of one', () => [h('i')], '<i></i>'],
    ['a fragment of text', () => h(Fragment, ['a', 'b']), 'ab'],
    ['an element beside one that is left out', () => [null, h('i')], '<i></i>'],
  ])('%s renders', (_, render, html) => {
    expect(inParagraph(render).html()).toBe(`<p>${html}</p>`)
  })

  test('a root changes between text, an element and nothing', async () => {
    const kind = ref('a')
    const Cell = defineComponent(() => () => (kind.value === 'element' ? h('i') : kind.value))
    const { html } = show(() => h('p', [h(Cell)]))
    const pages = []
    for (const next of ['b', 'element', null, 'c']) {
      kind.value = next
      await nextTick()
      pages.push(html())
    }
    expect(pages).toEqual(['<p>b</p>', '<p><i></i></p>', '<p></p>', '<p>c</p>'])
  })

  test('a slot with no content gives a list', () => {
    let content
    const Probe = defineComponent(
      (_, { slots }) =>
        () => ((content = slots.default()), h('p')),
    )
    show(() => h(Probe, () => []))
    expect(content).toEqual([])
  })
})

describeOnBoth('options', ({ defineComponent, getCurrentInstance, h, show }) => {
  test('defineComponent returns its options', () => {
    const options = {}
    expect(defineComponent(options)).toBe(options)
  })

  test('beforeUnmount and unmounted run, those of a mixin first', () => {
    const calls = []
    const hooks = (owner) => ({
      beforeUnmount: () => calls.push(`${owner} before`),
      unmounted: () => calls.push(`${owner} after`),
    })
    const Child = defineComponent({ mixins: [hooks('mixin')], ...hooks('own'), render: () => h('p') })
    show(() => h(Child)).app.unmount()
    expect(calls).toEqual(['mixin before', 'own before', 'mixin after', 'own after'])
  })

  test('a hook has a current instance', () => {
    let isCurrent
    show(
      defineComponent({
        created() {
          isCurrent = getCurrentInstance().proxy === this
        },
        render: () => h('p'),
      }),
    )
    expect(isCurrent).toBe(true)
  })

  test('a component that extends another runs each hook once', () => {
    const unmounted = jest.fn()
    const Base = defineComponent({ unmounted, render: () => h('p') })
    const Child = defineComponent({ extends: Base })
    const { app, html } = show(() => h(Child, { class: 'a' }))
    expect(html()).toBe('<p class="a"></p>')
    app.unmount()
    expect(unmounted).toHaveBeenCalledTimes(1)
  })

  test('props take null as a type, an object as a default, and a default made from the others', () => {
    const Child = defineComponent({
      props: {
        n: Number,
        none: { type: [String, null], required: true },
        list: { default: [1] },
        double: { default: (props) => props.n * 2 },
      },
      setup: (props) => () => h('p', `${props.none} ${props.list} ${props.double}`),
    })
    expect(show(() => h(Child, { n: 2, none: null })).html()).toBe('<p>null 1 4</p>')
  })
})

describeOnBoth('injections in options', ({ defineComponent, h, inject, nextTick, ref, show }) => {
  const showWith = (value, options) => {
    const Child = defineComponent({ ...options, template: '<b>{{ word }}</b>' })
    return show(
      () => h(Child),
      (app) => app.provide('word', value),
    )
  }

  test('data() can inject', () => {
    expect(showWith('a', { data: () => ({ word: inject('word') }) }).html()).toBe('<b>a</b>')
  })

  test("a prop's default can inject", () => {
    expect(showWith('a', { props: { word: { default: () => inject('word') } } }).html()).toBe('<b>a</b>')
  })

  test('the inject option unwraps a ref', async () => {
    const word = ref('a')
    const { html } = showWith(word, { inject: ['word'] })
    word.value = 'b'
    await nextTick()
    expect(html()).toBe('<b>b</b>')
  })
})

describeOnBoth('slots', ({ defineComponent, getCurrentInstance, h, nextTick, ref, show, Text }) => {
  const showInTemplate = (Box, content, bindings) =>
    show({ components: { Box }, setup: () => bindings, template: `<Box>${content}</Box>` })

  test('$slots holds functions, which stay current', async () => {
    const Box = defineComponent({
      render() {
        return h('p', [this.$slots.default(), this.$slots.row({ n: 1 })])
      },
    })
    const word = ref('a')
    const { html } = showInTemplate(Box, '{{ word }}<template #row="{ n }">{{ n }}</template>', { word })
    word.value = 'b'
    await nextTick()
    expect(html()).toBe('<p>b1</p>')
  })

  test('a template finds a scoped slot in $slots, and renders it', () => {
    const Box = defineComponent({ template: '<p v-if="$slots.row"><slot name="row" :n="1"/><slot>none</slot></p>' })
    expect(showInTemplate(Box, '<template #row="{ n }">{{ n }}</template>').html()).toBe('<p>1none</p>')
  })

  test('the instance has them in setup', () => {
    let slot
    const Box = defineComponent(() => ((slot = getCurrentInstance().slots.default), () => h('p', slot())))
    expect(showInTemplate(Box, 'a').html()).toBe('<p>a</p>')
  })

  test("a template's vnodes show their type and props", () => {
    let nodes
    const Box = defineComponent(
      (_, { slots }) =>
        () =>
          h('p', (nodes = slots.default())),
    )
    showInTemplate(Box, '<b title="t"/>text')
    expect([nodes[0].type, nodes[0].props, nodes[1].type]).toEqual(['b', { title: 't' }, Text])
  })
})

describeOnBoth('beforeCreate', ({ defineComponent, ref, show, watch }) => {
  test('may make a watcher, which stops with the component', () => {
    const n = ref(0)
    const seen = []
    const beforeCreate = () => watch(n, (value) => seen.push(value), { flush: 'sync' })
    const { app } = show(defineComponent({ beforeCreate, render: () => null }))
    n.value++
    app.unmount()
    n.value++
    expect(seen).toEqual([1])
  })
})

describeOnBoth('the expose option', ({ defineComponent, h, ref, show }) => {
  test('limits what a template ref shows', () => {
    const Child = defineComponent({ expose: ['open'], data: () => ({ open: 1, hidden: 2 }), render: () => h('p') })
    const child = ref()
    show(() => h(Child, { ref: child }))
    expect([child.value.open, child.value.hidden]).toEqual([1, undefined])
  })
})

describeOnBoth("a Vue 3 component's template", ({ defineComponent, h, ref, show }) => {
  const Word = (props) => h('b', props.modelValue)
  const render = (template, bindings) =>
    show(defineComponent({ components: { Word }, data: () => ({ text: 'a' }), setup: () => bindings, template })).html()

  test('takes a function among its components', () => {
    expect(render('<p><word :modelValue="text"/></p>')).toBe('<p><b>a</b></p>')
  })

  testAfter260('gives that function its v-model', () => {
    expect(render('<p><word v-model="text"/></p>')).toBe('<p><b>a</b></p>')
  })

  test.each([
    ['a function', () => () => h('b')],
    ['a vnode', () => h('b')],
  ])('takes %s for <component :is>', (_, make) => {
    expect(render('<p><component :is="shown"/></p>', { shown: make() })).toBe('<p><b></b></p>')
  })

  test('shows the value of a ref inside an object', () => {
    expect(render('<p>{{ box }}</p>', { box: { n: ref(1) } })).toBe('<p>{\n  "n": 1\n}</p>')
  })
})

describe('in a Vue 2 template', () => {
  test('a global mixin finds $attrs and $listeners in beforeCreate, in each instance', () => {
    const seen = []
    const Local = createLocalVue()
    Local.mixin({
      beforeCreate() {
        if (this.$options.name === 'Probe') seen.push([this.$attrs.id, Object.keys(this.$listeners)])
      },
    })
    const Probe = api.defineComponent({ name: 'Probe', render: () => api.h('p') })
    const template = '<div><Probe id="a" @save="() => {}" /><Probe id="b" @save="() => {}" /></div>'
    new Local({ components: { Probe }, template }).$mount()
    expect(seen).toEqual([
      ['a', ['save']],
      ['b', ['save']],
    ])
  })

  const { defineComponent, h } = api
  const use = (Child, template, options) => showInVue2({ components: { Child }, template, ...options })
  const emitOnClick = (event, options) =>
    defineComponent({
      emits: [event],
      ...options,
      setup:
        (props, { emit }) =>
        () =>
          h('p', { onClick: () => emit(event, 'b') }, Object.values(props)),
    })

  test('v-model reaches modelValue', async () => {
    const Child = emitOnClick('update:modelValue', { props: ['modelValue'] })
    const { find, html } = use(Child, '<child v-model="text"/>', { data: { text: 'a' } })
    expect(html()).toBe('<p>a</p>')
    fire(find('p'), 'click')
    await tick()
    expect(html()).toBe('<p>b</p>')
  })

  test('v-model passes through a wrapper that declares nothing', async () => {
    const Inner = emitOnClick('update:modelValue', { props: ['modelValue'] })
    const { find, vm } = use(
      defineComponent(() => () => h(Inner)),
      '<child v-model="text"/>',
      { data: { text: 'a' } },
    )
    fire(find('p'), 'click')
    expect(vm.text).toBe('b')
  })

  test.each(['update:myText', 'update:my-text'])('.sync assigns once for %s', (event) => {
    const set = jest.fn()
    const computed = { text: { get: () => 'a', set } }
    fire(
      use(emitOnClick(event, { props: ['myText'] }), '<child :my-text.sync="text"/>', { computed }).find('p'),
      'click',
    )
    expect(set.mock.calls).toEqual([['b']])
  })

  test('a hyphenated listener hears a camel-case event', () => {
    const heard = jest.fn()
    fire(use(emitOnClick('myEvent'), '<child @my-event="heard"/>', { methods: { heard } }).find('p'), 'click')
    expect(heard.mock.calls).toEqual([['b']])
  })

  test('.once holds for the other spelling', () => {
    const heard = jest.fn()
    const { find } = use(emitOnClick('myEvent'), '<child @my-event.once="heard"/>', { methods: { heard } })
    fire(find('p'), 'click')
    fire(find('p'), 'click')
    expect(heard).toHaveBeenCalledTimes(1)
  })

  test('a listener reaches a declared prop, and stays current', async () => {
    const saved = []
    const Child = defineComponent({
      props: { onSubmit: Function },
      setup: (props) => () => h('p', { onClick: () => props.onSubmit() }),
    })
    const options = { data: { ids: [1] }, methods: { save: (id) => saved.push(id) } }
    const { find, vm } = use(Child, '<div><child v-for="id in ids" key="same" @submit="save(id)"/></div>', options)
    fire(find('p'), 'click')
    vm.ids = [2]
    await tick()
    fire(find('p'), 'click')
    expect(saved).toEqual([1, 2])
  })

  test('an undeclared listener falls through to the root, with its modifiers', () => {
    const heard = jest.fn()
    const { find } = use(defineComponent({ template: '<p/>' }), '<child @click.prevent.once="heard"/>', {
      methods: { heard },
    })
    expect(fire(find('p'), 'click').defaultPrevented).toBe(true)
    fire(find('p'), 'click')
    expect(heard).toHaveBeenCalledTimes(1)
  })

  test('a declared event does not fall through', () => {
    const heard = jest.fn()
    fire(use(emitOnClick('click'), '<child @click="heard"/>', { methods: { heard } }).find('p'), 'click')
    expect(heard.mock.calls).toEqual([['b']])
  })

  test('a listener falls through to the events of a Vue 2 root', () => {
    const heard = jest.fn()
    const Old = { template: `<p @click="$emit('my-event', 1)"/>` }
    fire(
      use(
        defineComponent(() => () => h(Old)),
        '<child @my-event="heard"/>',
        { methods: { heard } },
      ).find('p'),
      'click',
    )
    expect(heard.mock.calls).toEqual([[1]])
  })

  test('a hook: listener and .native still work', () => {
    const calls = []
    const template = `<child @hook:mounted="note('mounted')" @click.native="note('click')"/>`
    fire(
      use(defineComponent({ template: '<p/>' }), template, { methods: { note: (call) => calls.push(call) } }).find('p'),
      'click',
    )
    expect(calls).toEqual(['mounted', 'click'])
  })

  test('static and bound class and style apply once, and update', async () => {
    const template = '<child class="a" :class="{ b: isOn }" style="top: 0px" :style="{ left: isOn ? 0 : null }"/>'
    const { html, vm } = use(defineComponent({ template: '<p class="own"/>' }), template, { data: { isOn: false } })
    vm.isOn = true
    await tick()
    expect(html()).toBe('<p class="own a b" style="top: 0px; left: 0px;"></p>')
  })

  test('an equal style does not render the component again', async () => {
    const render = jest.fn(() => h('p'))
    const { vm } = use(defineComponent({ render }), '<div>{{ n }}<child :style="{ top: 0 }"/></div>', {
      data: { n: 0 },
    })
    vm.n++
    await tick()
    expect(render).toHaveBeenCalledTimes(1)
  })

  test('attributes survive a placeholder that is rendered a second time', async () => {
    const Toggle = { data: () => ({ isOn: true }), template: '<div><slot v-if="isOn"/></div>' }
    const components = { Toggle, Child: defineComponent({ template: '<p/>' }) }
    const { html, vm } = showInVue2({ components, template: '<toggle><child id="x" class="a"/></toggle>' })
    for (const isOn of [false, true]) {
      vm.$children[0].isOn = isOn
      await tick()
    }
    expect(html()).toBe('<div><p id="x" class="a"></p></div>')
  })

  test("a slot's one element is the root, whatever white space is around it", () => {
    const Renderless = defineComponent(
      (_, { slots }) =>
        () =>
          slots.default({ n: 1 }),
    )
    expect(use(Renderless, '<child v-slot="{ n }"><b v-if="!n"/> <i>{{ n }}</i></child>').html()).toBe('<i>1</i>')
  })

  test('v-bind attaches the listeners of an object to an element', () => {
    const field = { name: 'a', onClick: jest.fn() }
    const { find, html } = showInVue2({ template: '<p v-bind="field"/>', data: { field } })
    fire(find('p'), 'click')
    expect(html()).toBe('<p name="a"></p>')
    expect(field.onClick).toHaveBeenCalledTimes(1)
  })

  test('v-bind gives a Vue 3 component its listeners', () => {
    const field = { onPick: jest.fn() }
    fire(use(emitOnClick('pick'), '<child v-bind="field"/>', { data: { field } }).find('p'), 'click')
    expect(field.onPick.mock.calls).toEqual([['b']])
  })

  test('v-bind still gives a Vue 2 component a function as an attribute', () => {
    const field = { onDone() {} }
    const { vm } = use({ inheritAttrs: false, template: '<p/>' }, '<child v-bind="field"/>', { data: { field } })
    expect(vm.$children[0].$attrs).toEqual({ onDone: field.onDone })
  })
})

describe('misuse of components', () => {
  const { defineComponent, h } = api

  test('an async setup warns that there is no Suspense', () => {
    show(api, defineComponent({ async setup() {}, render: () => h('p') }))
    expectWarnings(/setup\(\) returned a promise.*Suspense/)
  })

  test("an error in a listener reaches Vue's handler, and the next listener runs", () => {
    const [errors, next] = [collectErrors(), jest.fn()]
    const Child = defineComponent({ props: ['onPick'], setup: (_, { emit }) => (emit('pick'), () => h('p')) })
    show(api, () => h(Child, { onPick: [() => JSON.parse('{'), next] }))
    expect(errors).toEqual([expect.stringMatching(/^component event handler/)])
    expect(next).toHaveBeenCalledTimes(1)
  })

  test('a second copy of Vue is named', () => {
    let SecondVue
    jest.isolateModules(() => (SecondVue = require('vue')))
    const errors = []
    SecondVue.config.errorHandler = (error) => errors.push(error.message)
    new SecondVue(defineComponent({}))
    expect(errors).toEqual([expect.stringMatching(/second copy of Vue.*alias exactly "vue"/)])
  })
})

describeOnBoth('the options of defineComponent', ({ defineComponent, h, nextTick, ref, show }) => {
  test('may be frozen', () => {
    const Frozen = defineComponent(Object.freeze({ render: () => h('p') }))
    expect(show(() => h(Frozen)).html()).toBe('<p></p>')
  })

  test('may have a template that is text', async () => {
    const n = ref(1)
    const Count = defineComponent({ setup: () => ({ n }), template: '{{ n }} left' })
    const { html } = show(() => h('p', h(Count)))
    n.value++
    await nextTick()
    expect(html()).toBe('<p>2 left</p>')
  })

  test('may have a template that is a slot', () => {
    const Renderless = defineComponent({ template: '\n  <slot :n="1" />\n' })
    expect(show(() => h(Renderless, null, ({ n }) => h('p', n))).html()).toBe('<p>1</p>')
  })

  test("may have a validator that reads the component's other props", async () => {
    const pairs = []
    const validator = (value, props) => pairs.push([value, props.max])
    const Range = defineComponent({ props: { n: { validator }, max: Number }, render: () => h('p') })
    const max = ref(5)
    show(() => h(Range, { n: 1, max: max.value }))
    max.value++
    await nextTick()
    expect(pairs.join(' ')).toBe(isDevelopment ? '1,5 1,6' : '')
  })
})
