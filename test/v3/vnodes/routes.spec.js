import * as ours from 'vue2-composition/v3'
import { logs } from '../../support'
import { describeRoutes, describeRoutesOnBoth } from '../routes'
import { receive, serve, serveInVue2 } from '../serve'
import { enter, fire, showInVue2 } from '../support'

const MARKUP = '"><img id="injected">'

customElements.define(
  'x-meter',
  class extends HTMLElement {
    level = 0
  },
)

describeRoutesOnBoth("an element's props", ({ api, nextTick, ref, route, show }) => {
  const served = async (...args) => receive(await serve(api, route(...args)))
  const STYLED = {
    id: 'a',
    class: ['b', { c: true }],
    style: [{ top: 0 }, 'left: 1px'],
    'aria-busy': false,
    title: null,
  }
  const STYLED_MARKUP = '<div><b aria-busy="false" class="b c" id="a" style="top: 0px; left: 1px;"></b></div>'

  test('become attributes, one class and one style', () =>
    expect(show(route('b', STYLED)).markup()).toBe(STYLED_MARKUP))

  test('become the same on a server', async () => expect((await served('b', STYLED)).markup()).toBe(STYLED_MARKUP))

  test('come and go, and the element stays', async () => {
    const props = ref({})
    const { find, markup } = show(route('input', () => ({ ...props.value })))
    const input = find('input')
    for (props.value of [{ id: 'a', class: 'b', style: 'top: 0', disabled: true }, {}]) await nextTick()
    expect([find('input'), markup()]).toEqual([input, '<div><input></div>'])
  })

  test('a listener is called once, and is that of the last render', async () => {
    const [word, heard] = [ref('old'), []]
    const listenerFor = (each) => ({ onClick: () => heard.push(each) })
    const { find } = show(route('b', () => listenerFor(word.value)))
    word.value = 'new'
    await nextTick()
    fire(find('b'), 'click')
    expect(heard).toEqual(['new'])
  })

  test('a listener with Once hears the first event only', () => {
    const onClickOnce = jest.fn()
    const { find } = show(route('b', { onClickOnce }))
    for (const type of ['click', 'click']) fire(find('b'), type)
    expect(onClickOnce).toHaveBeenCalledTimes(1)
  })

  test('a value is a property', async () => {
    const value = ref('a')
    const { find } = show(route('input', () => ({ value: value.value })))
    enter(find('input'), 'typed')
    value.value = 'b'
    await nextTick()
    expect(find('input').value).toBe('b')
  })

  test("a primitive reaches a custom element's property", () => {
    const { find } = show(
      route('x-meter', { level: 2 }),
      (app) => (app.config.compilerOptions.isCustomElement = (tag) => tag === 'x-meter'),
    )
    expect([find('x-meter').level, find('x-meter').hasAttribute('level')]).toEqual([2, false])
  })

  test('text under onClick becomes no inline handler', () => {
    expect(show(route('b', { onClick: 'alert(1)' })).markup()).toBe('<div><b></b></div>')
    logs.length = 0
  })

  test('a server writes no listener, be it text or a function', async () => {
    expect((await served('b', { onClick: 'alert(1)', onFocus() {} })).markup()).toBe('<div><b></b></div>')
  })

  test('ref_key and ref_for become no attributes', async () => {
    const props = { ref_key: 'a', ref_for: true }
    expect(show(route('b', props)).markup() + (await served('b', props)).markup()).toBe('<div><b></b></div>'.repeat(2))
  })

  test.each([
    ['the value of an attribute', 'b', { title: MARKUP }],
    ['a class', 'b', { class: MARKUP }],
    ['a style', 'b', { style: { color: MARKUP } }],
    ['the name of a style', 'b', { style: { [MARKUP]: 'red' } }],
    ['the name of an attribute', 'b', { [`a${MARKUP}`]: 'a' }],
    ['a name that starts with ^', 'b', { [`^a${MARKUP}`]: 'a' }],
    ['a name that starts with .data-', 'b', { [`.data-${MARKUP}`]: 'a' }],
    ["the name of a custom element's prop", 'x-meter', { [`data-${MARKUP}`]: {} }],
    ['textContent', 'b', { textContent: MARKUP }],
    ['the value of a textarea', 'textarea', { value: `</textarea>${MARKUP}` }],
  ])('on a server, markup in %s stays text', async (_, tag, props) => {
    const { findAll } = await served(tag, props)
    expect(findAll('*').map((element) => element.localName)).toEqual(['div', tag])
    // Vue 3.5 reports the names that it drops.
    logs.length = 0
  })
})

describeRoutesOnBoth("a component's props", ({ defineComponent, h, route, show, useModel }) => {
  test('are sorted into props, events and attributes', () => {
    const onMyPick = jest.fn()
    const Child = defineComponent(
      (props, { emit }) =>
        () =>
          h('b', { onClick: () => emit('my-pick') }, props.myText),
      { props: ['myText'], emits: ['my-pick'] },
    )
    const { find, markup } = show(route(Child, { 'my-text': 'a', id: 'b', onMyPick }))
    fire(find('b'), 'click')
    expect(markup()).toBe('<div><b id="b">a</b></div>')
    expect(onMyPick).toHaveBeenCalledTimes(1)
  })

  test('hyphenated modifiers apply to a model', () => {
    const heard = jest.fn()
    const Child = defineComponent({
      props: ['myText', 'myTextModifiers'],
      emits: ['update:myText'],
      setup(props) {
        const model = useModel(props, 'myText')
        return () => h('b', { onClick: () => (model.value = ' a ') })
      },
    })
    fire(
      show(route(Child, { 'my-text': '', 'my-textModifiers': { trim: true }, 'onUpdate:myText': heard })).find('b'),
      'click',
    )
    expect(heard.mock.calls).toEqual([['a']])
  })
})

const OldInput = { props: ['value'], template: `<input :value="value" @input="$emit('input', $event.target.value)">` }

describeRoutes("a Vue 2 component's props, passed", ours, ({ nextTick, ref, route, show }) => {
  test('modelValue and its listener are its v-model', async () => {
    const [text, heard] = [ref('a'), jest.fn()]
    const { find } = show(route(OldInput, () => ({ modelValue: text.value, 'onUpdate:modelValue': heard })))
    text.value = 'b'
    await nextTick()
    enter(find('input'), `${find('input').value}c`)
    expect(heard.mock.calls).toEqual([['bc']])
  })

  test('a listener hears its event once', () => {
    const onInput = jest.fn()
    enter(show(route(OldInput, { onInput })).find('input'), 'a')
    expect(onInput.mock.calls).toEqual([['a']])
  })

  test('text under onClick becomes no inline handler', () => {
    expect(show(route(OldInput, { onClick: 'alert(1)' })).markup()).toBe('<div><input></div>')
  })
})

describe("v-bind of an object in a Vue 2 component's template", () => {
  const options = (tag, bound) => ({
    components: { OldInput },
    data: { bound },
    template: `<div><p><${tag} v-bind="bound"/></p></div>`,
  })

  test('gives a Vue 2 component its v-model', () => {
    const heard = jest.fn()
    const { find } = showInVue2(options('old-input', { modelValue: 'a', 'onUpdate:modelValue': heard }))
    enter(find('input'), `${find('input').value}b`)
    expect(heard.mock.calls).toEqual([['ab']])
  })

  test('makes no inline handler of text', () => {
    expect(showInVue2(options('b', { onClick: 'alert(1)' })).find('b').attributes).toHaveLength(0)
  })

  test('makes no inline handler of text on a server', async () => {
    expect(await serveInVue2(options('b', { onClick: 'alert(1)' }))).not.toContain('alert')
  })

  test('makes no inline handler of text that it gives to a component', () => {
    expect(
      showInVue2(options('old-input', { onClick: 'alert(1)' }))
        .find('input')
        .hasAttribute('onclick'),
    ).toBe(false)
  })
})
