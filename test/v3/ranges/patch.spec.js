// No other test belongs here: once a page has had a range, its patch stays ours.
import Vue from 'vue'
import * as api from 'vue2-composition/v3'
import { MODES, toolsFor } from '../compile'

const { component, page, nextTick, ref } = toolsFor(api, MODES['production, inlined'])

test("Vue's patch is left alone until a page has several roots", async () => {
  const [original, hasTwo] = [Vue.prototype.__patch__, ref(false)]
  const given = { hasTwo, Box: component('<p><slot/></p>'), Word: component('word'), Two: component('<i/><b/>') }
  const template = '<div><Box v-for="n in 2"><Transition><Word/></Transition>{{ n }}</Box><Two v-if="hasTwo"/>!</div>'
  const { html } = page(template, given)
  expect(Vue.prototype.__patch__).toBe(original)

  hasTwo.value = true
  await nextTick()
  expect(Vue.prototype.__patch__).not.toBe(original)
  expect(html()).toBe('<div><p>word1</p><p>word2</p><i></i><b></b>!</div>')
})
