import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'

/** Renders a page as the child of a root, since Vue gives the root itself no context. */
export const renderPage = (page, context = {}) =>
  createRenderer().renderToString(new Vue({ render: (h) => h(page) }), context)

export const renderText = async (page, context) => (await renderPage(page, context)).replace(/<[^>]*>/g, '')
