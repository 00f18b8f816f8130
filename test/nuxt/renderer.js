// Plays Nuxt's part for the specs, without a build: it renders a page, and hydrates it.

import { AsyncLocalStorage } from 'node:async_hooks'
import devalue from '@nuxt/devalue'
import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import { connectApp, wrapServerEntry } from '../../src/nuxt/app'
import { tick } from '../support'

const storage = new AsyncLocalStorage()
const HOST = { stateName: '__NUXT__', rootName: '$nuxt', isGenerated: false, routerBase: '/' }

export const actAsServer = () => connectApp(Vue, { ...HOST, storage })

/** Leaves the request that the caller may be in, as each of a server's connections starts outside any. */
const outsideRequests = (fn) => storage.run(undefined, () => tick().then(fn))

const rootOf = (page) => new Vue({ context: {}, render: (h) => h('main', [h(page)]) })
const asPage = (page) => ({ render: (h) => h('p'), ...(typeof page === 'function' ? { setup: page } : page) })

/** Takes a component or its `setup`. Returns the HTML, and `window.__NUXT__` as a value and as a script. */
export function request(page, { plugin = () => {} } = {}) {
  return outsideRequests(async () => {
    const context = { nuxt: {} }
    const entry = async () => {
      await plugin()
      return rootOf(asPage(page))
    }
    const html = await createRenderer().renderToString(await wrapServerEntry(entry)(context), context)
    return { html, nuxt: context.nuxt, script: devalue(context.nuxt) }
  })
}

/** Takes what `request` gave, and returns the page's instance. */
export function hydrate(page, { html, script }) {
  connectApp(Vue, HOST)
  window.__NUXT__ = new Function(`return ${script}`)()
  document.body.innerHTML = html
  return rootOf(asPage(page)).$mount(document.body.firstChild, true).$children[0]
}

/** Takes a function that gives the page for either side. Returns the hydrated instance, and what was sent. */
export async function roundTrip(pageFor) {
  actAsServer()
  const response = await request(pageFor({ isServer: true }))
  const vm = hydrate(pageFor({ isServer: false }), response)
  await tick()
  return { vm, ...response }
}
