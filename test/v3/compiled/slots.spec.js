import { describeCompiled } from '../compile'
import { enter, fire } from '../support'

describeCompiled('<slot>', ({ component, h, nextTick, page, reactive, ref }) => {
  test('renders the default, named and scoped slots', () => {
    const Card = component(
      '<p><slot name="head"/>|<slot/>|<slot name="foot" :n="1" my-text="t" v-bind="{ m: 2 }"/></p>',
    )
    const template =
      '<Card><template #head>h</template>d<template #foot="{ n, m, myText }">{{ n }}{{ m }}{{ myText }}</template></Card>'
    expect(page(template, { Card }).text()).toBe('h|d|12t')
  })

  test.each([
    ['none is given', '<Box/>'],
    ['its v-if is false', '<Box><b v-if="false"/></Box>'],
    ['its list is empty', '<Box><b v-for="_ in 0"/></Box>'],
    ['it is a comment', '<Box><!-- later --></Box>'],
    ['it forwards an empty slot', '<Box><slot/></Box>'],
  ])('shows the fallback when %s', (_, template) => {
    expect(page(template, { Box: component('<p><slot>fallback</slot></p>') }).text()).toBe('fallback')
  })

  test('the fallback and the content share no element', async () => {
    const isOn = ref(false)
    const { find } = page('<Box><input v-if="isOn"></Box>', { isOn, Box: component('<p><slot><input></slot></p>') })
    enter(find('input'), 'typed')
    isOn.value = true
    await nextTick()
    expect(find('input').value).toBe('')
  })

  test('takes a bound name', async () => {
    const name = ref('a')
    const Box = component('<p><slot :name/></p>', { name })
    const { text } = page('<Box><template #a>A</template><template #b>B</template></Box>', { Box })
    name.value = 'b'
    await nextTick()
    expect(text()).toBe('B')
  })

  test.each([
    ['the key of its item', '<template v-for="id in [id]" :key="id"><slot/></template>'],
    ['its branch of a v-if', '<slot v-if="id === 1"/><slot v-else/>'],
  ])('makes its content anew when %s changes', async (_, template) => {
    const id = ref(1)
    const { find } = page('<Box><input></Box>', { Box: component(`<p>${template}</p>`, { id }) })
    enter(find('input'), 'typed')
    id.value++
    await nextTick()
    expect(find('input').value).toBe('')
  })

  test('two may share keys under one element', async () => {
    const ids = reactive([1, 2])
    const Box = component('<p><slot name="a"/><slot name="b"/></p>')
    const list = '<i v-for="id in ids" :key="id">{{ id }}</i>'
    const { text } = page(`<Box><template #a>${list}</template><template #b>${list}</template></Box>`, { Box, ids })
    ids.reverse().push(3)
    await nextTick()
    expect(text()).toBe('213213')
  })

  test('one that is rendered twice has listeners in both places', () => {
    const n = ref(0)
    const { findAll } = page('<Twice><b @click="n++"/></Twice>', { n, Twice: component('<slot/><slot/>') })
    findAll('b').forEach((element) => fire(element, 'click'))
    expect(n.value).toBe(2)
  })

  test('takes what a slot function of h returns', () => {
    const Box = component('<p><slot name="a"/><slot name="b"/><slot name="c">-</slot></p>')
    const Page = () => h(Box, null, { a: () => 'text', b: () => [h('b', 'b'), [1]], c: () => null })
    expect(page('<Page/>', { Page }).html()).toBe('<p>text<b>b</b>1-</p>')
  })
})

describeCompiled('slots that come and go', ({ component, nextTick, page, reactive, ref }) => {
  const card = () => component('<p><b v-if="$slots.a"><slot name="a"/></b><slot name="b">-</slot></p>')

  test('with v-if', async () => {
    const isOn = ref(false)
    const { html } = page('<Card><template v-if="isOn" #a>A</template></Card>', { isOn, Card: card() })
    isOn.value = true
    await nextTick()
    expect(html()).toBe('<p><b>A</b>-</p>')
    isOn.value = false
    await nextTick()
    expect(html()).toBe('<p>-</p>')
  })

  test('with v-for and a bound name', async () => {
    const names = reactive(['a'])
    const { html } = page('<Card><template v-for="name in names" #[name]>{{ name }}</template></Card>', {
      names,
      Card: card(),
    })
    names[0] = 'b'
    await nextTick()
    expect(html()).toBe('<p>b</p>')
  })

  test('the branches of one slot share no element', async () => {
    const isOn = ref(true)
    const template = '<Card><template v-if="isOn" #b><input></template><template v-else #b><input></template></Card>'
    const { find } = page(template, { isOn, Card: card() })
    enter(find('input'), 'typed')
    isOn.value = false
    await nextTick()
    expect(find('input').value).toBe('')
  })

  test('an empty one leaves the fallback alone', async () => {
    const isOn = ref(false)
    const Box = component('<p><slot name="a"><input></slot></p>')
    const { find } = page('<Box><template v-if="isOn" #a/></Box>', { isOn, Box })
    const input = find('input')
    isOn.value = true
    await nextTick()
    expect(find('input')).toBe(input)
  })

  test('a wrapper forwards whichever it is given', async () => {
    const name = ref('a')
    const forward =
      '<Card><template v-for="(_, name) in $slots" #[name]="props"><slot :name v-bind="props"/></template></Card>'
    const { html } = page('<Wrapper><template #[name]>x</template></Wrapper>', {
      name,
      Wrapper: component(forward, { Card: card() }),
    })
    expect(html()).toBe('<p><b>x</b>-</p>')
    name.value = 'b'
    await nextTick()
    expect(html()).toBe('<p>x</p>')
  })
})

describeCompiled('stable slots', ({ component, defineComponent, h, nextTick, page, ref, show }) => {
  function counted() {
    const renders = jest.fn()
    return { renders, Box: component('<p :title="renders()"><slot/></p>', { renders }) }
  }

  test.each([
    ['a slot', '<Box>text</Box>'],
    ['a scoped slot', '<Box v-slot="props">{{ props }}</Box>'],
    ['a slot and a listener', '<Box @click="n++">text</Box>'],
    ['no slot', '<Box class="a" style="top: 0"/>'],
    ['a forwarded slot', '<Wrapper>text</Wrapper>'],
  ])("spare a child with %s its parent's render", async (_, child) => {
    const [n, { Box, renders }] = [ref(0), counted()]
    const Wrapper = component('<div>{{ n }}<Box><slot/></Box></div>', { n, Box })
    page(`<div>{{ n }}${child}</div>`, { n, Box, Wrapper })
    n.value++
    await nextTick()
    expect(renders).toHaveBeenCalledTimes(1)
  })

  test('spare a child whose slots h has marked $stable', async () => {
    const [n, { Box, renders }] = [ref(0), counted()]
    show(() => h('div', [n.value, h(Box, null, { default: () => 'a', $stable: true })]))
    n.value++
    await nextTick()
    expect(renders).toHaveBeenCalledTimes(1)
  })

  test('spare the parent when only the slot reads the state', async () => {
    const [n, renders] = [ref(0), jest.fn()]
    const { text } = page('<div :title="renders()"><Box>{{ n }}</Box></div>', { n, renders, Box: counted().Box })
    n.value++
    await nextTick()
    expect(text()).toBe('1')
    expect(renders).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['an item of a list', '<Box v-for="item in [word]">{{ item }}</Box>'],
    ['the prop of an outer slot', '<Giver :word v-slot="{ item }"><Box>{{ item }}</Box></Giver>'],
    ['an item, through a wrapper', '<Wrapper v-for="item in [word]">{{ item }}</Wrapper>'],
    ['an item, through two wrappers', '<Outer v-for="item in [word]">{{ item }}</Outer>'],
    ['the other branch of a v-if', `<Box v-if="word === 'old'">old</Box><Box v-else>new</Box>`],
    [
      'another slot of a switch',
      `<Switcher :word><template #old><Box>old</Box></template><template #new><Box>new</Box></template></Switcher>`,
    ],
    ['what a render function picks', `<Picker :word><Box>old</Box><Box>new</Box></Picker>`],
    [
      'what a render function picks inside elements',
      `<Picker :word><div><Box>old</Box></div><div><Box>new</Box></div></Picker>`,
    ],
  ])('are not stale when they show %s', async (_, template) => {
    const [word, { Box }] = [ref('old'), counted()]
    const takesWord = { script: 'defineProps(["word"])' }
    const Wrapper = component('<Box><slot/></Box>', { Box })
    const Picker = defineComponent(
      (props, { slots }) =>
        () =>
          h('div', slots.default()[props.word === 'old' ? 0 : 1]),
      { props: ['word'] },
    )
    const { text } = page(template, {
      word,
      Box,
      Wrapper,
      Picker,
      Outer: component('<Wrapper><slot/></Wrapper>', { Wrapper }),
      Giver: component('<slot :item="word"/>', {}, takesWord),
      Switcher: component('<div><slot :name="word"/></div>', {}, takesWord),
    })
    word.value = 'new'
    await nextTick()
    expect(text()).toBe('new')
  })

  test('are not stale when a wrapper is given other slots by h', async () => {
    const word = ref('old')
    const Wrapper = component('<Box><slot/></Box>', { Box: counted().Box })
    const { text } = show(() => {
      const shown = word.value
      return h(Wrapper, () => shown)
    })
    word.value = 'new'
    await nextTick()
    expect(text()).toBe('new')
  })
})
