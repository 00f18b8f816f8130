import * as api from 'vue2-composition/v3'
import * as vue3 from 'vue3'
import { expectWarnings, tick } from '../../support'
import { describeOnBoth, fire, show, showInVue2 } from '../support'

const [first, second] = [() => 1, () => 2]

test.each([
  ['camelize', 'a-long-name'],
  ['capitalize', 'name'],
  ['toHandlerKey', 'click'],
  ['toHandlerKey', ''],
  ['toHandlers', { click: first }],
  ['normalizeClass', ['a', [{ b: 1, c: 0 }], null, ' d ']],
  ['normalizeStyle', ['background: url(data:a;b); /* note */ top: 0', [{ left: 1 }], null]],
  ['normalizeStyle', 'top: 0'],
  ['normalizeProps', { class: ['a'], style: [{ top: 0 }] }],
  ['normalizeProps', null],
  ['mergeProps', { class: 'a', id: 1 }, { class: { b: true }, id: 2 }],
  ['mergeProps', { style: 'top: 0' }, { style: { left: 1 } }],
  ['mergeProps', { onClick: first }, { onClick: second }, { onClick: first }],
  ['mergeProps', { onClick: first }, { onClick: undefined }],
  ['toDisplayString', null],
  ['toDisplayString', 5],
  ['toDisplayString', { list: [1], date: new Date(0), pattern: /a/, symbol: Symbol.iterator.description }],
  ['toDisplayString', new Map([['a', new Set([1])]])],
  ['toDisplayString', { toString: () => 'own' }],
])('%s(%j) gives what Vue 3.5 gives', (name, ...args) => {
  const copy = () => args.map((arg) => (arg?.constructor === Object ? { ...arg } : arg))
  expect(api[name](...copy())).toEqual(vue3[name](...copy()))
})

describeOnBoth('cloneVNode', ({ cloneVNode, defineComponent, Fragment, h, ref, show }) => {
  test('merges props into the copy, and leaves the original', () => {
    const render = () => {
      const original = h('i', { class: 'a', id: 'x', style: { top: '0px' } })
      return h('p', [cloneVNode(original, { class: 'b', id: 'y', style: 'left: 0px' }), original])
    }
    const [copy, original] = show(render).find('p').children
    expect({ id: copy.id, class: copy.className, style: copy.style.cssText }).toEqual({
      id: 'y',
      class: 'a b',
      style: 'top: 0px; left: 0px;',
    })
    expect(original.className).toBe('a')
  })

  test('keeps both listeners', () => {
    const calls = []
    const render = () =>
      cloneVNode(h('p', { onClick: () => calls.push('own') }), { onClick: () => calls.push('added') })
    fire(show(render).find('p'), 'click')
    expect(calls).toEqual(['own', 'added'])
  })

  test("changes a component's props", () => {
    const Label = defineComponent({ props: ['a', 'b'], setup: (props) => () => h('p', props.a + props.b) })
    expect(show(() => cloneVNode(h(Label, { a: 'a', b: 'b' }), { b: 'B' })).html()).toBe('<p>aB</p>')
  })

  test('adds a ref', () => {
    const element = ref()
    const { find } = show(() => cloneVNode(h('p'), { ref: element }))
    expect(element.value).toBe(find('p'))
  })

  test('gives a fragment a key', () => {
    expect(cloneVNode(h(Fragment, [h('i')]), { key: 'k' }).key).toBe('k')
  })
})

test("cloneVNode adds to a vnode from a Vue 2 template's slot", () => {
  const onClick = jest.fn()
  const Trigger = api.defineComponent(
    (_, { slots }) =>
      () =>
        api.cloneVNode(slots.default()[0], { class: 'b', onClick }),
  )
  const { find, html } = showInVue2({ components: { Trigger }, template: '<trigger><p class="a" id="x"/></trigger>' })
  fire(find('p'), 'click')
  expect(html()).toBe('<p id="x" class="a b"></p>')
  expect(onClick).toHaveBeenCalledTimes(1)
})

describeOnBoth('withModifiers', ({ h, show, withKeys, withModifiers }) => {
  function passes(modifiers, init, target = 'p') {
    const handler = jest.fn()
    fire(show(() => h('p', { onClick: withModifiers(handler, modifiers) }, [h('i')])).find(target), 'click', init)
    return handler.mock.calls.length === 1
  }

  test.each([
    [['ctrl'], { ctrlKey: true }, true],
    [['ctrl'], {}, false],
    [['ctrl', 'exact'], { ctrlKey: true, altKey: true }, false],
    [['ctrl', 'exact'], { ctrlKey: true }, true],
    [['right'], { button: 2 }, true],
    [['left'], { button: 1 }, false],
  ])('%j with %j passes: %s', (modifiers, init, expected) => {
    expect(passes(modifiers, init)).toBe(expected)
  })

  test('self ignores a child', () => expect(passes(['self'], {}, 'i')).toBe(false))

  test('stop and prevent act on the event', () => {
    const outer = jest.fn()
    const { find } = show(() =>
      h('p', { onClick: outer }, [h('i', { onClick: withModifiers(() => {}, ['stop', 'prevent']) })]),
    )
    expect(fire(find('i'), 'click').defaultPrevented).toBe(true)
    expect(outer).not.toHaveBeenCalled()
  })

  test('withKeys knows names and aliases', () => {
    const keys = []
    const { find } = show(() => h('p', { onKeyup: withKeys((event) => keys.push(event.key), ['esc', 'page-down']) }))
    for (const key of ['Escape', 'a', 'PageDown']) fire(find('p'), 'keyup', { key })
    expect(keys).toEqual(['Escape', 'PageDown'])
  })
})

describeOnBoth('directives', ({ defineComponent, h, nextTick, ref, resolveDirective, show, vShow, withDirectives }) => {
  const HOOKS = ['created', 'beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']

  test('every hook runs, with the value and the old value', async () => {
    const calls = []
    const record = (hook) => [hook, (_, { value, oldValue }) => calls.push(`${hook} ${value} ${oldValue}`)]
    const directive = Object.fromEntries(HOOKS.map(record))
    const n = ref(1)
    const { app } = show(() => withDirectives(h('p'), [[directive, n.value]]))
    n.value++
    await nextTick()
    app.unmount()
    expect(calls).toEqual([
      'created 1 undefined',
      'beforeMount 1 undefined',
      'mounted 1 undefined',
      'beforeUpdate 2 1',
      'updated 2 1',
      'beforeUnmount 2 1',
      'unmounted 2 1',
    ])
  })

  test('a function gets the attached element, the argument, the modifiers and the vnode', () => {
    let seen
    const directive = (element, { arg, modifiers, instance }, vnode) =>
      (seen = {
        isAttached: element.isConnected,
        arg,
        modifiers,
        isOwnElement: vnode.el === element,
        type: vnode.type,
        owner: instance.$options.name,
      })
    show({ name: 'Owner', render: () => withDirectives(h('p'), [[directive, 1, 'top', { once: true }]]) })
    expect(seen).toEqual({
      isAttached: true,
      arg: 'top',
      modifiers: { once: true },
      isOwnElement: true,
      type: 'p',
      owner: 'Owner',
    })
  })

  test('two directives on one vnode both run', () => {
    const mark = (name) => ({ mounted: (element) => element.classList.add(name) })
    expect(show(() => withDirectives(h('p'), [[mark('a')], [undefined], [mark('b')]])).html()).toBe(
      '<p class="a b"></p>',
    )
  })

  test('a directive stays mounted when a prop such as ariaLabel arrives beside it', async () => {
    const [props, directive] = [ref({}), { mounted: jest.fn() }]
    show(() => withDirectives(h('p', props.value), [[directive]]))
    props.value = { ariaLabel: 'a' }
    await nextTick()
    expect(directive.mounted).toHaveBeenCalledTimes(1)
  })

  test('vShow hides', () => {
    expect(show(() => withDirectives(h('p'), [[vShow, false]])).find('p').style.display).toBe('none')
  })

  const directives = { myText: { mounted: (element, { value }) => (element.textContent = value) } }

  test('a template finds those of the directives option', () => {
    expect(show(defineComponent({ directives, template: `<p v-my-text="'a'"></p>` })).html()).toBe('<p>a</p>')
  })

  test('resolveDirective finds them too', () => {
    const render = () => withDirectives(h('p'), [[resolveDirective('my-text'), 'a']])
    expect(show(defineComponent({ directives, render })).html()).toBe('<p>a</p>')
  })
})

test('withDirectives takes a Vue 2 directive as it is', () => {
  const directive = { inserted: (element, { value }) => (element.id = value) }
  expect(show(api, () => api.withDirectives(api.h('p'), [[directive, 'x']])).html()).toBe('<p id="x"></p>')
})

describeOnBoth('resolving components', ({ h, resolveComponent, resolveDynamicComponent, show }) => {
  const components = { MyText: { render: () => h('i') } }

  test.each(['my-text', 'myText', 'MyText'])('resolveComponent finds %s', (name) => {
    expect(show({ components, render: () => h(resolveComponent(name)) }).html()).toBe('<i></i>')
  })

  test.each([
    ['a name', 'my-text', '<i></i>'],
    ['a tag', 'b', '<b></b>'],
    ['a component', components.MyText, '<i></i>'],
    ['null', null, ''],
  ])('resolveDynamicComponent takes %s', (_, source, html) => {
    expect(show({ components, render: () => h(resolveDynamicComponent(source)) }).html()).toBe(html)
  })
})

test("resolveComponent takes a function in Vue 2's registry for a loader", async () => {
  const components = { Lazy: async () => ({ template: '<i/>' }) }
  const { html } = showInVue2({ components, render: () => api.h('p', [api.h(api.resolveComponent('Lazy'))]) })
  await tick()
  expect(html()).toBe('<p><i></i></p>')
})

test('an unknown name warns, with the remedy', () => {
  show(api, () => api.h('p', [api.resolveComponent('Missing'), api.resolveDirective('missing')]))
  expectWarnings(/resolveComponent\(\) found no "Missing".*app\.component/, /resolveDirective\(\) found no "missing"/)
})

describeOnBoth(
  'built-in components',
  ({ defineComponent, h, KeepAlive, nextTick, ref, show, Transition, TransitionGroup }) => {
    async function enter(wrap) {
      const isShown = ref(false)
      const { find } = show(() => h('div', [wrap(() => isShown.value && h('p', { key: 1 }))]))
      isShown.value = true
      await nextTick()
      return find('p')
    }
    const classesOf = (element) => [...element.classList].sort()

    test("Transition uses Vue 3's class names", async () => {
      expect(classesOf(await enter((slot) => h(Transition, { name: 'fade' }, slot)))).toEqual([
        'fade-enter-active',
        'fade-enter-from',
      ])
    })

    test('Transition takes enterFromClass', async () => {
      expect(classesOf(await enter((slot) => h(Transition, { enterFromClass: 'dim' }, slot)))).toEqual([
        'dim',
        'v-enter-active',
      ])
    })

    test('Transition calls its hooks', async () => {
      const calls = []
      const hooks = { css: false, onBeforeEnter: () => calls.push('before'), onAfterEnter: () => calls.push('after') }
      await enter((slot) => h(Transition, hooks, slot))
      expect(calls).toEqual(['before', 'after'])
    })

    test('TransitionGroup renders its tag, and animates a new item', async () => {
      const item = await enter((slot) => h(TransitionGroup, { tag: 'section' }, slot))
      expect(item.parentNode.tagName).toBe('SECTION')
      expect(classesOf(item)).toEqual(['v-enter-active', 'v-enter-from'])
    })

    test('KeepAlive keeps an instance', async () => {
      let setups = 0
      const Kept = defineComponent(() => (setups++, () => h('i')))
      const Other = defineComponent(() => () => h('b'))
      const isKept = ref(true)
      const { html } = show(() => h(KeepAlive, null, () => h(isKept.value ? Kept : Other, { id: 'x' })))
      for (const next of [false, true]) {
        isKept.value = next
        await nextTick()
      }
      expect({ setups, html: html() }).toEqual({ setups: 1, html: '<i id="x"></i>' })
    })
  },
)

describeOnBoth('a deep directive', ({ h, nextTick, reactive, show, withDirectives }) => {
  test('is updated by a change inside its value', async () => {
    const [value, updated] = [reactive({ inner: { n: 1 } }), jest.fn()]
    const directive = { deep: true, updated }
    show(() => withDirectives(h('p'), [[directive, value]]))
    value.inner.n++
    await nextTick()
    expect(updated).toHaveBeenCalledTimes(1)
  })
})
