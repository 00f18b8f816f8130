import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import { adoptApp, Comment, createApp, defineComponent, h, inject } from 'vue2-composition/v3'

const toHtml = async (options) =>
  (await createRenderer().renderToString(new Vue(options))).replace(' data-server-rendered="true"', '')

test('attributes fall through once, and listeners leave no trace', async () => {
  const Child = defineComponent(() => () => h('i', { class: 'own' }))
  const template = '<p><child id="x" class="given" :style="{ top: 0 }" @click="1"/></p>'
  expect(await toHtml({ components: { Child }, template })).toBe(
    '<p><i id="x" class="own given" style="top:0;"></i></p>',
  )
})

test('v-bind of an object writes no listener into the page', async () => {
  const data = { field: { name: 'a', onBlur() {} } }
  expect(await toHtml({ data, template: '<p><b><i v-bind="field"/></b></p>' })).toBe('<p><b><i name="a"></i></b></p>')
})

test('a text root is escaped', async () => {
  expect(await toHtml({ render: () => h('p', [h(defineComponent(() => () => '<b>'))]) })).toBe('<p>&lt;b&gt;</p>')
})

test('text cannot end a comment', async () => {
  expect(await toHtml({ render: () => h('p', [h(Comment, '--><b>')]) })).toBe('<p><!----&gt;<b&gt;--></p>')
})

test('requests in flight each see their own app', async () => {
  const Child = defineComponent({ serverPrefetch: async () => {}, render: () => h('p', inject('user')) })
  const renderFor = (user) => toHtml({ mixins: [adoptApp(createApp().provide('user', user))], render: () => h(Child) })
  expect(await Promise.all(['ann', 'bo'].map(renderFor))).toEqual(['<p>ann</p>', '<p>bo</p>'])
})

test('a template may be text, or a slot', async () => {
  const components = {
    Word: defineComponent({ template: '{{ "<" }}' }),
    Bare: defineComponent({ template: '<slot/>' }),
  }
  expect(await toHtml({ components, template: '<p><word/><bare><i/></bare></p>' })).toBe('<p>&lt;<i></i></p>')
})

test('innerHTML with no value writes nothing', async () => {
  expect(await toHtml({ render: () => h('p', { innerHTML: undefined }, 'a') })).toBe('<p>a</p>')
})
