import Vue from 'vue'
import * as classic from 'vue2-composition'
import * as api from 'vue2-composition/v3'
import { collectErrors, expectWarnings, fail, tick } from '../support'
import { describeOnBoth, show } from './support'

describeOnBoth('inject', ({ h, inject, provide, show }) => {
  const injecting = (...args) => ({
    setup() {
      provide('key', 'own')
      const found = inject(...args)
      return () => h('p', found)
    },
  })

  test("skips the component's own provide", () => {
    expect(show({ provide: { key: 'parent' }, render: () => h(injecting('key')) }).html()).toBe('<p>parent</p>')
  })

  test("in a root, finds the app's value and not its own", () => {
    expect(show(injecting('key'), (app) => app.provide('key', 'app')).html()).toBe('<p>app</p>')
  })

  test('calls a factory only when asked to', () => {
    expect(show(injecting('key', () => 'made', true)).html()).toBe('<p>made</p>')
  })
})

test('inject warns of a missing key, and of no component', () => {
  show(api, { setup: () => (api.inject('missing'), () => null) })
  expect(api.inject('key', 1)).toBeUndefined()
  expectWarnings(/Injection "missing" not found/, /inject\(\) ran with no active component/)
})

describeOnBoth('the current instance', ({ defineComponent, getCurrentInstance, h, provide, ref, show }) => {
  function mountTree() {
    const found = {}
    const noting = (name, render, options) =>
      defineComponent({
        name,
        ...options,
        setup: (_, context) => ((found[name] = getCurrentInstance()), provide(name, 1), () => render(context)),
      })
    const Leaf = noting('leaf', () => h('i'), { props: ['n'] })
    const Middle = noting('middle', ({ slots }) => h('p', slots.default()))
    const { app, find } = show(noting('root', () => h(Middle, () => h(Leaf, { n: 1, id: 'x' }))))
    return { ...found, app, find }
  }

  test('appContext leads to the app', () => {
    const { leaf, app } = mountTree()
    expect(leaf.appContext.app).toBe(app)
    expect(leaf.appContext.config).toBe(app.config)
  })

  test('proxy.$ leads back', () => {
    const { leaf } = mountTree()
    expect(leaf.proxy.$).toBe(leaf)
  })

  test('vnode.ctx is the owner of a slot, and parent the component that renders it', () => {
    const { leaf, middle, root } = mountTree()
    expect(leaf.vnode.ctx).toBe(root)
    expect(leaf.parent).toBe(middle)
  })

  test('vnode.props is what the parent passed', () => {
    expect(mountTree().leaf.vnode.props).toEqual({ n: 1, id: 'x' })
  })

  test('the root has a vnode with no owner', () => {
    expect(mountTree().root.vnode.ctx).toBe(null)
  })

  test('subTree is the rendered root', () => {
    const { leaf, find } = mountTree()
    expect(leaf.subTree.el).toBe(find('i'))
  })

  test('provides holds its own and those of its ancestors', () => {
    const { middle } = mountTree()
    expect(['root', 'middle', 'leaf'].filter((key) => key in middle.provides && middle.provides[key])).toEqual([
      'root',
      'middle',
    ])
  })

  test('isCE is not true', () => expect(mountTree().leaf.isCE).toBeFalsy())

  test('a template ref to a component that exposes has $', () => {
    const child = ref()
    const Child = defineComponent((_, { expose }) => (expose({ n: 1 }), () => h('i')))
    show(() => h(Child, { ref: child }))
    expect(child.value.$.exposed.n).toBe(1)
  })
})

test('both entries give one instance', () => {
  expect(new Vue({ setup: () => ({ isSame: api.getCurrentInstance() === classic.getCurrentInstance() }) }).isSame).toBe(
    true,
  )
})

test('a tree with no app has an empty one', () => {
  expect(new Vue().$.appContext.config.globalProperties).toEqual({})
})

test('an app may still keep something else in $', () => {
  const Subclass = Vue.extend({})
  Subclass.prototype.$ = 'jQuery'
  expect(new Subclass().$).toBe('jQuery')
})

describeOnBoth('nextTick', ({ h, nextTick, ref, show }) => {
  test('resolves to what its callback returns, after the render', async () => {
    const text = ref('a')
    const { html } = show(() => h('p', text.value))
    text.value = 'b'
    expect(await nextTick(html)).toBe('<p>b</p>')
  })

  test('rejects with what its callback throws', () => expect(nextTick(() => fail('thrown'))).rejects.toThrow('thrown'))
})

describe('error handling for libraries', () => {
  test('callWithErrorHandling returns the result, or reports the error', () => {
    const errors = collectErrors()
    expect(api.callWithErrorHandling((n) => n + 1, null, 'callback', [1])).toBe(2)
    api.callWithErrorHandling(fail, null, 'callback', ['thrown'])
    expect(errors).toEqual(['callback: thrown'])
  })

  test('callWithAsyncErrorHandling reports a rejection to errorCaptured', async () => {
    const errorCaptured = jest.fn(() => false)
    const child = new Vue({ parent: new Vue({ errorCaptured }) })
    api.callWithAsyncErrorHandling([async () => fail('rejected')], child.$, 'callback')
    await tick()
    expect(errorCaptured.mock.calls).toEqual([[new Error('rejected'), child, 'callback']])
  })
})

describeOnBoth("an instance's type", ({ defineComponent, getCurrentInstance, h, show }) => {
  const recording = (types) => ({ setup: () => (types.push(getCurrentInstance().type), () => h('p')) })

  test('is the object that defined the component', () => {
    const types = []
    const Child = defineComponent(recording(types))
    show(() => h(Child))
    expect(types[0]).toBe(Child)
  })

  test('is, for a root, what createApp was given', () => {
    const types = []
    const Root = Object.assign(recording(types), { name: 'Root' })
    show(Root)
    expect(types[0]).toMatchObject({ name: 'Root', setup: Root.setup })
    expect(types[0].components).toBeUndefined()
  })
})

describeOnBoth('the subTree of several roots', ({ defineComponent, h, ref, show, Teleport }) => {
  /** The elements between the two ends of a component's tree. */
  function tagsIn(render) {
    const child = ref()
    const Child = defineComponent({ render })
    show(() => h('p', [h('a'), h(Child, { ref: child }), h('u')]))
    let tree = child.value.$.subTree
    while (tree.component) tree = tree.component.subTree
    const tags = []
    for (let node = tree.el; node !== tree.anchor; node = node.nextSibling) tags.push(node.localName)
    return tags.filter(Boolean)
  }

  test('ends at its anchor', () => {
    expect(tagsIn(() => [h('b'), h('i')])).toEqual(['b', 'i'])
  })

  test('has nothing in its place if it is teleported', () => {
    expect(tagsIn(() => h(Teleport, { to: 'body' }, [h('b')]))).toEqual([])
  })
})

describeOnBoth('instance.render', ({ getCurrentInstance, h, nextTick, ref, show }) => {
  test('gives a render function to a setup that returns bindings', async () => {
    const { vm, html } = show({
      setup() {
        const n = ref(0)
        getCurrentInstance().render = () => h('p', n.value)
        return { n }
      },
    })
    vm.n++
    await nextTick()
    expect(html()).toBe('<p>1</p>')
  })
})
