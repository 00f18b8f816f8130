import { getCurrentInstance, getCurrentScope, h, nextTick, onMounted, ref } from 'vue2-composition'
import { inSetup, render } from '../support'

describe('getCurrentInstance', () => {
  test('gives one object in setup, in onX hooks and in the render', () => {
    const seen = []
    const look = () => seen.push(getCurrentInstance())
    render({
      setup() {
        look()
        onMounted(look)
        return () => h('p', look())
      },
    })
    expect(seen).toHaveLength(3)
    expect(new Set(seen).size).toBe(1)
  })

  test('works in the render of a component without setup', () => {
    let instance
    const vm = render({ render: (h) => h('p', (instance = getCurrentInstance()).uid) })
    expect(instance.proxy).toBe(vm)
  })

  test.each(['beforeCreate', 'data', 'created', 'beforeMount', 'mounted'])('is null in the %s option', (option) => {
    let instance
    const look = () => {
      instance = getCurrentInstance()
      return {}
    }
    render({ setup() {}, [option]: look, template: '<p />' })
    expect(instance).toBe(null)
  })

  test('is null outside components', () => {
    expect(getCurrentInstance()).toBe(null)
  })

  test('is the outer component again after setup has made another', () => {
    const [before, after] = inSetup(() => [getCurrentInstance(), inSetup(() => true) && getCurrentInstance()])
    expect(after).toBe(before)
  })
})

describe('the instance', () => {
  function renderChild() {
    const isShown = ref(true)
    const made = { isShown, n: ref(1), onUpdate: jest.fn() }
    const Child = {
      props: ['id'],
      data: () => ({ own: 1 }),
      setup(_, context) {
        Object.assign(made, { instance: getCurrentInstance(), context, scope: getCurrentScope() })
        made.wasMounted = made.instance.isMounted
        return { n: made.n }
      },
      updated: made.onUpdate,
      template: '<i />',
    }
    made.root = render({
      components: { Child },
      setup: () => ({ isShown, self: getCurrentInstance() }),
      template: '<keep-alive><Child v-if="isShown" id="1" title="a">text</Child></keep-alive>',
    })
    return { ...made, vm: made.instance.proxy }
  }

  test.each(
    Object.entries({
      uid: '_uid',
      type: '$options',
      data: '$data',
      props: '$props',
      attrs: '$attrs',
      refs: '$refs',
      slots: '$slots',
      vnode: '$vnode',
      emitted: '_events',
    }),
  )('has %s, which is the current %s', async (field, vmField) => {
    const { instance, vm, root } = renderChild()
    expect(instance[field]).toBe(vm[vmField])
    root.$forceUpdate()
    await nextTick()
    expect(instance[field]).toBe(vm[vmField])
  })

  test('has a parent and a root like itself', () => {
    const { instance, root } = renderChild()
    expect(instance.parent).toBe(root.self)
    expect(instance.root).toBe(root.self)
    expect(root.self.parent).toBe(null)
  })

  test('has the context, scope and result of setup', () => {
    const { instance, context, scope, n } = renderChild()
    expect(instance.setupContext).toBe(context)
    expect(instance.scope).toBe(scope)
    expect(instance.setupState.n).toBe(n)
  })

  test('has the props of setup where none is declared', () => {
    expect(inSetup(() => getCurrentInstance().props)).toEqual({})
  })

  test('can emit', () => {
    const [{ instance, vm }, listener] = [renderChild(), jest.fn()]
    vm.$on('go', listener)
    instance.emit('go', 1)
    expect(listener).toHaveBeenCalledWith(1)
  })

  test('can queue a render', async () => {
    const { instance, onUpdate } = renderChild()
    instance.update()
    await nextTick()
    expect(onUpdate).toHaveBeenCalledTimes(1)
  })

  test('says whether it is mounted', () => {
    const { instance, wasMounted } = renderChild()
    expect(wasMounted).toBe(false)
    expect(instance.isMounted).toBe(true)
  })

  test('says whether it is deactivated', async () => {
    const { instance, isShown } = renderChild()
    expect(instance.isDeactivated).toBe(false)
    isShown.value = false
    await nextTick()
    expect(instance.isDeactivated).toBe(true)
  })

  test('says whether it is unmounted', () => {
    const { instance, vm } = renderChild()
    expect(instance.isUnmounted).toBe(false)
    vm.$destroy()
    expect(instance.isUnmounted).toBe(true)
  })

  test('lets a library assign one of its fields', () => {
    const { instance } = renderChild()
    instance.attrs = 'mine'
    expect(instance.attrs).toBe('mine')
  })
})
