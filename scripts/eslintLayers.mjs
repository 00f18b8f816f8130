// An ESLint rule: imports in src/ run down the layers, and never in a circle.

import fs from 'node:fs'
import path from 'node:path'

/** From the top. The first two may use the public API only. */
const LAYERS = ['nuxt', 'integrations', 'index', 'install', 'apis', 'component', 'reactivity', 'runtimeContext']
const PUBLIC_API = LAYERS.indexOf('index')

const layerOf = (file) => LAYERS.indexOf(path.relative('src', file).split(/[\\/.]/)[0])

function resolve(importer, source) {
  const base = path.resolve(path.dirname(importer), source)
  return [`${base}.ts`, `${base}/index.ts`].find((file) => fs.existsSync(file))
}

function importsOf(file) {
  const sources = fs.readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)
  return [...sources].map(([, source]) => resolve(file, source)).filter(Boolean)
}

function leadsTo(start, goal) {
  const reached = new Set([start])
  for (const file of reached) importsOf(file).forEach((next) => reached.add(next))
  return reached.has(goal)
}

export default {
  create(context) {
    const check = ({ source }) => {
      const target = source?.value.startsWith('.') && resolve(context.filename, source.value)
      if (!target) return
      const [from, to] = [layerOf(context.filename), layerOf(target)]
      const report = (message) => context.report({ node: source, message })
      if (to < from) report(`${LAYERS[from]} must not import from ${LAYERS[to]}, which is above it.`)
      else if (from < PUBLIC_API && to > PUBLIC_API) report(`${LAYERS[from]} must use the public API.`)
      else if (leadsTo(target, context.filename)) report('This import makes a cycle.')
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
