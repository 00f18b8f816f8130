import { describeOnBoth, enter, fire } from '../support'

describeOnBoth('a function component', ({ defineComponent, h, nextTick, ref, show }) => {
  test('at the root, gets what falls through', () => {
    const onClick = jest.fn()
    const Inner = (props) => h('b', props.title)
    const { find, markup } = show(() =>
      h(
        defineComponent(() => () => h(Inner)),
        { class: 'a', title: 'b', onClick },
      ),
    )
    fire(find('b'), 'click')
    expect([markup(), onClick.mock.calls.length]).toEqual(['<b class="a">b</b>', 1])
  })

  test("an outer ref and its root's own both get the element", () => {
    const [outer, inner] = [ref(), ref()]
    const Bold = () => h('b', { ref: inner })
    const { find } = show(() => h(Bold, { ref: outer }))
    expect([outer.value, inner.value]).toEqual([find('b'), find('b')])
  })

  test("an outer key leaves its root's own in force", async () => {
    const key = ref(1)
    const Field = () => h('input', { key: key.value })
    const { find } = show(() => h('p', [h(Field, { key: 'outer' })]))
    enter(find('input'), 'typed')
    key.value++
    await nextTick()
    expect(find('input').value).toBe('')
  })

  test('emits to a listener with Once the first time only', () => {
    const onPickOnce = jest.fn()
    const Button = Object.assign((_, { emit }) => h('b', { onClick: () => emit('pick') }), { emits: ['pick'] })
    const { find } = show(() => h(Button, { onPickOnce }))
    for (const type of ['click', 'click']) fire(find('b'), type)
    expect(onPickOnce).toHaveBeenCalledTimes(1)
  })

  test('renders again when the state that it read changes', async () => {
    const n = ref(1)
    const Count = () => n.value
    const { text } = show(() => h('p', [h(Count)]))
    n.value++
    await nextTick()
    expect(text()).toBe('2')
  })
})
