// Servers on loopback, for what the tools build.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { userEnv } from '../support/fixtures.mjs'

const TYPES = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' }

export async function serveFolder(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, url === '/' ? 'index.html' : path.normalize(url))
    if (!fs.existsSync(file)) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] }).end(fs.readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() }
}

/** Runs a dev server in Node, and resolves once it has printed its address. */
export function startDevServer(cwd, args, env) {
  const child = spawn('node', args, { cwd, env: userEnv(env) })
  const stop = async () => child.kill('SIGKILL') && once(child, 'exit')
  let log = ''
  return new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(`The dev server ended:\n${log}`)))
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        const origin = /http:\/\/127\.0\.0\.1:\d+/.exec((log += text))?.[0]
        if (origin) resolve({ origin, stop })
      })
    }
  })
}
