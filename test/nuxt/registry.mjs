// A registry on loopback that has our two packages, as if they were published. It sends npm to its usual
// registry for the rest. It runs in a process of its own, since the tests wait for npm synchronously.

import { createHash } from 'node:crypto'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'

const [usualRegistry, ...tarballs] = process.argv.slice(2)
const files = new Map()

const server = http.createServer((request, response) => {
  if (files.has(request.url)) response.end(files.get(request.url))
  else response.writeHead(307, { location: usualRegistry.replace(/\/$/, '') + request.url }).end()
})

function publish(tarball, origin) {
  const bytes = fs.readFileSync(tarball)
  const manifest = JSON.parse(execFileSync('tar', ['-xzOf', tarball, 'package/package.json']))
  const { name, version } = manifest
  const path = `/${name}/-/${name}-${version}.tgz`
  const dist = { tarball: origin + path, integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}` }
  files.set(path, bytes)
  files.set(
    `/${name}`,
    JSON.stringify({ name, 'dist-tags': { latest: version }, versions: { [version]: { ...manifest, dist } } }),
  )
}

server.listen(0, '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${server.address().port}`
  for (const tarball of tarballs) publish(tarball, origin)
  console.log(origin)
})
