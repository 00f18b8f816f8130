import { describeCompiled } from '../compile'
import { enter, fire } from '../support'

describeCompiled('v-once', ({ component, nextTick, page, ref }) => {
  test.each([
    ['an element', '<p><b v-once>{{ n }}</b>{{ n }}</p>'],
    ['one of several roots', '<b v-once>{{ n }}</b>{{ n }}'],
    ['a list', '<p><b v-for="_ in 1" v-once>{{ n }}</b>{{ n }}</p>'],
    ['a branch', '<p><b v-if="n === 1" v-once>{{ n }}</b>{{ n }}</p>'],
    ['a component', '<p><Label v-once :n/>{{ n }}</p>'],
    ['the content of a slot', '<Box><b v-once>{{ n }}</b>{{ n }}</Box>'],
  ])('%s keeps its first render', async (_, template) => {
    const n = ref(1)
    const Label = component('<b>{{ n }}</b>', {}, { script: 'defineProps(["n"])' })
    const { text, find } = page(template, { n, Label, Box: component('<p><slot/></p>') })
    const element = find('b')
    for (n.value of [2, 3]) await nextTick()
    expect(text()).toBe('13')
    expect(find('b')).toBe(element)
  })

  test('a root keeps its first render, and takes new attributes', async () => {
    const n = ref(1)
    const { markup } = page('<Once :title="n"/>', { n, Once: component('<b v-once>{{ n }}</b>', { n }) })
    n.value++
    await nextTick()
    expect(markup()).toBe('<b title="2">1</b>')
  })

  test('its listener works after renders', async () => {
    const n = ref(0)
    const { find } = page('<p>{{ n }}<b v-once @click="n++"/></p>', { n })
    for (let click = 0; click < 3; click++) {
      fire(find('b'), 'click')
      await nextTick()
    }
    expect(n.value).toBe(3)
  })

  test('a component in it lives on when its siblings come and go', async () => {
    const [isOn, n] = [ref(true), ref(1)]
    const Counter = component('<b>{{ n }}</b>', { n })
    const { text } = page('<p><i v-if="isOn">i</i><Counter v-once/><i v-if="!isOn">j</i></p>', { isOn, Counter })
    isOn.value = false
    await nextTick()
    n.value++
    await nextTick()
    expect(text()).toBe('2j')
  })

  test('it comes back with the element around it', async () => {
    const [isOn, clicks] = [ref(true), []]
    const { find } = page('<p v-if="isOn"><b v-once @click="clicks.push(1)"/></p>', { isOn, clicks })
    for (isOn.value of [false, true]) await nextTick()
    fire(find('b'), 'click')
    expect(clicks).toEqual([1])
  })
})

describeCompiled('v-memo', ({ component, nextTick, page, reactive, ref }) => {
  test.each([
    ['an element', '<p><b v-memo="[a]">{{ a }}{{ b }}</b></p>'],
    ['the root', '<b v-memo="[a]">{{ a }}{{ b }}</b>'],
    ['a component', `<p><Label v-memo="[a]" :text="'' + a + b"/></p>`],
    ['a branch', '<p><b v-if="a" v-memo="[a]">{{ a }}{{ b }}</b></p>'],
  ])('%s renders again only when a listed value changes', async (_, template) => {
    const [a, b] = [ref(1), ref(1)]
    const Label = component('{{ text }}', {}, { script: 'defineProps(["text"])' })
    const { text, vm } = page(template, { a, b, Label })
    b.value++
    vm.$forceUpdate()
    await nextTick()
    expect(text()).toBe('11')
    a.value++
    await nextTick()
    expect(text()).toBe('22')
  })

  describe.each([
    ['elements', '<li v-for="id in ids" :key="id" v-memo="[id === chosen]">{{ mark(id) }}<input></li>'],
    ['groups', '<template v-for="id in ids" :key="id" v-memo="[id === chosen]">{{ mark(id) }}<input></template>'],
  ])('in a list of %s', (_, items) => {
    function list(template = `<ul>${items}</ul>`) {
      const [ids, chosen, rendered] = [reactive(['a', 'b', 'c']), ref('a'), []]
      const mark = (id) => rendered.push(id) && (id === chosen.value ? id.toUpperCase() : id)
      const view = page(template, { ids, chosen, mark })
      rendered.length = 0
      return { ...view, ids, chosen, rendered }
    }

    test('renders only the items that changed', async () => {
      const { chosen, rendered, text } = list()
      chosen.value = 'c'
      await nextTick()
      expect(rendered).toEqual(['a', 'c'])
      expect(text()).toBe('abC')
    })

    test('spares items beside a list with the same keys', async () => {
      const { chosen, rendered } = list(`<ul><li v-for="id in ids" :key="id"/>${items}</ul>`)
      for (chosen.value of ['b', 'c']) await nextTick()
      expect(rendered).toEqual(['a', 'b', 'b', 'c'])
    })

    test('moves items with what is typed in them', async () => {
      const { ids, find, findAll, text } = list()
      enter(find('input'), 'first')
      ids.reverse()
      await nextTick()
      expect(text()).toBe('cbA')
      expect(findAll('input').map((input) => input.value)).toEqual(['', '', 'first'])
    })
  })
})
