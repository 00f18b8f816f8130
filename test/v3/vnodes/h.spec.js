import Vue from 'vue'
import VueRouter from 'vue-router'
import * as api from 'vue2-composition/v3'
import { expectWarnings, tick } from '../../support'
import { describeOnBoth, fire, show, showInVue2 } from '../support'

describeOnBoth('h for elements', ({ Comment, createVNode, h, isVNode, nextTick, ref, show, Text }) => {
  test.each([
    ['text as the second argument', () => h('p', 'a'), '<p>a</p>'],
    ['a vnode as the second argument', () => h('p', h('i')), '<p><i></i></p>'],
    ['several children as arguments', () => h('p', null, 'a', 0, h('i')), '<p>a0<i></i></p>'],
    ['nested lists, without booleans and null', () => h('p', [['a', [false]], null, 'b']), '<p>ab</p>'],
    ['a function as children', () => h('p', null, () => 'a'), '<p>a</p>'],
    ['the default one of slots', () => h('p', null, { default: () => 'a' }), '<p>a</p>'],
    ['flat attributes', () => h('a', { href: '/x', 'data-n': 1, title: null }), '<a href="/x" data-n="1"></a>'],
    ['false as text in an ARIA attribute', () => h('p', { 'aria-busy': false }), '<p aria-busy="false"></p>'],
    ['no boolean attribute that is false', () => h('button', { disabled: false }), '<button></button>'],
    ['any form of class', () => h('p', { class: ['a', { b: true, c: false }] }), '<p class="a b"></p>'],
    [
      'any form of style',
      () => h('p', { style: ['top: 0px', { left: '1px' }] }),
      '<p style="top: 0px; left: 1px;"></p>',
    ],
    ['innerHTML', () => h('p', { innerHTML: '<b>a</b>' }), '<p><b>a</b></p>'],
    ['markup in text as text', () => h('p', '<b>'), '<p>&lt;b&gt;</p>'],
    ['a forced attribute', () => h('input', { '^value': 'a' }), '<input value="a">'],
    ['Text', () => h('p', [h(Text, 'a'), createVNode(Text, null, 'b', 0)]), '<p>ab</p>'],
    ['Comment', () => h('p', [h(Comment, 'note')]), '<p><!--note--></p>'],
  ])('renders %s', (_, render, html) => {
    expect(show(render).html()).toBe(html)
  })

  test('sets the value of an input that the user has edited', async () => {
    const text = ref('a')
    const { find } = show(() => h('input', { value: text.value }))
    find('input').value = 'typed'
    text.value = 'b'
    await nextTick()
    expect(find('input').value).toBe('b')
  })

  test.each(['indeterminate', 'checked'])('sets %s as a property', (name) => {
    expect(show(() => h('input', { type: 'checkbox', [name]: true })).find('input')[name]).toBe(true)
  })

  test('takes the empty string for a checked box', () => {
    expect(show(() => h('input', { type: 'checkbox', checked: '' })).find('input').checked).toBe(true)
  })

  test('sets any property after a dot', () => {
    expect(show(() => h('p', { '.custom': 5 })).find('p').custom).toBe(5)
  })

  test('gives an svg its namespace', () => {
    expect(show(() => h('svg', [h('circle')])).find('circle').namespaceURI).toMatch(/svg$/)
  })

  test('calls each listener of a list', () => {
    const calls = []
    fire(show(() => h('p', { onClick: [() => calls.push(1), () => calls.push(2)] })).find('p'), 'click')
    expect(calls).toEqual([1, 2])
  })

  test('hyphenates the name of an event', () => {
    const onMyEvent = jest.fn()
    fire(show(() => h('p', { onMyEvent })).find('p'), 'my-event')
    expect(onMyEvent).toHaveBeenCalledTimes(1)
  })

  test('takes the suffixes Capture and Once together', () => {
    const calls = []
    const inner = { onClick: () => calls.push('inner') }
    const { find } = show(() => h('p', { onClickCaptureOnce: () => calls.push('outer') }, [h('i', inner)]))
    fire(find('i'), 'click')
    fire(find('i'), 'click')
    expect(calls).toEqual(['outer', 'inner', 'inner'])
  })

  test('takes the suffix Passive', () => {
    const { find } = show(() => h('p', { onClickPassive: (event) => event.preventDefault() }))
    expect(fire(find('p'), 'click').defaultPrevented).toBe(false)
  })

  test('ignores a listener that is undefined', () => {
    expect(show(() => h('p', { onClick: undefined })).html()).toBe('<p></p>')
  })

  test('fills a ref object, and empties it when the element goes', async () => {
    const [element, isShown] = [ref(), ref(true)]
    const { find } = show(() => h('p', [isShown.value && h('i', { ref: element })]))
    expect(element.value).toBe(find('i'))
    isShown.value = false
    await nextTick()
    expect(element.value).toBe(null)
  })

  test('collects a list under ref_for', () => {
    const items = ref([])
    show(() =>
      h(
        'p',
        ['a', 'b'].map((key) => h('i', { key, ref: items, ref_for: true }, key)),
      ),
    )
    expect(items.value.map((item) => item.textContent)).toEqual(['a', 'b'])
  })

  test('keeps the element after a sibling that was left out', async () => {
    const hasFirst = ref(false)
    const { find } = show(() => h('p', [hasFirst.value && h('input'), h('input', { id: 'second' })]))
    const second = find('#second')
    hasFirst.value = true
    await nextTick()
    expect(find('#second')).toBe(second)
  })

  test('gives the vnode its type, props and key', () => {
    expect(h('p', { id: 'a', key: 1 })).toMatchObject({ type: 'p', props: { id: 'a' }, key: 1 })
  })

  test('isVNode tells a vnode from other objects', () => {
    expect([h('p'), { tag: 'p' }, [h('p')]].filter(isVNode)).toHaveLength(1)
  })
})

describeOnBoth('Fragment', ({ Fragment, h, isVNode, nextTick, ref, show }) => {
  test('renders its children with no element', () => {
    expect(show(() => h('p', [h(Fragment, [h('i'), 'a'])])).html()).toBe('<p><i></i>a</p>')
  })

  test('is a vnode that shows its children', () => {
    const fragment = h(Fragment, [h('i')])
    expect(isVNode(fragment) && fragment.type).toBe(Fragment)
    expect(fragment.children).toHaveLength(1)
  })

  test('moves its elements together when it has a key', async () => {
    const keys = ref(['a', 'b'])
    const { find, html } = show(() =>
      h(
        'dl',
        keys.value.map((key) => h(Fragment, { key }, [h('dt', key), h('dd')])),
      ),
    )
    const first = find('dt')
    keys.value = ['b', 'a']
    await nextTick()
    expect(html()).toBe('<dl><dt>b</dt><dd></dd><dt>a</dt><dd></dd></dl>')
    expect(find('dt:last-of-type')).toBe(first)
  })
})

describeOnBoth('h for components', ({ defineAsyncComponent, defineComponent, h, nextTick, ref, show }) => {
  const Card = defineComponent(
    (_, { slots }) =>
      () =>
        h('p', [slots.title?.({ n: 1 }), slots.default?.()]),
  )

  test('passes named and scoped slots', () => {
    expect(show(() => h(Card, null, { title: ({ n }) => `#${n}`, default: () => h('i') })).html()).toBe(
      '<p>#1<i></i></p>',
    )
  })

  test('renders a slot again when what it read changes', async () => {
    const text = ref('a')
    const { html } = show(() => h(Card, () => text.value))
    text.value = 'b'
    await nextTick()
    expect(html()).toBe('<p>b</p>')
  })

  test('passes a declared prop that is named like a listener as it is', () => {
    const Switch = defineComponent({ props: ['onText'], setup: (props) => () => h('p', props.onText) })
    expect(show(() => h(Switch, { onText: 'yes' })).html()).toBe('<p>yes</p>')
  })

  test('passes props and listeners to an async component', async () => {
    const onReady = jest.fn()
    const Loaded = defineComponent({
      props: ['n'],
      emits: ['ready'],
      mounted() {
        this.$emit('ready', this.n)
      },
      render: () => h('i'),
    })
    const Async = defineAsyncComponent(async () => Loaded)
    show(() => h('p', [h(Async, { n: 2, onReady })]))
    await tick()
    expect(onReady.mock.calls).toEqual([[2]])
  })
})

describeOnBoth('a function as a component', ({ h, nextTick, ref, show }) => {
  test('gets all as props, and passes on only class, style and listeners', () => {
    const Label = (props) => h('p', { class: 'own' }, props.text)
    expect(show(() => h(Label, { text: 'a', class: 'given' })).html()).toBe('<p class="own given">a</p>')
  })

  test('with declared props, applies defaults and passes the rest on', () => {
    const Label = Object.assign((props) => h('p', props.text), { props: { text: { default: 'none' } } })
    expect(show(() => h(Label, { id: 'x' })).html()).toBe('<p id="x">none</p>')
  })

  test('with inheritAttrs off, passes nothing on', () => {
    const Label = Object.assign(() => h('p'), { inheritAttrs: false })
    expect(show(() => h(Label, { class: 'given' })).html()).toBe('<p></p>')
  })

  test('may have several roots', () => {
    const Pair = (_, { slots }) => [h('i'), slots.default()]
    expect(show(() => h('p', [h(Pair, () => 'a')])).html()).toBe('<p><i></i>a</p>')
  })

  test('emits to its parent', () => {
    const onPick = jest.fn()
    const Button = Object.assign((_, { emit }) => h('p', { onClick: () => emit('pick', 3) }), { emits: ['pick'] })
    fire(show(() => h(Button, { onPick })).find('p'), 'click')
    expect(onPick.mock.calls).toEqual([[3]])
  })

  test('moves with its key', async () => {
    const Item = (props) => h('i', props.text)
    const keys = ref(['a', 'b'])
    const { find } = show(() =>
      h(
        'p',
        keys.value.map((key) => h(Item, { key, text: key })),
      ),
    )
    const first = find('i')
    keys.value = ['b', 'a']
    await nextTick()
    expect(find('i:last-child')).toBe(first)
  })
})

describe('h for Vue 2 components', () => {
  const { h, ref } = api
  const emitter = (event) => ({
    template: '<p/>',
    mounted() {
      this.$emit(event, 1)
    },
  })

  test.each(['myEvent', 'my-event'])('onMyEvent hears %s once', (event) => {
    const onMyEvent = jest.fn()
    show(api, () => h(emitter(event), { onMyEvent }))
    expect(onMyEvent.mock.calls).toEqual([[1]])
  })

  test('sorts flat props into props and attributes', () => {
    const Old = Vue.extend({ props: ['myText'], template: '<p>{{ myText }}</p>' })
    expect(show(api, () => h(Old, { 'my-text': 'a', id: 'x', class: 'c' })).html()).toBe('<p id="x" class="c">a</p>')
  })

  test('shows slot functions in $slots and $scopedSlots', () => {
    const Old = {
      render(c) {
        return c('p', [this.$slots.default, this.$scopedSlots.row({ n: 2 })])
      },
    }
    expect(show(api, () => h(Old, null, { default: () => 'a', row: ({ n }) => n })).html()).toBe('<p>a2</p>')
  })

  // The router tells plain content by `$hasNormal`, which Vue 2.6.0 lacks. There it renders no link in a template either.
  const testWithRouter = Vue.version === '2.6.0' ? test.skip : test

  testWithRouter('gives <router-link> a slot function as plain content', () => {
    Vue.use(VueRouter)
    const render = () => api.h(api.resolveComponent('RouterLink'), { to: '/next' }, () => 'go')
    expect(show(api, { router: new VueRouter({ mode: 'abstract' }), render }).html()).toBe(
      '<a href="/next" class="">go</a>',
    )
  })

  test('gives a functional component its children', () => {
    const Old = { functional: true, render: (c, { children }) => c('p', children) }
    expect(show(api, () => h(Old, () => 'a')).html()).toBe('<p>a</p>')
  })

  test('gives modelValue as value, and hears input', async () => {
    const text = ref('a')
    const Old = { props: ['value'], template: `<p @click="$emit('input', value + 'b')">{{ value }}</p>` }
    const { find, html } = show(api, () =>
      h(Old, { modelValue: text.value, 'onUpdate:modelValue': (next) => (text.value = next) }),
    )
    fire(find('p'), 'click')
    await tick()
    expect(html()).toBe('<p>ab</p>')
  })

  test('attaches nativeOnClick to the root element', () => {
    const nativeOnClick = jest.fn()
    fire(show(api, () => h({ template: '<p/>' }, { nativeOnClick })).find('p'), 'click')
    expect(nativeOnClick).toHaveBeenCalledTimes(1)
  })

  test('finds a registered component by its name', () => {
    const components = { OldText: { props: ['text'], template: '<p>{{ text }}</p>' } }
    expect(showInVue2({ components, render: () => h('old-text', { text: 'a' }) }).html()).toBe('<p>a</p>')
  })
})

describe('misuse of h', () => {
  test('a missing type warns, and renders nothing', () => {
    expect(show(api, () => api.h(undefined)).html()).toBe('')
    expectWarnings(/h\(\) was given the type undefined.*check its import/)
  })
})

describe('a function that loads a component', () => {
  test('renders it, with its props', async () => {
    const load = async () => ({ props: ['n'], template: '<b>{{ n }}</b>' })
    const { html } = show(api, () => api.h('p', api.h(load, { n: 1 })))
    await tick()
    expect(html()).toBe('<p><b>1</b></p>')
  })

  test.each([
    ['Vue 2', { props: ['value'], template: '<b>{{ value }}</b>' }],
    ['Vue 3', api.defineComponent({ props: ['modelValue'], template: '<b>{{ modelValue }}</b>' })],
  ])('passes v-model on to a %s component', async (_, Loaded) => {
    const options = { components: { Lazy: async () => Loaded }, data: () => ({ n: 1 }) }
    const { html } = show(api, { ...options, template: '<p><lazy v-model="n"/></p>' })
    await tick()
    expect(html()).toBe('<p><b>1</b></p>')
  })
})

describeOnBoth('a vnode from h', ({ h, nextTick, ref, show }) => {
  test('has its element once it is mounted', () => {
    const node = h('b')
    expect(show(() => h('p', [node])).find('b')).toBe(node.el)
  })

  test('may be the type of another', () => {
    expect(show(() => h(h('b', { class: 'a' }, 'x'), { class: 'b' })).html()).toBe('<b class="a b">x</b>')
  })

  test('calls its onVnode hooks', async () => {
    const calls = []
    const step = ref(0)
    const hooks = {
      onVnodeMounted: (node) => calls.push(`mounted ${node.el.tagName}`),
      onVnodeUpdated: () => calls.push('updated'),
      onVnodeUnmounted: () => calls.push('unmounted'),
    }
    show(() => h('p', step.value < 2 ? [h('b', { id: step.value, ...hooks })] : []))
    for (step.value = 1; step.value < 3; step.value++) await nextTick()
    expect(calls).toEqual(['mounted B', 'updated', 'unmounted'])
  })

  test('sets a function under onclick as a property', () => {
    const onclick = () => {}
    expect(show(() => h('b', { onclick })).find('b').onclick).toBe(onclick)
  })
})

describeOnBoth('inject in a function component', ({ defineComponent, h, inject, provide, show }) => {
  test('finds what the component that renders it provides', () => {
    const Word = () => h('b', inject('word'))
    const Provider = defineComponent((_, { slots }) => (provide('word', 'near'), () => h('p', slots.default())))
    expect(show(() => h(Provider, () => h(Word))).html()).toBe('<p><b>near</b></p>')
  })
})

describeOnBoth('innerHTML with no value', ({ h, nextTick, ref, show }) => {
  test('leaves the children alone', () => {
    expect(show(() => h('p', { innerHTML: undefined }, 'a')).html()).toBe('<p>a</p>')
  })

  test('takes away the HTML that was there', async () => {
    const innerHTML = ref('<i></i>')
    const { html } = show(() => h('p', { innerHTML: innerHTML.value }))
    innerHTML.value = null
    await nextTick()
    expect(html()).toBe('<p></p>')
  })
})

describeOnBoth('form controls', ({ h, nextTick, ref, show }) => {
  test('a select shows a value that arrives together with its option', async () => {
    const names = ref(['a', 'b'])
    const options = () => names.value.map((value) => h('option', { value }, value))
    const { find } = show(() => h('select', { value: names.value[names.value.length - 1] }, options()))
    names.value.push('c')
    await nextTick()
    expect(find('select').value).toBe('c')
  })

  test('an option with no value stands for its text', () => {
    expect(show(() => h('option', { value: undefined }, 'a')).find('option').value).toBe('a')
  })

  test('an input keeps its element when its first attribute arrives', async () => {
    const props = ref(null)
    const { find } = show(() => h('p', h('input', props.value)))
    const input = find('input')
    props.value = { id: 'x' }
    await nextTick()
    expect(find('#x')).toBe(input)
  })
})
