// Components of Vue 2 in a template that Vue 3 has compiled.
import { times } from '../../support'
import { describeCompiledOnOurs } from '../compile'
import { serveAndHydrate } from '../serve'
import { enter, fire, showInVue2, testAfter260 } from '../support'

const OldInput = { props: ['value'], template: `<input :value="value" @input="$emit('input', $event.target.value)">` }
const OldBox = { template: '<div><slot/></div>' }
const typedIn = ({ findAll }) => findAll('input').map((input) => input.value)

describeCompiledOnOurs('v-model on a Vue 2 component', ({ component, nextTick, page, ref }) => {
  const emitting = (prop, event, options) => ({
    ...options,
    props: [prop],
    template: `<input :value="${prop}" @input="$emit('${event}', $event.target.value)">`,
  })

  test.each([
    ['value and input', 'v-model', OldInput],
    ['its model option', 'v-model', emitting('text', 'change', { model: { prop: 'text', event: 'change' } })],
    ["Vue 3's names", 'v-model', emitting('modelValue', 'update:modelValue')],
    ['a prop for .sync', 'v-model:my-text', emitting('myText', 'update:myText')],
    ['a prop for .sync with a hyphenated event', 'v-model:myText', emitting('myText', 'update:my-text')],
    [
      'a value that it does not declare',
      'v-model',
      { inheritAttrs: false, template: `<input :value="$attrs.value" @input="$emit('input', $event.target.value)">` },
    ],
  ])('goes both ways through %s', async (_, directive, Field) => {
    const text = ref('a')
    const input = page(`<Field ${directive}="text"/>`, { text, Field }).find('input')
    expect(input.value).toBe('a')
    enter(input, 'b')
    expect(text.value).toBe('b')
    text.value = 'c'
    await nextTick()
    expect(input.value).toBe('c')
  })

  test.each([
    ['trim', ' a ', 'a'],
    ['number', '1', 1],
  ])('takes %s', (modifier, typed, value) => {
    const text = ref('')
    const { find, markup } = page(`<OldInput v-model.${modifier}="text"/>`, { text, OldInput })
    enter(find('input'), typed)
    expect([text.value, markup()]).toEqual([value, '<input>'])
  })

  test('another listener finds the model up to date', () => {
    const [text, seen] = [ref(''), []]
    enter(page('<OldInput @input="seen.push(text)" v-model="text"/>', { text, seen, OldInput }).find('input'), 'a')
    expect(seen).toEqual(['a'])
  })

  describe.each([
    ['fallthrough', '<OldInput/>', ''],
    ['v-bind="$attrs"', '<p><OldInput v-bind="$attrs"/></p>', 'defineOptions({ inheritAttrs: false })'],
  ])('through a wrapper with %s', (_, template, script) => {
    const wrapper = () => component(template, { OldInput }, { script })

    test('works from a compiled parent', () => {
      const text = ref('a')
      const input = page('<Wrapper v-model="text"/>', { text, Wrapper: wrapper() }).find('input')
      enter(input, `${input.value}b`)
      expect(text.value).toBe('ab')
    })

    testAfter260('works from a Vue 2 parent', () => {
      const { vm, find } = showInVue2({
        components: { Wrapper: wrapper() },
        data: { text: 'a' },
        template: '<wrapper v-model="text"/>',
      })
      enter(find('input'), `${find('input').value}b`)
      expect(vm.text).toBe('ab')
    })
  })
})

describeCompiledOnOurs('props and listeners of a Vue 2 component', ({ nextTick, page, ref, show, sfc }) => {
  const Button = { template: `<b @click="$emit('my-pick', 1, 2)"/>` }

  test('props, attributes, class and style each go their way', () => {
    const Old = { props: { myText: String, isOn: Boolean }, template: '<b class="own">{{ myText }}{{ isOn }}</b>' }
    const { markup } = page('<Old my-text="a" is-on id="b" :class="{ c: true }" style="top: 0"/>', { Old })
    expect(markup()).toBe('<b class="own c" id="b" style="top: 0px;">atrue</b>')
  })

  test.each(['@my-pick', '@myPick', 'v-on:[event]', '@my-pick.once'])(
    '%s hears its event once, with the arguments',
    (directive) => {
      const heard = jest.fn()
      fire(page(`<Button ${directive}="heard"/>`, { Button, heard, event: 'my-pick' }).find('b'), 'click')
      expect(heard.mock.calls).toEqual([[1, 2]])
    },
  )

  test('once hears no second event, also after a render', async () => {
    const n = ref(0)
    const { find } = page('<Button :id="n" @my-pick.once="n++"/>', { Button, n })
    fire(find('b'), 'click')
    await nextTick()
    fire(find('b'), 'click')
    expect(n.value).toBe(1)
  })

  test('a listener is for its events, and nativeOnClick for its element', () => {
    const [custom, native] = [jest.fn(), jest.fn()]
    fire(page('<Button @click="custom" :nativeOnClick="native"/>', { Button, custom, native }).find('b'), 'click')
    expect([custom.mock.calls.length, native.mock.calls.length]).toEqual([0, 1])
  })

  test('it can pass its $listeners on', () => {
    const heard = jest.fn()
    fire(
      page('<Old @click="heard"/>', { heard, Old: { template: '<p><b v-on="$listeners"/></p>' } }).find('b'),
      'click',
    )
    expect(heard).toHaveBeenCalledTimes(1)
  })

  test('the listener of an item is that of its last render', async () => {
    const [word, heard] = [ref('old'), []]
    const { find } = page('<Button v-for="item in [word]" @my-pick="heard.push(item)"/>', { Button, word, heard })
    word.value = 'new'
    await nextTick()
    fire(find('b'), 'click')
    expect(heard).toEqual(['new'])
  })

  test('a template ref holds its instance', () => {
    const old = ref()
    page('<Old ref="old"/>', { old, Old: { methods: { greet: () => 'hello' }, template: '<b/>' } })
    expect(old.value.greet()).toBe('hello')
  })

  test('a functional one gets props, children, slots and listeners', () => {
    const heard = jest.fn()
    const render = (h, { props, children, scopedSlots, listeners }) =>
      h('b', { on: listeners }, [props.text, children, scopedSlots.tail({ n: 3 })])
    const template = '<p><Old text="1" @click="heard">2<template #tail="{ n }">{{ n }}</template></Old></p>'
    const { find, text } = page(template, { heard, Old: { functional: true, props: ['text'], render } })
    fire(find('b'), 'click')
    expect([text(), heard.mock.calls.length]).toEqual(['123', 1])
  })

  test('one that the app has registered is found by either spelling', () => {
    const Page = sfc('<template><old-box>a</old-box><OldBox>b</OldBox></template>')
    expect(show(Page, (app) => app.component('OldBox', OldBox)).html()).toBe('<div>a</div><div>b</div>')
  })

  test("a directive with Vue 2's hooks works", () => {
    const vMark = { bind: (element, { value, arg, modifiers }) => (element.id = `${value}${arg}${modifiers.c}`) }
    expect(page('<b v-mark:b.c="1"/>', { vMark }).find('b').id).toBe('1btrue')
  })
})

describeCompiledOnOurs('the slots of a Vue 2 component', ({ api, component, nextTick, page, reactive, ref }) => {
  const OldList = {
    props: ['items'],
    template: '<ul><template v-for="item in items"><slot :item="item"/></template></ul>',
  }

  test('are default, named and scoped, and stay current', async () => {
    const n = ref(1)
    const Old = { template: '<p><slot name="head"/>|<slot/>|<slot name="foot" :m="2"/>|<slot name="none">-</slot></p>' }
    const { text } = page(
      '<Old><template #head>{{ n }}</template>{{ n }}<template #foot="{ m }">{{ n }}{{ m }}</template></Old>',
      { Old, n },
    )
    n.value = 3
    await nextTick()
    expect(text()).toBe('3|3|32|-')
  })

  testAfter260('one with no props shows in $slots, as it comes and goes', async () => {
    const isOn = ref(false)
    const Old = { template: '<p><b v-if="$slots.head"><slot name="head"/></b></p>' }
    const { html } = page('<Old><template v-if="isOn" #head>a</template></Old>', { Old, isOn })
    const seen = []
    for (isOn.value of [true, false]) seen.push(await nextTick().then(html))
    expect(seen).toEqual(['<p><b>a</b></p>', '<p></p>'])
  })

  testAfter260.each(['<b v-if="false"/>', '<b v-for="_ in 0"/>', '<slot/>'])('%s lets the fallback show', (content) => {
    expect(page(`<Old>${content}</Old>`, { Old: { template: '<p><slot>fallback</slot></p>' } }).text()).toBe('fallback')
  })

  test('a stable scoped slot spares it a render', async () => {
    const [n, updated] = [ref(0), jest.fn()]
    page('<p>{{ n }}<Old :items v-slot="{ item }">{{ item }}</Old></p>', {
      n,
      items: ['a'],
      Old: { ...OldList, updated },
    })
    n.value++
    await nextTick()
    expect(updated).not.toHaveBeenCalled()
  })

  test.each([
    ['an item', '<OldList v-for="each in [word]" :items v-slot="{ item }">{{ each }}</OldList>'],
    ['an item, through a wrapper', '<Wrapper v-for="each in [word]">{{ each }}</Wrapper>'],
  ])('a scoped slot that shows %s is not stale', async (_, template) => {
    const [word, items] = [ref('old'), [1]]
    const Wrapper = component('<OldList :items v-slot="props"><slot/></OldList>', { OldList, items })
    const { text } = page(template, { word, items, OldList, Wrapper })
    word.value = 'new'
    await nextTick()
    expect(text()).toBe('new')
  })

  test('a scoped slot with v-if may be called many times under one parent', async () => {
    const items = reactive([1, 2, 3])
    const template =
      '<OldList :items v-slot="{ item }"><b v-if="item % 2">{{ item }}</b><i v-else>{{ item }}</i></OldList>'
    const { html } = page(template, { OldList, items })
    items.splice(0, 3, 2, 4, 1, 3, 6)
    await nextTick()
    expect(html()).toBe('<ul><i>2</i><i>4</i><b>1</b><b>3</b><i>6</i></ul>')
  })

  test('a keyed element of a scoped slot moves with its item', async () => {
    const items = reactive(['a', 'b'])
    const view = page('<OldList :items v-slot="{ item }"><input :key="item"></OldList>', { OldList, items })
    enter(view.find('input'), 'typed')
    items.reverse()
    await nextTick()
    expect(typedIn(view)).toEqual(['', 'typed'])
  })

  test('a default slot that takes no props may be rendered for each item', () => {
    const n = ref(0)
    const { findAll } = page('<OldList :items="[1, 2]"><b @click="n++"/></OldList>', { OldList, n })
    findAll('b').forEach((element) => fire(element, 'click'))
    expect(n.value).toBe(2)
  })

  test.each([
    ['an element', '<input v-if="isOn" disabled>'],
    ['a group', '<template v-if="isOn"><input disabled><b/></template>'],
    ['a list', '<input v-for="_ in +isOn" disabled>'],
    ['a list in a branch', '<template v-if="isOn"><input v-for="_ in 1" disabled></template>'],
  ])('siblings keep their elements when %s comes and goes before them', async (_, first) => {
    const isOn = ref(false)
    const { findAll } = page(`<OldBox>${first}<input :id="isOn"><input></OldBox>`, { OldBox, isOn })
    findAll('input').forEach((input, index) => enter(input, `typed ${index}`))
    for (isOn.value of [true, false, true]) await nextTick()
    expect(findAll('input:enabled').map((input) => input.value)).toEqual(['typed 0', 'typed 1'])
  })

  test('one sibling keeps its element when a v-if of its kind comes before it', async () => {
    const isOn = ref(false)
    const view = page('<OldBox><input v-if="isOn"><input :id="isOn"></OldBox>', { OldBox, isOn })
    enter(view.find('input'), 'typed')
    isOn.value = true
    await nextTick()
    expect(typedIn(view)).toEqual(['', 'typed'])
  })

  test('two lists in one slot may share keys', async () => {
    const ids = reactive([1, 2])
    const list = '<i v-for="id in ids" :key="id">{{ id }}</i>'
    const { text } = page(`<OldBox>${list}${list}</OldBox>`, { OldBox, ids })
    ids.reverse().push(3)
    await nextTick()
    expect(text()).toBe('213213')
  })

  test('their content survives when it alone renders again', async () => {
    const [old, n] = [ref(), ref(0)]
    const Old = { data: () => ({ isOpen: true }), template: '<p><b v-if="isOpen"><slot/></b></p>' }
    const { find } = page('<Old ref="old"><i @click="n++"><u v-for="id in 2" :key="id">{{ id }}</u></i></Old>', {
      Old,
      old,
      n,
    })
    for (old.value.isOpen of [false, true]) await nextTick()
    fire(find('i'), 'click')
    expect([find('i').textContent, n.value]).toEqual(['12', 1])
  })

  test('they hydrate', async () => {
    const n = ref(1)
    const template = '<OldBox>a{{ n }}<template v-for="i in n">{{ i }}</template><b v-if="n > 1">b</b></OldBox>'
    const { text, lostElements } = await serveAndHydrate(api, component(template, { OldBox, n }))
    n.value++
    await nextTick()
    expect(text()).toBe('a212b')
    expect(lostElements()).toEqual([])
  })
})

describeCompiledOnOurs('a Vue 2 parent that inspects its children', ({ component, h, nextTick, page, ref, show }) => {
  const Pane = { name: 'Pane', props: ['label'], template: '<i><slot/></i>' }

  /** Like the tabs of a UI library, it finds its panes after each patch, and renders again if they are others. */
  const Tabs = {
    data: () => ({ panes: [] }),
    methods: {
      findPanes() {
        const nodes = (this.$slots.default || []).filter((node) => node.componentOptions?.Ctor.options.name === 'Pane')
        const panes = nodes.map((node) => node.componentInstance)
        if (panes.length !== this.panes.length || panes.some((pane, index) => pane !== this.panes[index]))
          this.panes = panes
      },
    },
    mounted() {
      this.findPanes()
    },
    updated() {
      this.findPanes()
    },
    template: '<div><b v-for="pane in panes">{{ pane.label }}</b><slot/></div>',
  }

  test('finds the instances of its panes in $slots', async () => {
    const labels = ref('bc')
    const { text } = page('<Tabs><Pane label="a"/><Pane v-for="label in labels" :key="label" :label/></Tabs>', {
      Tabs,
      Pane,
      labels,
    })
    labels.value = 'dcb'
    await nextTick()
    expect(text()).toBe('adcb')
  })

  test('finds them in a slot function of h', async () => {
    const { text } = show(() => h(Tabs, null, () => times(2, (label) => h(Pane, { label }))))
    await nextTick()
    expect(text()).toBe('01')
  })

  test('finds them through a wrapper that forwards its slot', async () => {
    const Wrapper = component('<Tabs><slot/></Tabs>', { Tabs })
    const { text } = page('<Wrapper><Pane label="a"/><Pane label="b"/></Wrapper>', { Wrapper, Pane })
    await nextTick()
    expect(text()).toBe('ab')
  })

  test.each([
    ['a list', '<Pane v-for="id in ids" :key="id"/>'],
    ['a list beside others', '<b/><Pane v-for="id in ids" :key="id"/><b v-if="false"/>'],
    ['a list of groups', '<template v-for="id in ids" :key="id"><Pane/></template>'],
    ['a list in a branch', '<template v-if="ids"><Pane v-for="id in ids" :key="id"/></template>'],
  ])("reads the program's own keys in %s", async (_, content) => {
    const ids = ref([1, 'b'])
    const keysIn = (nodes) => JSON.stringify(nodes.filter((node) => node.componentOptions).map((node) => node.key))
    const Menu = {
      render(h) {
        return h('p', [keysIn(this.$slots.default), this.$slots.default])
      },
    }
    const { text } = page(`<Menu>${content}</Menu>`, { Menu, Pane, ids })
    expect(text()).toBe('[1,"b"]')
    ids.value = ['c', 1]
    await nextTick()
    expect(text()).toBe('["c",1]')
  })

  test('reads their props and their text', () => {
    const labelOf = ({ componentOptions }) => componentOptions.propsData.label + componentOptions.children[0].text
    const Select = {
      render(h) {
        return h('p', this.$slots.default.map(labelOf))
      },
    }
    expect(page('<Select><Pane label="a">b</Pane></Select>', { Select, Pane }).text()).toBe('ab')
  })

  test('reads the tag by which a child is registered', () => {
    const Group = {
      render(h) {
        return h('p', this.$slots.default[0].componentOptions.tag)
      },
    }
    const Page = component('<Group><old-pane/></Group>', { Group })
    expect(show(Page, (app) => app.component('old-pane', Pane)).text()).toBe('old-pane')
  })

  test('is their $parent, and has them in $children', () => {
    const [box, pane] = [ref(), ref()]
    page('<OldBox ref="box"><p><Pane ref="pane"/></p></OldBox>', { OldBox, Pane, box, pane })
    expect(pane.value.$parent).toBe(box.value)
    expect(box.value.$children).toHaveLength(1)
  })

  test('may add a class to a child, static or not', () => {
    const Marker = {
      render(h) {
        for (const node of this.$slots.default) node.data = { ...node.data, staticClass: 'marked' }
        return h('p', this.$slots.default)
      },
    }
    expect(page('<Marker><b/><i :id="id"/></Marker>', { Marker, id: ref('a') }).findAll('.marked')).toHaveLength(2)
  })

  test('may render a child as its own root', async () => {
    const n = ref(1)
    const Bare = {
      render() {
        return this.$slots.default[0]
      },
    }
    const { text } = page('<p><Bare><b>{{ n }}<i v-for="i in n" :key="i">{{ i }}</i></b></Bare></p>', { Bare, n })
    n.value++
    await nextTick()
    expect(text()).toBe('212')
  })
})
