// A small npm registry on loopback, so that real package managers can install us by name, and quickly.

import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { makeFolder, run, writeFiles } from '../support/fixtures.mjs'

function tarballOf(folder) {
  const file = path.join(makeFolder(), 'package.tgz')
  run(path.dirname(folder), ['tar', '-czf', file, 'package'])
  return file
}

/** Packs an installed package, or the files of it whose paths match a pattern. */
export function repack(source, pattern = /./) {
  const folder = path.join(makeFolder(), 'package')
  const filter = (file) => fs.statSync(file).isDirectory() || pattern.test(path.relative(source, file))
  fs.cpSync(source, folder, { recursive: true, filter })
  return tarballOf(folder)
}

/** Packs a package that has one file. */
export function makePackage(manifest, code = `exports.version = '${manifest.version}'`) {
  return tarballOf(writeFiles(path.join(makeFolder(), 'package'), { 'package.json': manifest, 'index.js': code }))
}

/** Serves tarballs, and returns the registry's address. */
export async function startRegistry(tarballs) {
  const routes = new Map()
  const server = http.createServer((request, response) => {
    const body = routes.get(decodeURIComponent(request.url))
    response.writeHead(body ? 200 : 404).end(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? {}))
  })
  server.on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  for (const file of tarballs) {
    const manifest = JSON.parse(run('.', ['tar', '-xzOf', file, 'package/package.json']))
    const { name, version, scripts } = manifest
    const bytes = fs.readFileSync(file)
    const route = `/${name}/-/${path.basename(name)}-${version}.tgz`
    const dist = { tarball: url + route, shasum: createHash('sha1').update(bytes).digest('hex') }
    const release = { ...manifest, dist, hasInstallScript: !!scripts?.postinstall }
    const versions = { ...routes.get(`/${name}`)?.versions, [version]: release }
    routes.set(route, bytes).set(`/${name}`, { name, versions, 'dist-tags': { latest: version } })
  }
  return url
}
