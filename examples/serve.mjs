// Bundles the task board for the browser, and serves both examples on localhost.

import fs from 'node:fs/promises'
import http from 'node:http'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import replace from '@rollup/plugin-replace'
import { rollup } from 'rollup'
import { renderTaskBoard } from './task-board/server.mjs'

const inRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))

const MODULES = {
  vue: 'node_modules/vue/dist/vue.esm.js',
  vuex: 'node_modules/vuex/dist/vuex.esm.js',
  'vue-router': 'node_modules/vue-router/dist/vue-router.esm.js',
  'vue2-composition': 'dist/vue-composition-api.mjs',
  'vue2-composition/router': 'dist/router.mjs',
  'vue2-composition/vuex': 'dist/vuex.mjs',
}
const FILES = {
  '/style.css': 'examples/task-board/style.css',
  '/script-tag': 'examples/script-tag/index.html',
  '/node_modules/vue/dist/vue.js': 'node_modules/vue/dist/vue.js',
  '/dist/vue-composition-api.js': 'dist/vue-composition-api.js',
  '/dist/vue-composition-api.js.map': 'dist/vue-composition-api.js.map',
}
const TYPES = { '.css': 'text/css', '.js': 'text/javascript', '.map': 'application/json' }

async function bundleClient() {
  const bundle = await rollup({
    input: inRoot('examples/task-board/client.mjs'),
    plugins: [
      { name: 'modules', resolveId: (id) => (id in MODULES ? inRoot(MODULES[id]) : null) },
      replace({ preventAssignment: true, 'process.env.NODE_ENV': '"development"' }),
    ],
  })
  const { output } = await bundle.generate({ format: 'es' })
  return new Map(output.map((chunk) => [`/${chunk.fileName}`, chunk.code]))
}

export async function serveExamples(port) {
  const assets = await bundleClient()
  for (const [address, file] of Object.entries(FILES)) assets.set(address, await fs.readFile(inRoot(file)))

  const server = http.createServer(async (request, response) => {
    const [address] = request.url.split('?')
    const send = (status, type, body) =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)
    try {
      if (assets.has(address)) return send(200, TYPES[path.extname(address)] ?? 'text/html', assets.get(address))
      const page = await renderTaskBoard(request.url)
      return page ? send(200, 'text/html', page) : send(404, 'text/plain', 'Not found')
    } catch (error) {
      console.error(error)
      send(500, 'text/plain', 'The page failed to render. See the log of the server.')
    }
  })
  await new Promise((resolve, reject) => server.on('error', reject).listen(port, '127.0.0.1', resolve))
  return { server, origin: `http://localhost:${server.address().port}` }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await serveExamples(Number(process.env.PORT ?? 8080))
  console.log(`Task board:  ${origin}/\nScript tag:  ${origin}/script-tag`)
}
