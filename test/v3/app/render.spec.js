import { describeOnBoth, htmlOf, makeContainer } from '../support'

describeOnBoth(
  'render',
  ({ createApp, createVNode, defineComponent, h, inject, nextTick, onUnmounted, ref, render, Teleport }) => {
    test('shows a vnode at once, after what is there', () => {
      const container = Object.assign(makeContainer(), { textContent: 'own' })
      render(h('b', 'a'), container)
      expect(htmlOf(container)).toBe('own<b>a</b>')
    })

    test('patches the last vnode at once', () => {
      const container = makeContainer()
      render(h('b', 'a'), container)
      const element = container.firstChild
      render(h('b', 'b'), container)
      expect(element.isConnected && element.textContent).toBe('b')
    })

    test('gives a component new props', async () => {
      const [container, Label] = [
        makeContainer(),
        defineComponent((props) => () => h('b', props.text), { props: ['text'] }),
      ]
      render(h(Label, { text: 'a' }), container)
      render(h(Label, { text: 'b' }), container)
      await nextTick()
      expect(container.textContent).toBe('b')
    })

    test.each([
      ['an element', () => h('b')],
      ['several roots', () => [h('b'), h('i')]],
    ])('null unmounts a component of %s, and leaves no node', (_, content) => {
      const [container, unmounted] = [makeContainer(), jest.fn()]
      render(h(defineComponent(() => (onUnmounted(unmounted), content))), container)
      render(null, container)
      expect(unmounted).toHaveBeenCalledTimes(1)
      expect(container.childNodes).toHaveLength(0)
    })

    test('works again after null', () => {
      const container = makeContainer()
      for (const vnode of [null, h('b'), null, h('i')]) render(vnode, container)
      expect(htmlOf(container)).toBe('<i></i>')
    })

    test('a component in a detached element updates, and shows what it exposes', async () => {
      const Message = defineComponent((_, { expose }) => {
        const text = ref('a')
        expose({ text })
        return () => h('b', text.value)
      })
      const [vnode, container] = [createVNode(Message), document.createElement('div')]
      render(vnode, container)
      const page = makeContainer()
      page.appendChild(container.firstElementChild)
      vnode.component.exposed.text.value = 'b'
      await nextTick()
      expect([page.textContent, vnode.el.tagName]).toEqual(['b', 'B'])
    })

    test("appContext gives the vnode an app's provides", () => {
      const [vnode, container] = [
        h(
          defineComponent(() => {
            const word = inject('word')
            return () => word
          }),
        ),
        makeContainer(),
      ]
      vnode.appContext = createApp({}).provide('word', 'a')._context
      render(vnode, container)
      expect(container.textContent).toBe('a')
    })

    test('a Teleport comes and goes with it', () => {
      const [container, to] = [document.createElement('div'), makeContainer()]
      render(h(Teleport, { to }, [h('b', 'a')]), container)
      expect(to.textContent).toBe('a')
      render(null, container)
      expect(to.childNodes).toHaveLength(0)
    })
  },
)
