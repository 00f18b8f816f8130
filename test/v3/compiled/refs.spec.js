import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { serveAndHydrate } from '../serve'
import { showInVue2 } from '../support'

describeCompiled('template refs', ({ api, component, nextTick, page, ref, sfc, show }) => {
  /** The template has the refs `el` and `list`, and so has the test. */
  function withRefs(template, given) {
    const refs = {}
    const script =
      'import { ref } from "vue"; const el = ref(); const list = ref([]); Object.assign(refs, { el, list })'
    return { ...page(template, { refs, ...given }, { script }), ...refs }
  }

  test('a variable gets the element, which has no attribute for it', () => {
    const { el, find, html } = withRefs('<p><b ref="el"/></p>')
    expect(el.value).toBe(find('b'))
    expect(html()).toBe('<p><b></b></p>')
  })

  test('it is filled before onMounted', () => {
    const seen = []
    const script =
      'import { ref, onMounted } from "vue"; const el = ref(); onMounted(() => seen.push(el.value.tagName))'
    page('<i/><b ref="el"/>', { seen }, { script })
    expect(seen).toEqual(['B'])
  })

  test('it follows a v-if to its other branch, and to nothing', async () => {
    const n = ref(0)
    const { el } = withRefs('<p><b v-if="n === 0" ref="el"/><i v-else-if="n === 1" ref="el"/></p>', { n })
    n.value = 1
    await nextTick()
    expect(el.value.tagName).toBe('I')
    n.value = 2
    await nextTick()
    expect(el.value).toBe(null)
  })

  test('under v-for it holds a list', async () => {
    const ids = ref(['a', 'b'])
    const { list } = withRefs('<b v-for="id in ids" :key="id" :id ref="list"/>', { ids })
    ids.value = ['b', 'c']
    await nextTick()
    expect(list.value.map(({ id }) => id).sort()).toEqual(['b', 'c'])
  })

  test.each([
    ['a slot', '<Box><b ref="el"/></Box>'],
    ['a Teleport', '<Teleport :to="target"><b ref="el"/></Teleport>'],
    ['a Transition', '<Transition><b ref="el"/></Transition>'],
    ['a dynamic element', '<component is="b" ref="el"/>'],
  ])('it reaches into %s', (_, template) => {
    const { el } = withRefs(template, { Box: component('<p><slot/></p>'), target: document.createElement('div') })
    expect(el.value.tagName).toBe('B')
  })

  test('it is filled when the child alone renders the slot', async () => {
    const isOn = ref(false)
    const { el } = withRefs('<Box><b ref="el"/></Box>', { Box: component('<p><slot v-if="isOn"/></p>', { isOn }) })
    isOn.value = true
    await nextTick()
    expect(el.value.tagName).toBe('B')
  })

  test('a function gets the element, and then null', async () => {
    const [isOn, set] = [ref(true), jest.fn()]
    const element = page('<p><b v-if="isOn" :ref="set"/></p>', { isOn, set }).find('b')
    isOn.value = false
    await nextTick()
    expect(set.mock.calls.map(([held]) => held)).toEqual([element, null])
  })

  test('useTemplateRef finds it by name', () => {
    const refs = {}
    const script = 'import { useTemplateRef } from "vue"; const field = refs.field = useTemplateRef("name")'
    const { find } = page('<input ref="name">', { refs }, { script })
    expect(refs.field.value).toBe(find('input'))
  })

  test('useTemplateRef may have the name of its variable', () => {
    const refs = {}
    const script = 'import { useTemplateRef } from "vue"; const field = useTemplateRef("field"); refs.field = field'
    const { find } = page('<input ref="field">', { refs }, { script })
    expect(refs.field.value).toBe(find('input'))
  })

  test('the Options API finds it in $refs', () => {
    const { vm, findAll } = show(sfc('<template><b ref="one"/><b v-for="n in 1" ref="many"/></template>'))
    expect([vm.$refs.one, ...vm.$refs.many]).toEqual(findAll('b'))
  })

  test('it is filled by hydration', async () => {
    const el = ref()
    const { find } = await serveAndHydrate(api, component('<i/><b ref="el"/>', { el }))
    expect(el.value).toBe(find('b'))
  })

  test('on a component it shows what is exposed, and no other variable', () => {
    const script = 'import { ref } from "vue"; const count = ref(1), secret = 2; defineExpose({ count })'
    const { el } = withRefs('<Child ref="el"/>', { Child: component('<b>{{ secret }}</b>', {}, { script }) })
    expect([el.value.count, el.value.secret, el.value.$el.tagName]).toEqual([1, undefined, 'B'])
  })
})

describeCompiledOnOurs("defineExpose and a Vue 2 parent's $refs", ({ component, nextTick }) => {
  function parentOf(template, exposed = '{ count, add }') {
    const script = `import { ref } from 'vue'; const count = ref(1), secret = 2, add = () => count.value++; defineExpose(${exposed})`
    const Child = component(template, {}, { script })
    const view = showInVue2({ components: { Child }, template: '<div><child ref="child"/></div>' })
    return { ...view, child: view.vm.$refs.child }
  }

  test.each(['<b>{{ count }}</b>', '<b/>{{ count }}'])('a method of %s can be called', async (template) => {
    const { child, text } = parentOf(template)
    child.add()
    await nextTick()
    expect(text()).toBe('2')
  })

  test('a ref is unwrapped, and can be assigned', async () => {
    const { child, text } = parentOf('<b>{{ count }}</b>')
    child.count += 4
    await nextTick()
    expect(text()).toBe('5')
  })

  test('another variable is hidden', () => expect(parentOf('<b>{{ secret }}</b>').child.secret).toBe(undefined))

  test('an exposed $el leaves that of the instance alone', () => {
    const { child, find } = parentOf('<b/>', '{ $el: count }')
    expect(child.$el).toBe(find('b'))
  })
})
