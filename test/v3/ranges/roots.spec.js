import Vue from 'vue'
import { collectErrors, countSurvivors, expectWarnings, fail } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { enter, fire, makeContainer, passFrames, showInVue2 } from '../support'

const TAKES_ID = { script: 'defineProps(["id"])' }

/** These hold under a parent of either kind. `parent` mounts a template that has these components and this state. */
function testUnderParent({ component, nextTick, reactive, ref, onMounted, onUnmounted }, parent) {
  const pair = () => component('<dt>{{ id }}</dt><dd><input :id></dd>', {}, TAKES_ID)

  test('have no element around them', () => {
    const { html } = parent('<dl>a<Pair id="b"/>c</dl>', { Pair: pair() })
    expect(html()).toBe('<dl>a<dt>b</dt><dd><input id="b"></dd>c</dl>')
  })

  test('come and go between their siblings', async () => {
    const state = reactive({ isOn: false })
    const { text, find } = parent('<dl><b>a</b><Pair v-if="state.isOn" id="b"/><b>c</b></dl>', { Pair: pair() }, state)
    const count = find('dl').childNodes.length
    state.isOn = true
    await nextTick()
    expect(text()).toBe('abc')
    state.isOn = false
    await nextTick()
    expect(find('dl').childNodes).toHaveLength(count)
  })

  test('let a sibling arrive right after them', async () => {
    const state = reactive({ ids: [] })
    const template = '<dl><Pair id="a"/><b v-for="id in state.ids" :key="id">{{ id }}</b></dl>'
    const { text } = parent(template, { Pair: pair() }, state)
    state.ids.push('b')
    await nextTick()
    expect(text()).toBe('ab')
  })

  test.each(['cba', 'bca', 'cab', 'xbya', 'c', ''])('move as one when a keyed list becomes "%s"', async (order) => {
    const state = reactive({ ids: 'abc' })
    const template = '<dl>(<Pair v-for="id in state.ids" :key="id" :id="id"/>)</dl>'
    const { findAll, text } = parent(template, { Pair: pair() }, state)
    findAll('input').forEach((input) => enter(input, input.id))
    state.ids = order
    await nextTick()
    expect(text()).toBe(`(${order})`)
    expect(
      findAll('dt + dd > input')
        .map((input) => input.value || '-')
        .join(''),
    ).toBe(order.replace(/[xy]/g, '-'))
  })

  test('keep the focus while others move around them', async () => {
    const state = reactive({ ids: 'abcd' })
    const { find } = parent('<dl><Pair v-for="id in state.ids" :key="id" :id="id"/></dl>', { Pair: pair() }, state)
    find('#b').focus()
    state.ids = 'dbca'
    await nextTick()
    expect(document.activeElement).toBe(find('#b'))
  })

  test('may be the rows of a table', async () => {
    const state = reactive({ ids: 'ab' })
    const Rows = component('<tr><th>{{ id }}</th></tr><tr><td>-</td></tr>', {}, TAKES_ID)
    const template = '<table><tbody><Rows v-for="id in state.ids" :key="id" :id="id"/></tbody></table>'
    const { find } = parent(template, { Rows }, state)
    state.ids = 'ba'
    await nextTick()
    expect(Array.from(find('tbody').rows, (row) => row.textContent)).toEqual(['b', '-', 'a', '-'])
  })

  test('grow from none and shrink again, in their place', async () => {
    const count = ref(0)
    const { text } = parent('<p>(<Many/>)</p>', { Many: component('<b v-for="n in count">{{ n }}</b>', { count }) })
    count.value = 2
    await nextTick()
    expect(text()).toBe('(12)')
    count.value = 0
    await nextTick()
    expect(text()).toBe('()')
  })

  test('alternate with one root, and with none', async () => {
    const n = ref(2)
    const Shifting = component('<template v-if="n === 2"><b>a</b><b>b</b></template><i v-else-if="n">c</i>', { n })
    const { text } = parent('<p>(<Shifting/>)</p>', { Shifting })
    const seen = []
    for (n.value of [1, 2, 0, 2]) seen.push(await nextTick().then(text))
    expect(seen).toEqual(['(c)', '(ab)', '()', '(ab)'])
  })

  test('move with a component of which they are the root', async () => {
    const state = reactive({ ids: 'ab' })
    const Inner = component('<Pair :id/>,<Pair :id="id + id"/>', { Pair: pair() }, TAKES_ID)
    const Outer = component('<Inner :id/>', { Inner }, TAKES_ID)
    const { text } = parent('<dl><Outer v-for="id in state.ids" :key="id" :id="id"/></dl>', { Outer }, state)
    state.ids = 'ba'
    await nextTick()
    expect(text()).toBe('b,bba,aa')
  })

  test('are in the page when mounted hooks run', () => {
    const seen = []
    const look = () => onMounted(() => seen.push(document.getElementById('early')?.parentNode.tagName))
    const Probe = component('<i/>', { look }, { script: 'look()' })
    parent('<p><Probe/><Two/></p>', { Probe, Two: component('<b id="early"/><Probe/>', { Probe }) }).container.remove()
    expect(seen).toEqual(['P', 'P'])
  })

  test('leave and return with KeepAlive, and keep their state', async () => {
    const state = reactive({ id: 'a' })
    const template = '<dl>(<KeepAlive><Pair :key="state.id" :id="state.id"/></KeepAlive>)</dl>'
    const { find, text } = parent(template, { Pair: pair() }, state)
    enter(find('input'), 'typed')
    state.id = 'b'
    await nextTick()
    expect(text()).toBe('(b)')
    state.id = 'a'
    await nextTick()
    expect([text(), find('input').value]).toEqual(['(a)', 'typed'])
  })

  test('may change while KeepAlive hides them', async () => {
    const [state, count] = [reactive({ isOn: true }), ref(1)]
    const Many = component('<b v-for="n in count">{{ n }}</b>', { count })
    const { text } = parent('<p>(<KeepAlive><Many v-if="state.isOn"/></KeepAlive>)</p>', { Many }, state)
    state.isOn = false
    await nextTick()
    count.value = 3
    await nextTick()
    expect(text()).toBe('()')
    state.isOn = true
    await nextTick()
    expect(text()).toBe('(123)')
  })

  test('stay while an element around them leaves with a transition', async () => {
    const state = reactive({ isOn: true, leave: (_element, done) => (state.finish = done) })
    const template =
      '<div><Transition @leave="state.leave"><dl v-if="state.isOn"><Pair id="a"/></dl></Transition></div>'
    const { text } = parent(template, { Pair: pair() }, state)
    state.isOn = false
    await passFrames()
    expect(text()).toBe('a')
    state.finish()
    expect(text()).toBe('')
  })

  test('unmount the components among them, once', async () => {
    const [state, unmounted] = [reactive({ isOn: true }), jest.fn()]
    const Probe = component('<i/>', { unmounted, onUnmounted }, { script: 'onUnmounted(unmounted)' })
    parent(
      '<div><p v-if="state.isOn"><Two/></p></div>',
      { Two: component('<Probe/><b><Probe/></b>', { Probe }) },
      state,
    )
    state.isOn = false
    await nextTick()
    expect(unmounted).toHaveBeenCalledTimes(2)
  })
}

describeCompiled('several roots in a compiled template', (tools) => {
  testUnderParent(tools, (template, components, state) => tools.page(template, { ...components, state }))
})

describeCompiledOnOurs('several roots in a Vue 2 template', (tools) => {
  testUnderParent(tools, (template, components, state) => showInVue2({ template, components, data: { state } }))
})

describeCompiled('several roots', ({ component, h, nextTick, page, ref, show }) => {
  test("may be an app's own, which leaves nothing when it unmounts", async () => {
    const count = ref(1)
    const { app, container, text } = page('<b v-for="n in count">{{ n }}</b>!', { count })
    count.value++
    await nextTick()
    expect(text()).toBe('12!')
    app.unmount()
    expect(container.childNodes).toHaveLength(0)
  })

  test('a list from h keeps its one element when a second joins it', async () => {
    const ids = ref(['b'])
    const List = () => ids.value.map((id) => h('input', { key: id, id }))
    const { find, findAll } = show(() => h('p', [h(List), h('br')]))
    enter(find('input'), 'typed')
    ids.value = ['a', 'b', 'c']
    await nextTick()
    expect(findAll('p > *').map((element) => element.value)).toEqual(['', 'typed', '', undefined])
  })

  test('a comment beside one root does not make two', () => {
    const Child = component('<!-- note --><b v-if="true"/>')
    expect(page('<Child class="a"/>', { Child }).markup()).toBe('<b class="a"></b>')
  })

  test('take attributes where they bind $attrs', () => {
    const heard = jest.fn()
    const { find, markup } = page('<Two class="a" @click="heard"/>', {
      heard,
      Two: component('<i/><b v-bind="$attrs"/>'),
    })
    fire(find('b'), 'click')
    expect(markup()).toBe('<i></i><b class="a"></b>')
    expect(heard).toHaveBeenCalledTimes(1)
  })

  test('warn of attributes that reach none of them', () => {
    expect(page('<Two class="a"/>', { Two: component('<i/><b/>') }).markup()).toBe('<i></i><b></b>')
    expectWarnings(/Extraneous non-props attributes \(class\)/)
  })

  test('$el is a node in their parent', () => {
    const two = ref()
    const { find } = page('<p><Two ref="two"/></p>', { two, Two: component('<i/><b/>') })
    expect(two.value.$el.parentNode).toBe(find('p'))
  })
})

describeCompiledOnOurs('several roots, where Vue 2 differs', ({ component, nextTick, ref }) => {
  const inVue2 = (template, data = {}) =>
    showInVue2({ template, data, components: { Two: component('<i>a</i><b>b</b>') } })

  test.each([
    ['a class', '<p><two class="a"/></p>', /\(class\).*several roots.*Wrap the roots/],
    ['v-show', '<p><two v-show="false"/></p>', /v-show.*several roots.*Wrap the roots/],
    ['a <transition>', '<p><transition><two/></transition></p>', /<transition>.*several roots.*Wrap the roots/],
    [
      'a <transition-group>',
      '<transition-group><two key="a"/></transition-group>',
      /<transition-group>.*Wrap the roots/,
    ],
  ])('%s on them warns with the remedy, and they still show', (_, template, warning) => {
    expect(inVue2(template).text()).toBe('ab')
    expectWarnings(warning)
  })

  test('they may be the root of a Vue 2 root', async () => {
    const { vm, text } = inVue2('<two v-if="isOn"/><p v-else>c</p>', { isOn: true })
    const seen = [text()]
    for (vm.isOn of [false, true]) seen.push(await nextTick().then(text))
    expect(seen).toEqual(['ab', 'c', 'ab'])
  })

  test('an instance that is mounted on an element replaces it with them', () => {
    const container = Object.assign(makeContainer(), { innerHTML: '(<p></p>)' })
    new (Vue.extend(component('<i>a</i><b>b</b>')))().$mount(container.querySelector('p'))
    expect(container.textContent).toBe('(ab)')
  })

  test('an error in their render keeps the last roots, and the next render works', async () => {
    const [n, errors] = [ref(1), collectErrors()]
    const Two = component(`<i>{{ n === 2 ? fail('broken') : n }}</i><b/>`, { n, fail })
    const { text } = showInVue2({ components: { Two }, template: '<p><two/></p>' })
    const seen = []
    for (n.value of [2, 3]) seen.push(await nextTick().then(text))
    expect(seen).toEqual(['1', '3'])
    expect(errors).toEqual(['render: broken'])
  })

  test('those that are gone leave no instance and no element in memory', async () => {
    const [weakRefs, target] = [[], makeContainer()]
    const remember = (held) => held && weakRefs.push(new WeakRef(held))
    const Two = component('<i :ref="remember"/><Teleport :to="target"><b :ref="remember"/></Teleport>', {
      remember,
      target,
    })
    const Watched = {
      ...Two,
      mixins: [
        {
          created() {
            remember(this)
          },
        },
      ],
    }
    const { vm } = showInVue2({
      components: { Watched },
      data: { ids: [] },
      template: '<p><watched v-for="id in ids" :key="id"/></p>',
    })
    for (vm.ids of [
      [1, 2],
      [2, 3],
    ])
      await nextTick()
    const earlier = weakRefs.slice()
    vm.ids = [4]
    expect(earlier.length).toBeGreaterThanOrEqual(9)
    expect(await countSurvivors(earlier)).toBe(0)
  })
})
