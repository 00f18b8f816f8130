import Vue from 'vue'
import * as ours from 'vue2-composition/v3'
import * as vue3 from 'vue3'

/** `test`, for what needs a fix that came after the oldest Vue in the peer range. */
export const testAfter260 = Vue.version === '2.6.0' ? test.skip : test

export const APIS = [
  ['Vue 3.5', vue3],
  ['v3', ours],
]

/** Runs the same tests on Vue 3.5, which shows that the expected values are right, and on our entry. */
export const describeOnBoth = (title, body) =>
  describe.each(APIS)(`${title}, on %s`, (_, api) => body({ ...api, show: (...args) => show(api, ...args) }))

export const makeContainer = () => document.body.appendChild(document.createElement('div'))

/** An element's HTML, without the comments that stand for missing nodes or mark places. */
export const htmlOf = (element) => element.innerHTML.replace(/<!--(v-if|\[|]|teleport[ a-z]*)?-->/g, '')

/** Like `htmlOf`, with what the two renderers write differently made the same: attributes are in order, and not blank. */
export function markupOf(element) {
  return Array.from(element.childNodes, describeNode).join('')
}

export function describeNode(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : ''
  const attributes = Array.from(node.attributes)
    .filter(({ name, value }) => name !== 'data-server-rendered' && (value || !['class', 'style'].includes(name)))
    .map(({ name, value }) => [name, name === 'style' ? node.style.cssText : value])
    .map(([name, value]) => (value ? ` ${name}="${value}"` : ` ${name}`))
  const opening = `<${node.localName}${attributes.sort().join('')}>`
  return ['input', 'br', 'hr'].includes(node.localName) ? opening : `${opening}${markupOf(node)}</${node.localName}>`
}

/** Ways to look at what is in an element. */
export const viewOf = (container) => ({
  container,
  html: () => htmlOf(container),
  markup: () => markupOf(container),
  text: () => container.textContent,
  find: (selector) => container.querySelector(selector),
  findAll: (selector) => Array.from(container.querySelectorAll(selector)),
})

/** Mounts an app, from a component or a render function. */
export function show(api, root, prepare = () => {}) {
  const container = makeContainer()
  const app = api.createApp(typeof root === 'function' ? { setup: () => root } : root)
  prepare(app)
  const vm = app.mount(container)
  return { app, vm, ...viewOf(container) }
}

/** Mounts a plain Vue 2 root. */
export function showInVue2(options) {
  const container = makeContainer()
  const vm = new Vue(options).$mount(container.appendChild(document.createElement('div')))
  return { vm, ...viewOf(container) }
}

export function fire(element, type, init) {
  const Kind = type.startsWith('key') ? KeyboardEvent : MouseEvent
  const event = new Kind(type, { bubbles: true, cancelable: true, ...init })
  // Vue ignores a bubbling event that is no newer than its listener, and a test is that quick.
  Object.defineProperty(event, 'timeStamp', { value: Infinity })
  event._vts = Infinity
  element.dispatchEvent(event)
  return event
}

/** Waits for the frames in which a transition changes its classes, and for its end if no style prolongs it. */
export async function passFrames() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
}

/** Types into a control, or chooses in it. */
export function enter(control, value, type = 'input') {
  control.value = value
  fire(control, type)
}
