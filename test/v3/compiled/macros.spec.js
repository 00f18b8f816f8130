import * as ours from 'vue2-composition/v3'
import { collectErrors, expectWarnings } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { enter, fire, showInVue2 } from '../support'

describeCompiled('defineProps', ({ component, nextTick, page, ref }) => {
  const typed = (template, script, given) => component(template, given, { script, lang: 'ts' })

  test('takes types, and casts a boolean', () => {
    const Child = typed(
      '{{ text }},{{ isOn }},{{ isOff }}',
      'defineProps<{ text: string; isOn?: boolean; isOff?: boolean }>()',
    )
    expect(page('<Child text="a" is-on/>', { Child }).text()).toBe('a,true,false')
  })

  test.each([
    ['string | boolean', '""'],
    ['boolean | string', 'true'],
  ])('a bare attribute for %s is %s', (type, json) => {
    const Child = typed('{{ JSON.stringify(value) }}', `defineProps<{ value?: ${type} }>()`)
    expect(page('<Child value/>', { Child }).text()).toBe(json)
  })

  const TYPE = '{ n?: number; list?: number[]; format?: () => string }'
  test.each([
    ['withDefaults', `withDefaults(defineProps<${TYPE}>(), { n: 1, list: () => [2], format: () => 'f' })`],
    [
      'withDefaults of a spread',
      `withDefaults(defineProps<${TYPE}>(), { ...{ n: 1, list: () => [2], format: () => 'f' } })`,
    ],
    ['destructuring', `const { n = 1, list = [2], format = () => 'f' } = defineProps<${TYPE}>()`],
    ['destructuring names', `const { n = 1, list = [2], format = () => 'f' } = defineProps(['n', 'list', 'format'])`],
    [
      'destructuring types',
      `const { n = 1, list = [2], format = () => 'f' } = defineProps({ n: Number, list: [Array], format: { type: Function } })`,
    ],
  ])('%s gives defaults', (_, script) => {
    expect(page('<Child/>', { Child: typed('{{ n }}{{ list[0] }}{{ format() }}', script) }).text()).toBe('12f')
  })

  test('a default object stays the same through renders', async () => {
    const [n, seen] = [ref(0), new Set()]
    const Child = typed(
      '{{ n }}{{ void seen.add(list) }}',
      'const { list = [] } = defineProps<{ n: number; list?: 1[] }>()',
      { seen },
    )
    page('<Child :n/>', { Child, n })
    n.value++
    await nextTick()
    expect(seen.size).toBe(1)
  })

  test('a destructured prop and the rest stay current', async () => {
    const n = ref(1)
    const Child = typed('{{ a }}{{ Object.entries(rest).join() }}', 'const { a, ...rest } = defineProps(["a", "b"])')
    const { text } = page('<Child :a="n" :b="n"/>', { Child, n })
    n.value++
    await nextTick()
    expect(text()).toBe('2b,2')
  })

  test('a prop is the very object that the parent passed, and stays plain', () => {
    const [row, seen] = [{ a: 1 }, []]
    page('<Child :row/>', {
      row,
      Child: typed('<b/>', 'const props = defineProps(["row"]); seen.push(props.row)', { seen }),
    })
    expect(seen[0]).toBe(row)
    expect(Object.getOwnPropertyNames(row)).toEqual(['a'])
  })
})

describeCompiled('the other macros', ({ component, page }) => {
  test('defineEmits keeps a declared event from the root element', () => {
    const heard = []
    const script = 'const emit = defineEmits<{ click: [n: number] }>()'
    const Child = component(`<b @click="emit('click', 1)"/>`, {}, { script, lang: 'ts' })
    fire(page('<Child @click="heard.push($event)"/>', { Child, heard }).find('b'), 'click')
    expect(heard).toEqual([1])
  })

  test('defineOptions turns inheritAttrs off', () => {
    const Child = component('<p><b v-bind="$attrs"/></p>', {}, { script: 'defineOptions({ inheritAttrs: false })' })
    expect(page('<Child id="a" class="b"/>', { Child }).markup()).toBe('<p><b class="b" id="a"></b></p>')
  })

  test('defineSlots gives the slots', () => {
    const Child = component('{{ Object.keys(slots).join() }}', {}, { script: 'const slots = defineSlots()' })
    expect(page('<Child><template #a/><template #b/></Child>', { Child }).text()).toBe('a,b')
  })

  test('a component may use itself by the name of its file', () => {
    const Tree = component('{{ n }}<Tree v-if="n" :n="n - 1"/>', {}, { name: 'Tree', script: 'defineProps(["n"])' })
    expect(page('<Tree :n="2"/>', { Tree }).text()).toBe('210')
  })

  test('a variable named like vFocus is a directive', () => {
    const { find } = page('<input v-focus>', { vFocus: { mounted: (element) => element.focus() } })
    expect(document.activeElement).toBe(find('input'))
  })
})

describeCompiled('defineModel', ({ component, nextTick, page, ref }) => {
  const field = (script) => component('<input v-model="model">', {}, { script })

  test.each([
    ['v-model', 'const model = defineModel()'],
    ['v-model:title', 'const model = defineModel("title")'],
    ['v-model:first-name', 'const model = defineModel("firstName")'],
    ['v-model', 'defineProps(["a"]); defineEmits(["b"]); const model = defineModel()'],
    ['v-model', 'defineProps({ a: String }); defineEmits({ b: null }); const model = defineModel()'],
  ])('%s goes both ways with %s', async (directive, script) => {
    const text = ref('a')
    const input = page(`<Field ${directive}="text"/>`, { text, Field: field(script) }).find('input')
    enter(input, 'b')
    expect(text.value).toBe('b')
    text.value = 'c'
    await nextTick()
    expect(input.value).toBe('c')
  })

  test('with no v-model it keeps the value itself', async () => {
    const Counter = component(
      '<b @click="model++">{{ model }}</b>',
      {},
      { script: 'const model = defineModel({ default: 1 })' },
    )
    const { find, text } = page('<Counter/>', { Counter })
    fire(find('b'), 'click')
    await nextTick()
    expect(text()).toBe('2')
  })

  test.each([
    ['v-model.trim', 'const model = defineModel()', 'a'],
    ['v-model:first-name.trim', 'const model = defineModel("firstName")', 'a'],
    [
      'v-model.loud',
      'const [model, modifiers] = defineModel({ set: (text) => (modifiers.loud ? text + "!" : text) })',
      ' a !',
    ],
  ])('%s changes the value', (directive, script, value) => {
    const text = ref('')
    enter(page(`<Field ${directive}="text"/>`, { text, Field: field(script) }).find('input'), ' a ')
    expect(text.value).toBe(value)
  })

  test('passes through a wrapper that declares nothing', () => {
    const text = ref('')
    const Wrapper = component('<Field/>', { Field: field('const model = defineModel()') })
    enter(page('<Wrapper v-model="text"/>', { text, Wrapper }).find('input'), 'a')
    expect(text.value).toBe('a')
  })
})

describeCompiledOnOurs('defineModel under a Vue 2 parent', ({ component, nextTick }) => {
  test.each([
    ['v-model', 'defineModel()'],
    [':title.sync', 'defineModel("title")'],
  ])('%s goes both ways', async (directive, call) => {
    const Field = component('<input v-model="model">', {}, { script: `const model = ${call}` })
    const { vm, find } = showInVue2({
      components: { Field },
      data: { text: 'a' },
      template: `<field ${directive}="text"/>`,
    })
    enter(find('input'), 'b')
    expect(vm.text).toBe('b')
    vm.text = 'c'
    await nextTick()
    expect(find('input').value).toBe('c')
  })
})

describeCompiledOnOurs('what is not offered', ({ component, mode, nextTick, page }) => {
  test('Suspense shows its content at once, and gives the remedy', () => {
    expect(page('<Suspense><b>a</b><template #fallback>wait</template></Suspense>').html()).toBe('<b>a</b>')
    expectWarnings(/<Suspense> is not offered.*v-if/)
  })

  test('a top-level await is an error that gives the remedy', async () => {
    const errors = collectErrors()
    const Child = component('<b/>', {}, { script: 'await 1' })
    showInVue2({ render: (h) => h('div', [h(Child)]) })
    await nextTick()
    expect(errors).toEqual([expect.stringMatching(/top-level await.*onMounted/)])
    // With its template inside `setup`, the component has none, which Vue says too.
    expectWarnings(/Suspense/, ...(mode.isInlined ? [/Failed to mount/] : []))
  })
})

test.each([
  'defineProps',
  'defineEmits',
  'defineExpose',
  'defineOptions',
  'defineSlots',
  'defineModel',
  'withDefaults',
])('a call of %s that was not compiled explains itself', (name) => {
  ours[name]()
  expectWarnings(new RegExp(`${name}\\(\\) is a compiler macro.*<script setup>`))
})

test('mergeDefaults warns of a default for no prop', () => {
  expect(ours.mergeDefaults(['a'], { b: 1 })).toEqual({ a: null })
  expectWarnings(/"b", which is no prop/)
})
