// The files that the module writes into the app's build folder.

import path from 'node:path'
import type { ModuleContainer } from './types'

const FOLDER = 'composition'

/** This package, wherever it is installed. The module runs from its dist/. */
export const ownFolder = path.resolve(__dirname, '..')

export function addTemplate(container: ModuleContainer, name: string, options: object = {}): void {
  const fileName = `${FOLDER}/${name}`
  container.addTemplate({ src: path.join(ownFolder, 'nuxt/templates', `${name}.tpl`), fileName, options })
}

export function templatePath({ nuxt }: ModuleContainer, name: string): string {
  return path.resolve(nuxt.options.buildDir, FOLDER, name)
}

/** Nuxt's own `addPlugin` would let a later module get ahead of a plugin that must run first. */
export function addPlugin(container: ModuleContainer, name: string, place: 'first' | 'last'): void {
  addTemplate(container, name)
  container.nuxt.hook('builder:extendPlugins', (plugins: { src?: string }[]) => {
    const src = templatePath(container, name)
    // `nuxt dev` calls this hook again, with the same list.
    if (plugins.some((plugin) => plugin.src === src)) return
    plugins.splice(place === 'first' ? 0 : plugins.length, 0, { src })
  })
}
