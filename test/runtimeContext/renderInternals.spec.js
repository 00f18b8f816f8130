// What the v3 entries assume of Vue 2.6's vnodes. Each test runs on a Vue without the plugin.

import { loadVue, tick } from '../support'

let Vue
beforeEach(() => (Vue = loadVue()))

const noop = () => {}
const h = (...args) => new Vue().$createElement(...args)
const mountChild = (render, options) => new Vue({ render, ...options }).$mount().$children[0]

describe("a component's vnode", () => {
  test('has its props, listeners and children in componentOptions', () => {
    const text = h('i')
    const vnode = h({ props: ['id'] }, { attrs: { id: 1, title: 'a' }, on: { pick: noop } }, [text])
    expect(vnode.componentOptions).toMatchObject({ propsData: { id: 1 }, listeners: { pick: noop }, children: [text] })
    expect(vnode.data.attrs).toEqual({ title: 'a' })
  })

  test('has its native listeners under on', () => {
    expect(h({}, { nativeOn: { click: noop } }).data.on).toEqual({ click: noop })
  })

  test('leads to the options that it was made from', () => {
    const Child = {}
    expect(h(Child).componentOptions.Ctor.extendOptions).toBe(Child)
  })

  test('has the class that _base.extend gives, which is made once', () => {
    const Child = {}
    expect(h(Child).componentOptions.Ctor).toBe(new Vue().$options._base.extend(Child))
  })

  test('is a comment with an asyncFactory while it loads, and that factory then keeps the class', async () => {
    const factory = () => Promise.resolve({ name: 'Lazy', template: '<i />' })
    const vm = new Vue({ render: (h) => h(factory) }).$mount()
    expect(vm._vnode).toMatchObject({ isComment: true, asyncFactory: factory })
    await tick()
    expect(factory.resolved.options.name).toBe('Lazy')
  })
})

describe('an instance', () => {
  test('has the tag and the listeners that its parent used among its options', () => {
    const components = { Child: { template: '<i />' } }
    const { $options } = mountChild((h) => h('child', { on: { pick: noop } }), { components })
    expect($options._componentTag).toBe('child')
    expect(Object.keys($options._parentListeners)).toEqual(['pick'])
  })

  test('is _self to its render', () => {
    const vm = new Vue({
      render(h) {
        return h('p', { key: this._self._uid })
      },
    }).$mount()
    expect(vm._vnode.key).toBe(vm._uid)
  })

  test('has no _vnode before its first render, and then the root of the last', () => {
    const vm = new Vue({ template: '<p />' })
    expect(vm._vnode).toBeNull()
    expect(vm.$mount()._vnode.elm).toBe(vm.$el)
  })

  test('looks _render up on itself, and the render function in its options, at each render', () => {
    const vm = new Vue({ template: '<p />' }).$mount()
    vm._render = jest.fn(vm._render)
    vm.$options.render = (h) => h('b')
    vm._watcher.run()
    expect(vm._render).toHaveBeenCalledTimes(1)
    expect(vm.$el.tagName).toBe('B')
  })

  test('is assigned $attrs after it has the new $vnode, and before the props are read from that', () => {
    const Child = { props: ['id'], template: '<i />' }
    const child = mountChild((h) => h(Child))
    const set = () => (child.$vnode.componentOptions.propsData.id = 'late')
    Object.defineProperty(child, '$attrs', { get: () => ({}), set })
    child.$parent._watcher.run()
    expect(child.id).toBe('late')
  })
})

test.each(['KeepAlive', 'Transition'])('%s is abstract', (name) => {
  expect(Vue.options.components[name].abstract).toBe(true)
})

test("an attached listener is replaced by a function that has the user's in fns", () => {
  const vm = new Vue({ render: (h) => h('p', { on: { click: noop } }) }).$mount()
  expect(vm._vnode.data.on.click.fns).toBe(noop)
})

test.each([
  ['click.capture', '!click'],
  ['click.once', '~click'],
  ['click.passive', '&click'],
  ['click.capture.once.passive', '&~!click'],
])('the listener @%s has the name %s', (written, name) => {
  const vm = new Vue({ template: `<p @${written}="$emit" />` }).$mount()
  expect(Object.keys(vm._vnode.data.on)).toEqual([name])
})

describe('v-bind with an object', () => {
  test('calls _b on the prototype', () => {
    const bind = jest.spyOn(Vue.prototype, '_b')
    new Vue({ template: '<p v-bind="{ id: 1 }" />' }).$mount()
    expect(bind).toHaveBeenCalledWith(expect.any(Object), 'p', { id: 1 }, false)
  })

  test('finds another _b in a functional component', () => {
    const render = jest.fn((h) => h('i'))
    h({ functional: true, render })
    const [, context] = render.mock.calls[0]
    expect(Object.getPrototypeOf(context)).toBe(Vue.FunctionalRenderContext.prototype)
    expect(Object.hasOwn(Vue.FunctionalRenderContext.prototype, '_b')).toBe(true)
  })
})

test('config.isReservedTag tells an element from a component', () => {
  expect(['p', 'svg', 'my-list'].filter(Vue.config.isReservedTag)).toEqual(['p', 'svg'])
})

test('config.mustUseProp takes a tag, a type and a name', () => {
  expect(Vue.config.mustUseProp('input', 'text', 'value')).toBe(true)
  expect(Vue.config.mustUseProp('input', 'button', 'value')).toBe(false)
})

test('util.mergeOptions merges as mixins do', () => {
  const later = () => {}
  expect(Vue.util.mergeOptions({ created: [noop] }, { created: later }).created).toEqual([noop, later])
})
