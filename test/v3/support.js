import Vue from 'vue'
import * as ours from 'vue2-composition/v3'
import * as vue3 from 'vue3'

/** Runs the same tests on Vue 3.5, which shows that the expected values are right, and on our entry. */
export const describeOnBoth = (title, body) =>
  describe.each([
    ['Vue 3.5', vue3],
    ['v3', ours],
  ])(`${title}, on %s`, (_, api) => body({ ...api, show: (...args) => show(api, ...args) }))

export const makeContainer = () => document.body.appendChild(document.createElement('div'))

/** An element's HTML, without the comments that stand for missing nodes. */
export const htmlOf = (element) => element.innerHTML.replace(/<!--(v-if)?-->/g, '')

/** Mounts an app, from a component or a render function. */
export function show(api, root, prepare = () => {}) {
  const container = makeContainer()
  const app = api.createApp(typeof root === 'function' ? { setup: () => root } : root)
  prepare(app)
  const vm = app.mount(container)
  return { app, vm, container, html: () => htmlOf(container), find: (selector) => container.querySelector(selector) }
}

/** Mounts a plain Vue 2 root. */
export function showInVue2(options) {
  const container = makeContainer()
  const vm = new Vue(options).$mount(container.appendChild(document.createElement('div')))
  return { vm, container, html: () => htmlOf(container), find: (selector) => container.querySelector(selector) }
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
