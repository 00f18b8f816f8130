import fs from 'node:fs/promises'
import { createRenderer } from 'vue-server-renderer'
import { createTaskBoard } from './app.mjs'

const read = (name) => fs.readFile(new URL(name, import.meta.url), 'utf8')
const renderer = createRenderer({ template: await read('page.html') })

/** Returns the page for an address, or nothing if no route matches it. */
export async function renderTaskBoard(url) {
  const { root, router, board } = createTaskBoard()
  if (!router.resolve(url).route.matched.length) return
  await router.push(url)
  return renderer.renderToString(root, {
    loadTasks: async () => JSON.parse(await read('tasks.json')),
    // The renderer writes `state` into the page, escaped.
    rendered: (context) => (context.state = { tasks: board.state.tasks }),
  })
}
