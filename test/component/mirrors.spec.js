import { computed, h, isReactive, nextTick, ref, useAttrs, useListeners, useSlots, watch } from 'vue2-composition'
import { inSetup, render, textOf } from '../support'

/** Renders a child with this `setup`, to which the parent passes the vnode data that a getter gives. */
const renderChild = (getData, setup, template = '<i />') => {
  const Child = { inheritAttrs: false, setup, template }
  return render({ render: () => h('p', [h(Child, getData())]) })
}

describe('attrs', () => {
  test('is what useAttrs() gives', () => {
    const [fromContext, fromHelper] = inSetup((_, { attrs }) => [attrs, useAttrs()])
    expect(fromHelper).toBe(fromContext)
  })

  test('holds no class, style or listener', () => {
    const vm = renderChild(
      () => ({ attrs: { id: 'a' }, class: 'big', style: { top: 0 }, on: { click() {} } }),
      (_, { attrs }) =>
        () =>
          h('i', Object.keys(attrs).join()),
    )
    expect(textOf(vm)).toBe('id')
  })

  test('gains and loses keys, though it was destructured', async () => {
    const given = ref({ a: '1' })
    const vm = renderChild(
      () => ({ attrs: { ...given.value } }),
      (_, { attrs }) =>
        () =>
          h('i', JSON.stringify(attrs)),
    )
    for (const next of [{}, { b: '2' }]) {
      given.value = next
      await nextTick()
      expect(textOf(vm)).toBe(JSON.stringify(next))
    }
  })

  test('fires a watcher only on a real change', async () => {
    const [title, theme, callback] = [ref('a'), ref('dark'), jest.fn()]
    renderChild(
      () => ({ attrs: { title: title.value }, class: theme.value }),
      (_, { attrs }) => void watch(attrs, callback),
    )
    theme.value = 'light'
    await nextTick()
    expect(callback).not.toHaveBeenCalled()
    title.value = 'b'
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['one attribute', (attrs) => attrs.a, { a: '2' }, '2'],
    ['all of them, when one is new', (attrs) => Object.keys({ ...attrs }).join(), { a: '1', b: '2' }, 'a,b'],
  ])('is followed by a computed over %s', async (_, read, next, expected) => {
    const given = ref({ a: '1' })
    const setup = (_, { attrs }) => ({ shown: computed(() => read(attrs)) })
    const vm = renderChild(() => ({ attrs: given.value }), setup, '<i>{{ shown }}</i>')
    given.value = next
    await nextTick()
    expect(textOf(vm)).toBe(expected)
  })

  test('leaves its values plain', () => {
    const config = {}
    renderChild(
      () => ({ attrs: { config } }),
      () => void useAttrs(),
    )
    expect(isReactive(config)).toBe(false)
  })
})

test("useListeners() keeps one identity, and follows the parent's listeners", async () => {
  const [event, handler] = [ref('open'), jest.fn()]
  let listeners
  renderChild(
    () => ({ on: { [event.value]: handler } }),
    () => void (listeners = useListeners()),
  )
  event.value = 'close'
  await nextTick()
  listeners.close('now')
  expect(Object.keys(listeners)).toEqual(['close'])
  expect(handler).toHaveBeenCalledWith('now')
})

test('attrs, listeners and slots can be passed on whole', async () => {
  const n = ref(1)
  const picks = []
  const Inner = { props: ['label'], template: '<b @click="$emit(`pick`)">{{ label }}<slot name="tail" /></b>' }
  const getData = (now = n.value) => ({
    attrs: { label: now },
    on: { pick: () => picks.push(now) },
    scopedSlots: { tail: () => `-${now}` },
  })
  const vm = renderChild(getData, () => {
    const data = { attrs: useAttrs(), on: useListeners(), scopedSlots: useSlots() }
    return () => h(Inner, data)
  })
  n.value++
  await nextTick()
  vm.$el.firstChild.click()
  expect(textOf(vm)).toBe('2-2')
  expect(picks).toEqual([2])
})
