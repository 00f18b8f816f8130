import * as api from 'vue2-composition/v3'
import { devTest } from '../../support'
import { describeOnBoth, show } from '../support'

describeOnBoth('the watch option', ({ defineComponent, h, nextTick, show }) => {
  const watching = (n) =>
    show(
      defineComponent({
        data: () => ({ n: 0 }),
        watch: { n },
        render() {
          return h('b', this.n)
        },
      }),
    )

  test('with once, calls back once', async () => {
    const handler = jest.fn()
    const { vm } = watching({ handler, once: true })
    for (vm.n of [1, 2]) await nextTick()
    expect(handler).toHaveBeenCalledTimes(1)
  })

  test('with once and immediate, calls back only at the start', async () => {
    const handler = jest.fn()
    watching({ handler, once: true, immediate: true }).vm.n++
    await nextTick()
    expect(handler.mock.calls.map(([value]) => value)).toEqual([0])
  })

  test('with flush sync, calls back at once', () => {
    const handler = jest.fn()
    watching({ handler, flush: 'sync' }).vm.n++
    expect(handler).toHaveBeenCalledTimes(1)
  })

  test('with flush post, finds the page up to date', async () => {
    const seen = []
    watching({
      flush: 'post',
      handler(value, old) {
        seen.push(this.$el.textContent, value, old)
      },
    }).vm.n++
    await nextTick()
    expect(seen).toEqual(['1', 1, 0])
  })

  test('passes onCleanup, which runs before the next call and at the end', async () => {
    const cleaned = []
    const { vm, app } = watching((value, _, onCleanup) => onCleanup(() => cleaned.push(value)))
    for (vm.n of [1, 2]) await nextTick()
    expect(cleaned).toEqual([1])
    app.unmount()
    expect(cleaned).toEqual([1, 2])
  })
})

describeOnBoth('other options and methods', ({ defineComponent, h, nextTick, ref, show }) => {
  test('the expose option adds to what setup exposes', () => {
    const child = ref()
    const Child = defineComponent({
      expose: ['b'],
      data: () => ({ b: 2, c: 3 }),
      setup: (_, { expose }) => expose({ a: 1 }),
      render: () => null,
    })
    show(() => h(Child, { ref: child }))
    expect([child.value.a, child.value.b, child.value.c]).toEqual([1, 2, undefined])
  })

  devTest('renderTriggered hears of the write', async () => {
    const [n, renderTriggered] = [ref(0), jest.fn()]
    show(defineComponent({ renderTriggered, render: () => h('b', n.value) }))
    n.value++
    await nextTick()
    expect(renderTriggered.mock.calls).toMatchObject([[{ type: 'set', key: 'value' }]])
  })

  test('$nextTick with a callback gives a promise of its result', async () => {
    const { vm } = show(defineComponent({ data: () => ({ n: 1 }), render: () => null }))
    expect(
      await vm.$nextTick(function () {
        return this.n
      }),
    ).toBe(1)
  })
})

describeOnBoth('declarations that Vue 2 would warn of', ({ defineComponent, h, show }) => {
  test('props may be named class and style', () => {
    const Child = defineComponent((props) => () => h('b', props.class + props.style.top), { props: ['class', 'style'] })
    expect(show(() => h(Child, { class: 'a', style: { top: 1 } })).markup()).toBe('<b>a1</b>')
  })

  test('a component may be named Switch', () => {
    const Switch = defineComponent({ name: 'Switch', render: () => h('b') })
    expect(show(() => h(Switch)).html()).toBe('<b></b>')
  })

  test('an element is an Object', () => {
    const Child = defineComponent((props) => () => props.anchor.tagName, { props: { anchor: Object } })
    expect(show(() => h(Child, { anchor: document.body })).text()).toBe('BODY')
  })
})

describeOnBoth('extends', ({ defineComponent, show }) => {
  test("a component's setup takes the place of that of a compiled base", () => {
    const setup = jest.fn(() => ({ a: 'a', b: 'base' }))
    const Base = defineComponent({ setup, render: (vm, _cache, _props, state) => vm.a + state.b })
    const Heir = defineComponent({ extends: Base, setup: () => ({ ...Base.setup(), b: 'b' }) })
    expect(show(Heir).text()).toBe('ab')
    expect(setup).toHaveBeenCalledTimes(1)
  })
})

test('the setup of a hand-written base runs too, as with vca', () => {
  const Base = api.defineComponent({ setup: () => ({ a: 'a', b: 'base' }), render: (vm) => vm.a + vm.b })
  const Heir = api.defineComponent({ extends: Base, setup: () => ({ b: 'b' }) })
  expect(show(api, Heir).text()).toBe('ab')
})
