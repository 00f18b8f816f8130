import { describeOnBoth, enter, fire, showInVue2 } from '../support'
import { receive, serve, serveAndHydrate } from '../serve'
import * as ours from 'vue2-composition/v3'

const typedIn = ({ findAll }) => findAll('input').map((input) => input.value)

describeOnBoth('lists among children', ({ defineComponent, Fragment, h, nextTick, ref, show }) => {
  const itemsOf = (ids) => Array.from(ids, (id) => h('i', { key: id }, id))

  test.each([
    ['arrays', (a, b) => h('p', [itemsOf(a), itemsOf(b)])],
    ['fragments', (a, b) => h('p', [h(Fragment, itemsOf(a)), h(Fragment, itemsOf(b))])],
    ['roots', (a, b) => [itemsOf(a), itemsOf(b)]],
  ])('two %s may share keys', async (_, render) => {
    const lists = ref(['ab', 'ab'])
    const { text } = show(() => render(...lists.value))
    const seen = []
    for (lists.value of [
      ['b', 'bac'],
      ['cab', 'a'],
    ])
      seen.push(await nextTick().then(text))
    expect(seen).toEqual(['bbac', 'caba'])
  })

  test('two slots may share keys', async () => {
    const ids = ref('ab')
    const Box = defineComponent(
      (_, { slots }) =>
        () =>
          h('p', [slots.a(), slots.b()]),
    )
    const { text } = show(() => h(Box, null, { a: () => itemsOf(ids.value), b: () => itemsOf(ids.value) }))
    ids.value = 'bca'
    await nextTick()
    expect(text()).toBe('bcabca')
  })

  test('one that grows leaves the input after it alone', async () => {
    const ids = ref('a')
    const view = show(() => h('p', [Array.from(ids.value, () => h('input')), h('input')]))
    enter(view.findAll('input')[1], 'typed')
    ids.value = 'ab'
    await nextTick()
    expect(typedIn(view)).toEqual(['', '', 'typed'])
  })

  test('an item that moves to another list is made anew', async () => {
    const isLeft = ref(true)
    const listIf = (isThere) => (isThere ? [h('input', { key: 'a' })] : [])
    const view = show(() => h('p', [listIf(isLeft.value), listIf(!isLeft.value)]))
    enter(view.find('input'), 'typed')
    isLeft.value = false
    await nextTick()
    expect(typedIn(view)).toEqual([''])
  })

  test('children change between text, a list, HTML and nothing', async () => {
    const contents = [[null, 'a'], [null, [h('b', 'b'), 'c']], [{ innerHTML: '<i>d</i>' }], [null, ['e']], [null]]
    const index = ref(0)
    const { html } = show(() => h('p', { id: null, ...contents[index.value][0] }, contents[index.value][1]))
    const seen = []
    for (index.value of [1, 2, 3, 4]) seen.push(await nextTick().then(html))
    expect(seen).toEqual(['<p><b>b</b>c</p>', '<p><i>d</i></p>', '<p>e</p>', '<p></p>'])
  })
})

describeOnBoth('a vnode that is kept', ({ defineComponent, h, nextTick, ref, show }) => {
  const Button = defineComponent(
    (_, { emit }) =>
      () =>
        h('b', { onClick: () => emit('click') }),
    { emits: ['click'] },
  )

  describe.each([
    ['an element', 'b'],
    ['a component', Button],
  ])('of %s', (_, type) => {
    test.each([
      ['a child', (node) => h('p', [node])],
      ['the root', (node) => node],
    ])('has its own listener when it is shown again as %s', async (_, place) => {
      const [name, log, nodes] = [ref('save'), [], {}]
      const { find } = show(() => {
        const own = name.value
        return place((nodes[own] ||= h(type, { onClick: () => log.push(own) })))
      })
      for (name.value of ['delete', 'save']) await nextTick().then(() => fire(find('b'), 'click'))
      expect(log).toEqual(['delete', 'save'])
    })

    test('may stand in two places', () => {
      const onClick = jest.fn()
      const { findAll } = show(() => h('p', Array(2).fill(h(type, { onClick }))))
      findAll('b').forEach((element) => fire(element, 'click'))
      expect(onClick).toHaveBeenCalledTimes(2)
    })
  })

  test('shows what was written to its props before it was mounted', () => {
    const { markup } = show(() => {
      const node = h('b', { id: 'a' })
      node.props.id = 'b'
      return h('p', [node])
    })
    expect(markup()).toBe('<p><b id="b"></b></p>')
  })
})

describeOnBoth('h of a vnode, with children', ({ defineComponent, Fragment, h, show }) => {
  const Box = defineComponent(
    (_, { slots }) =>
      () =>
        h('b', slots.default()),
  )

  test.each([
    ['an element', () => h(h('b', 'old'), null, 'new'), '<b>new</b>'],
    [
      'a component',
      () =>
        h(
          h(Box, () => 'old'),
          null,
          () => 'new',
        ),
      '<b>new</b>',
    ],
    ['a fragment', () => h(h(Fragment, ['old']), null, ['new']), 'new'],
  ])('replaces those of %s', (_, render, html) => expect(show(render).html()).toBe(html))
})

describeOnBoth('text on a server', (api) => {
  const { defineComponent, h, nextTick, ref, Text } = api
  const MARKUP = '<img>&amp;'

  test.each([
    ['a child', () => h('p', MARKUP)],
    ['one of a list', () => h('p', [[MARKUP], h('br')])],
    ['a Text vnode', () => h('p', [h(Text, MARKUP)])],
    ['one of several roots', () => h('p', [h(() => [MARKUP, h('br')])])],
    [
      "a slot's content",
      () =>
        h('p', [
          h(
            defineComponent(
              (_, { slots }) =>
                () =>
                  slots.default(),
            ),
            () => MARKUP,
          ),
        ]),
    ],
  ])('stays text as %s', async (_, render) => expect(receive(await serve(api, render)).text()).toBe(MARKUP))

  test('adjacent and empty texts hydrate', async () => {
    const word = ref('')
    const { text, lostElements } = await serveAndHydrate(api, () => h('p', ['a', 'b', h('br'), word.value, h('br')]))
    word.value = 'c'
    await nextTick()
    expect([text(), lostElements()]).toEqual(['abc', []])
  })
})

test("a slot function's vnodes are those that a Vue 2 component renders", () => {
  const Old = { template: '<p><slot/></p>' }
  const { vm, find } = showInVue2({ render: () => ours.h(Old, { ref: 'old' }, () => [ours.h('b')]) })
  expect(vm.$refs.old.$slots.default[0].elm).toBe(find('b'))
})

test('a slot function with rest parameters gets the props of a Vue 2 component', () => {
  const Old = { template: '<p><slot :row="{ id: 1 }"/></p>' }
  expect(showInVue2({ render: () => ours.h(Old, null, (...args) => args[0].row.id) }).text()).toBe('1')
})
