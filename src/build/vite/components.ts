// Gives vite-plugin-vue2 the shell of each file of ours. The shell imports the compiled script, which we serve.

import fs from 'node:fs'
import { isIncluded, requireInclude, toSlashes, type Options } from '../options'
import { installCommand } from '../project/install'
import { OLD_SCRIPT_SETUP } from '../project/packages'
import { readComponent, type Component } from '../step/component'
import { blocksOf, writeShell } from '../step/shell'
import { finishStyle, isOurStyle } from '../step/style'
import type { TemplateFile } from '../step/template'
import { isVitest, type HotUpdate, type PluginContext, type PluginWithHooks, type ResolvedConfig } from './types'

const VUE_2_PLUGIN = 'vite-plugin-vue2'
/** With `vue` and a type that it does not know, vite-plugin-vue2 leaves the module alone. */
const SCRIPT_QUERY = '?vue&type=vue3&lang.js'

function shellOf(component: Component): string {
  const request = JSON.stringify(component.file + SCRIPT_QUERY)
  return writeShell(component, `import main from ${request}; export * from ${request}; export default main`)
}

async function readTemplateFile(context: PluginContext, component: Component): Promise<TemplateFile | undefined> {
  const src = component.descriptor.template?.src
  if (!src) return
  const resolved = await context.resolve(src, component.file)
  if (!resolved) throw new Error(`[vue2-composition] ${component.shortName}: the template "${src}" was not found.`)
  return { file: resolved.id, source: fs.readFileSync(resolved.id, 'utf8') }
}

export function compileComponents({ include, customElements }: Options): PluginWithHooks[] {
  let config: ResolvedConfig
  /** Each file of ours, as vite-plugin-vue2 last saw it. */
  const served = new Map<string, Component>()
  /** For each file of ours, the files that its script was made from. */
  const sources = new Map<string, Set<string>>()

  const isActive = (name: string): boolean => config.plugins.some((plugin) => plugin.name === name)
  const isCandidate = (file: string): boolean =>
    file.endsWith('.vue') && (include === undefined || isIncluded(file, include, config.root))

  function read(file: string, source = fs.readFileSync(file, 'utf8')): Component | undefined {
    const { root, isProduction } = config
    return readComponent(source, file, { root, isProduction, customElements, isIncluded: include !== undefined })
  }

  function loadShell(file: string): object | undefined {
    const component = read(file)
    if (!component) return
    if (!isActive(VUE_2_PLUGIN)) {
      throw new Error(
        `[vue2-composition] ${component.shortName} needs createVuePlugin() of ${VUE_2_PLUGIN} among Vite's plugins. ` +
          `Run: ${installCommand(`${VUE_2_PLUGIN} vue-template-compiler@2.6`)}`,
      )
    }
    served.set(file, component)
    // No line of the shell is the user's.
    return { code: shellOf(component), map: { mappings: '' } }
  }

  async function loadScript(context: PluginContext, file: string, isServer = false): Promise<object> {
    const component = read(file)
    // An edit has just made it a Vue 2 file, which no longer imports this module.
    if (!component) return { code: 'export default {}' }
    const used = new Set([file])
    sources.set(file, used)
    const watch = (other: string): void => {
      used.add(toSlashes(other))
      if (config.command === 'build') context.addWatchFile(other)
    }
    const templateFile = await readTemplateFile(context, component)
    if (templateFile) watch(templateFile.file)
    const reloads = config.command === 'serve' && config.server.hmr !== false && !isServer && !isVitest()
    // An app with only old files never loads it.
    const { compileModule } = await import('../step/module')
    return compileModule(component, {
      // A build puts the `base` before the paths of public files.
      assetUrls: { includeAbsolute: config.command === 'build' },
      templateFile,
      watch,
      hotReload: reloads ? 'vite' : undefined,
    })
  }

  /** vite-plugin-vue2 takes a block that has only moved for a changed one, and would make the component anew. */
  function shellAfterEdit(file: string, source: string): string {
    const [before, after] = [served.get(file), read(file, source)]
    if (!after) {
      served.delete(file)
      sources.delete(file)
      return source
    }
    const textOf = (component: Component): string => blocksOf(component).reduce((all, { text }) => all + text, '')
    if (before && textOf(before) === textOf(after)) return shellOf(before)
    served.set(file, after)
    return shellOf(after)
  }

  const compile = {
    name: 'vue2-composition:components',
    configResolved(resolved: ResolvedConfig) {
      config = resolved
      if (isActive(OLD_SCRIPT_SETUP)) requireInclude({ include })
    },
    load: {
      order: 'pre',
      handler(this: PluginContext, id: string, options?: { ssr?: boolean }) {
        if (id.endsWith(SCRIPT_QUERY)) return loadScript(this, id.slice(0, -SCRIPT_QUERY.length), options?.ssr)
        // In development Vite adds a version to the files of packages.
        const file = id.replace(/\?v=\w+$/, '')
        return isCandidate(file) && fs.existsSync(file) ? loadShell(file) : undefined
      },
    },
    transform(css: string, id: string) {
      const [file, search] = id.split('?')
      const query = new URLSearchParams(search)
      // Scoping moves no rule to another line, so the map so far still holds.
      return isOurStyle(query) ? { code: finishStyle({ css, file, query }, config).code, map: null } : undefined
    },
    handleHotUpdate: {
      order: 'pre',
      handler(update: HotUpdate) {
        const { file, read: readSource } = update
        if (isCandidate(file)) update.read = async () => shellAfterEdit(file, await readSource())
      },
    },
  }

  const updateScripts = {
    name: 'vue2-composition:hot-reload',
    handleHotUpdate: {
      // After vite-plugin-vue2, which keeps only the modules that it knows.
      order: 'post',
      handler({ file, modules, server }: HotUpdate) {
        const users = [...sources].filter(([, used]) => used.has(file))
        const scripts = users.flatMap(([user]) => server.moduleGraph.getModuleById(user + SCRIPT_QUERY) ?? [])
        // A file that has just become ours no longer has the module of a Vue 2 template.
        const kept = served.has(file) ? modules.filter(({ id }) => !id?.includes('type=template')) : modules
        return scripts.length || served.has(file) ? [...new Set([...kept, ...scripts])] : undefined
      },
    },
  }
  return [compile, updateScripts]
}
