// An ESLint rule: imports in src/ run down the layers, and never in a circle, between files or between folders.

import fs from 'node:fs'
import path from 'node:path'

const REACTIVITY = ['views', 'refs', 'effects', 'proxy', 'inPlace', 'state', 'debug', 'bridge', 'graph']

/** The rooms of src/v3, from the top. */
const V3_ROOMS = ['entries', 'compiled', 'builtIns', 'app', 'components', 'ranges', 'vnodes', 'reactivity', 'types']

/** From the top. */
const LAYERS = [
  'nuxt',
  'build',
  'integrations',
  'v3',
  'index',
  'install',
  'apis',
  'component',
  ...REACTIVITY.map((folder) => `reactivity/${folder}`),
  'runtimeContext',
]
const USERS_OF_PUBLIC_API = ['nuxt', 'integrations']
const ENTRIES = ['v3', 'index']
/** Only the entries that need Proxy may ship it. */
const USERS_OF_PROXY = ['v3', 'reactivity/proxy']
/** The doctor and the build step run in Node, and share nothing with the runtime. */
const LONERS = ['reactivity/graph', 'doctor', 'build']

const nameOf = (file) => path.relative('src', file).replaceAll('\\', '/').replace(/\.ts$/, '')
const layerOf = (file) => [...LAYERS, ...LONERS].find((layer) => `${nameOf(file)}/`.startsWith(`${layer}/`))

function resolve(importer, source) {
  const base = path.resolve(path.dirname(importer), source)
  return [`${base}.ts`, `${base}/index.ts`].find((file) => fs.existsSync(file))
}

function importsOf(file) {
  const sources = fs.readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)
  return [...sources].map(([, source]) => resolve(file, source)).filter(Boolean)
}

function leadsTo(start, goal, nextOf) {
  const reached = new Set([start])
  for (const place of reached) nextOf(place).forEach((next) => reached.add(next))
  return reached.has(goal)
}

/** A subfolder counts as a room of its own. The files beside it may use it, and be used by it. */
const isRoom = (folder) => nameOf(folder) !== '' && !LAYERS.includes(nameOf(folder))

function roomsUsedBy(folder) {
  const files = fs.readdirSync(folder).filter((name) => name.endsWith('.ts'))
  return files.flatMap((name) => importsOf(path.join(folder, name)).map(path.dirname)).filter(isRoom)
}

function findFault(importer, target) {
  const [from, to] = [layerOf(importer), layerOf(target)]
  const [room, targetRoom] = [path.dirname(importer), path.dirname(target)]
  if (!from || !to) return `${nameOf(from ? target : importer)} is in no layer. See docs/architecture.md.`
  if (from !== to) {
    if (LONERS.includes(from)) return `${from} must import from no other folder.`
    if (to === 'build' && !nameOf(importer).startsWith('nuxt/module/')) return 'build runs in Node only.'
    if (LAYERS.indexOf(to) < LAYERS.indexOf(from)) return `${from} must not import from ${to}, which is above it.`
    if (to === 'reactivity/proxy' && !USERS_OF_PROXY.includes(from)) return `${from} must work without Proxy.`
    const isPublic = to === 'build' || ENTRIES.includes(to) || USERS_OF_PUBLIC_API.includes(to)
    if (USERS_OF_PUBLIC_API.includes(from) && !isPublic) return `${from} must use the public API.`
  }
  const [fromRoom, toRoom] = [importer, target].map((file) => V3_ROOMS.indexOf(/^v3\/(\w+)\//.exec(nameOf(file))?.[1]))
  if (toRoom >= 0 && toRoom < fromRoom) return `v3/${V3_ROOMS[fromRoom]} must not import from v3/${V3_ROOMS[toRoom]}.`
  if (leadsTo(target, importer, importsOf)) return 'This import makes a cycle.'
  if (room !== targetRoom && isRoom(room) && isRoom(targetRoom) && leadsTo(targetRoom, room, roomsUsedBy)) {
    return 'This import makes a cycle between folders.'
  }
}

export default {
  create(context) {
    const check = ({ source }) => {
      const target = source?.value.startsWith('.') && resolve(context.filename, source.value)
      const message = target && findFault(context.filename, target)
      if (message) context.report({ node: source, message })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
