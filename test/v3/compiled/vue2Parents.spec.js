// Components that Vue 3 has compiled, in the templates and render functions of Vue 2.
import Vue from 'vue'
import { describeCompiledOnOurs } from '../compile'
import { receive, serveInVue2 } from '../serve'
import { enter, fire, showInVue2 } from '../support'

describeCompiledOnOurs('under a Vue 2 parent', ({ component, inject, nextTick, ref, sfc }) => {
  const under = (template, Child, data = {}) => showInVue2({ template, components: { Child }, data })

  test('props arrive and stay current', async () => {
    const Child = component(
      '<b>{{ myText }}{{ isOn }}</b>',
      {},
      { script: 'defineProps({ myText: String, isOn: Boolean })' },
    )
    const { vm, html } = under('<child :my-text="text" is-on/>', Child, { text: 'a' })
    vm.text = 'b'
    await nextTick()
    expect(html()).toBe('<b>btrue</b>')
  })

  test('attributes, class and style fall through once, and update', async () => {
    const { vm, markup } = under(
      '<child class="a" :class="name" :title="name" style="top: 0"/>',
      component('<b class="own"/>'),
      { name: 'b' },
    )
    vm.name = 'c'
    await nextTick()
    expect(markup()).toBe('<b class="own a c" style="top: 0px;" title="c"></b>')
  })

  test.each([
    ['a declared event', '@my-pick', 'defineEmits(["myPick"])'],
    ['a listener that falls through', '@click', ''],
    ['a native listener', '@click.native', ''],
  ])('%s is heard once', (_, directive, script) => {
    const { vm, find } = under(
      `<child ${directive}="n++"/>`,
      component(`<b @click="$emit('myPick')"/>`, {}, { script }),
      { n: 0 },
    )
    fire(find('b'), 'click')
    expect(vm.n).toBe(1)
  })

  test.each([
    ['v-slot', '<template #head>{{ n }}</template>{{ n }}<template #foot="{ m }">{{ n }}{{ m }}</template>'],
    ['the old syntax', '<i slot="head">{{ n }}</i>{{ n }}<i slot="foot" slot-scope="{ m }">{{ n }}{{ m }}</i>'],
  ])('slots in %s arrive and stay current', async (_, content) => {
    const Child = component('<p><slot name="head"/>|<slot/>|<slot name="foot" :m="2"/>|<slot name="none">-</slot></p>')
    const { vm, text } = under(`<child>${content}</child>`, Child, { n: 1 })
    vm.n = 3
    await nextTick()
    expect(text()).toBe('3|3|32|-')
  })

  test.each(['<template v-if="isOn" #head>a</template>', '<template v-if="isOn" slot="head">a</template>'])(
    '%s comes and goes',
    async (content) => {
      const { vm, html } = under(
        `<child>${content}</child>`,
        component('<p><b v-if="$slots.head"><slot name="head"/></b></p>'),
        { isOn: false },
      )
      const seen = []
      for (vm.isOn of [true, false]) seen.push(await nextTick().then(html))
      expect(seen).toEqual(['<p><b>a</b></p>', '<p></p>'])
    },
  )

  test('a forwarded slot is not stale', async () => {
    const Child = component('<Box><slot/></Box>', { Box: component('<p><slot/></p>') })
    const { vm, text } = under('<child>{{ n }}</child>', Child, { n: 1 })
    vm.n++
    await nextTick()
    expect(text()).toBe('2')
  })

  test('content that is shown again has its own listener', async () => {
    const name = ref('save')
    const template = `<child><b slot="save" @click="log.push('save')"/><b slot="delete" @click="log.push('delete')"/></child>`
    const { vm, find } = under(template, component('<p><slot :name/></p>', { name }), { log: [] })
    for (name.value of ['delete', 'save']) await nextTick().then(() => fire(find('b'), 'click'))
    expect([...vm.log]).toEqual(['delete', 'save'])
  })

  test('content keeps its element, its model and its ref when the child alone renders', async () => {
    const n = ref(0)
    const Child = component('<p><i v-for="i in n" :key="i"/><slot/></p>', { n })
    const { vm, find } = under('<child><input ref="field" v-model="text"></child>', Child, { text: '' })
    const input = find('input')
    for (n.value of [1, 2]) await nextTick()
    enter(input, 'a')
    expect([find('input'), vm.$refs.field, vm.text]).toEqual([input, input, 'a'])
  })

  test('a component in its content keeps its instance when the child alone renders', async () => {
    const [n, created] = [ref(0), jest.fn()]
    const components = { Child: component('<p>{{ n }}<slot/></p>', { n }), Old: { created, template: '<b/>' } }
    showInVue2({ components, template: '<child><div><old/></div><old/></child>' })
    for (n.value of [1, 2]) await nextTick()
    expect(created).toHaveBeenCalledTimes(2)
  })

  test('it injects what the parent provides', () => {
    const Child = component('<b>{{ word }}</b>', { inject }, { script: 'const word = inject("word")' })
    expect(showInVue2({ provide: { word: 'a' }, render: (h) => h(Child) }).text()).toBe('a')
  })

  test("its template finds the members of Vue's prototype", () => {
    Vue.prototype.$shout = (text) => text.toUpperCase()
    expect(under('<child/>', component(`<b>{{ $shout('a') }}</b>`)).text()).toBe('A')
    delete Vue.prototype.$shout
  })

  test('it may be loaded later', async () => {
    const { html } = under('<p><child class="a"/></p>', async () => component('<b/>'))
    await new Promise((done) => setTimeout(done))
    expect(html()).toBe('<p><b class="a"></b></p>')
  })

  test('a server renders it, with its slots and attributes', async () => {
    const Child = component('<p class="own"><slot :n="1"/></p>')
    const html = await serveInVue2({
      components: { Child },
      template: '<div><child class="a" v-slot="{ n }"><b>{{ n }}</b></child></div>',
    })
    expect(receive(html).markup()).toBe('<div><p class="own a"><b>1</b></p></div>')
  })

  describe('a plain object from a library', () => {
    const OPTIONS = `<script>export default {
        props: ['modelValue'],
        emits: ['update:modelValue'],
        data: () => ({ marks: {} }),
        computed: { count() { return Object.keys(this.marks).length } },
        methods: { mark(key) { this.marks[key] = true } },
        unmounted() { given.unmounted?.() },
      }</script>
      <template><b @click="mark(modelValue); $emit('update:modelValue', modelValue + 1)">{{ modelValue }},{{ count }}</b></template>`

    test("follows Vue 3's v-model, and sees a new key in its data", async () => {
      const { find, text } = under('<child v-model="n"/>', sfc(OPTIONS, {}), { n: 1 })
      fire(find('b'), 'click')
      await nextTick()
      expect(text()).toBe('2,1')
    })

    test("has Vue 3's hooks", () => {
      const unmounted = jest.fn()
      under('<child/>', sfc(OPTIONS, { unmounted })).vm.$destroy()
      expect(unmounted).toHaveBeenCalledTimes(1)
    })

    test('may have a template and no script', () => {
      expect(under('<p><child>a</child></p>', sfc('<template><slot/><b/></template>')).html()).toBe('<p>a<b></b></p>')
    })

    test('may be frozen', () => {
      const Child = Object.freeze(sfc('<template><b><slot/></b></template>'))
      expect(showInVue2({ render: (h) => h(component('<Child>a</Child>', { Child })) }).html()).toBe('<b>a</b>')
    })

    test('may lack the name of its file', () => {
      const { __name, ...Child } = component(
        '<b @click="model++">{{ model }}</b>',
        {},
        { script: 'const model = defineModel()' },
      )
      const { text } = showInVue2({ render: (h) => h(component('<Child :modelValue="1"/>', { Child })) })
      expect([__name, text()]).toEqual(['Sample', '1'])
    })

    test('may use a component of its own', () => {
      const source =
        '<script>export default { components: { Inner: given } }</script><template><inner>a</inner></template>'
      expect(under('<child/>', sfc(source, sfc('<template><b><slot/></b></template>'))).html()).toBe('<b>a</b>')
    })
  })

  test.each([
    ['ignores the second', (vm) => vm],
    ['looks at the second', (vm, context) => context?.props ?? vm],
  ])("a render function of Vue 2 that has two parameters and %s stays Vue 2's", (_, propsOf) => {
    const Child = {
      props: ['value'],
      render(h, context) {
        const { value } = propsOf(this, context)
        return h('b', { attrs: { id: value } })
      },
    }
    expect(under('<child v-model="id"/>', Child, { id: 'a' }).html()).toBe('<b id="a"></b>')
  })
})
