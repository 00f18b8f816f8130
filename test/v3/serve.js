// Renders a component to a string, and hydrates that, with either API.
import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import * as vue3 from 'vue3'
import { renderToString } from 'vue3/server-renderer'
import { makeContainer, viewOf } from './support'

const toComponent = (api, root) => (typeof root === 'function' ? api.defineComponent(() => root) : root)

/** The HTML of a component, or of a render function. */
export async function serve(api, root) {
  const component = toComponent(api, root)
  if (api.createApp === vue3.createApp) return renderToString(vue3.createSSRApp(component))
  return serveInVue2({ render: () => api.h(component) })
}

export const serveInVue2 = (options) => createRenderer().renderToString(new Vue(options))

/** Leaves out what the renderers add for themselves. */
export const withoutMarks = (html) =>
  html.replace(/<!--(v-if|\[|]|teleport[ a-z]*)?-->| data-server-rendered="true"/g, '')

/** Puts HTML in the page. `lostElements` lists those of its elements that have left it since. */
export function receive(html) {
  const view = viewOf(Object.assign(makeContainer(), { innerHTML: html }))
  const served = view.findAll('*')
  return { ...view, lostElements: () => served.filter((element) => !element.isConnected) }
}

export function hydrate(api, root, html) {
  const view = receive(html)
  const app = api.createSSRApp(toComponent(api, root))
  return { ...view, app, vm: app.mount(view.container) }
}

export const serveAndHydrate = async (api, root) => hydrate(api, root, await serve(api, root))
