import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { userEnv } from '../support/fixtures.mjs'

/** Starts one of the servers of the Vite in a folder, on the first free port from its usual one. */
export async function startVite(cwd, args, env) {
  const server = spawn('node', ['node_modules/vite/bin/vite.js', ...args, '--host', '127.0.0.1'], {
    cwd,
    env: userEnv(env),
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const stop = async () => server.kill() && once(server, 'exit')
  return new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`Vite ended with the code ${code}.`)))
    server.stdout.on('data', (output) => {
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0]
      if (origin) resolve({ origin, stop })
    })
  })
}
