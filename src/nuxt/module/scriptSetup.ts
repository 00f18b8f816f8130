// The two compilers of `<script setup>`: our step for Vue 3.5's files, and the plugin that the old package brought.

import type { Options } from '../../build/options'
import { findPackage, OLD_SCRIPT_SETUP } from '../../build/project/packages'
import { compileComponents } from '../../build/webpack/components'
import type { ModuleOptions } from './options'
import { findInStandIn } from './packages'
import type { ModuleContainer, WebpackConfig } from './types'

/** We give its name where we can, so that Nuxt notices when the app lists that module too. */
function findOldPlugin(rootDir: string): string | undefined {
  return findPackage(OLD_SCRIPT_SETUP, rootDir) ? OLD_SCRIPT_SETUP : findInStandIn(OLD_SCRIPT_SETUP, rootDir)
}

function oldPluginFor({ nuxt }: ModuleContainer, settings: ModuleOptions): string | undefined {
  return settings.scriptSetupPlugin === false ? undefined : findOldPlugin(nuxt.options.rootDir)
}

const stepOptionsOf = ({ sfc }: ModuleOptions): Options => (typeof sfc === 'object' ? sfc : {})

/** Nothing in a file tells which compiler it was written for, so a site that has both must say. */
export function checkChoiceOfFiles(container: ModuleContainer, settings: ModuleOptions): void {
  if (!settings.sfc || stepOptionsOf(settings).include !== undefined || !oldPluginFor(container, settings)) return
  throw new Error(
    `[vue2-composition] ${OLD_SCRIPT_SETUP} is installed, and its files follow Vue 2's conventions. If the site has ` +
      `such files, name the ones that are written for Vue 3.5, as in sfc: { include: 'components/new' }. If it has ` +
      `none, give the module the option scriptSetupPlugin: false.`,
  )
}

export async function setUpScriptSetup(container: ModuleContainer, settings: ModuleOptions): Promise<void> {
  const { nuxt } = container
  const oldPlugin = oldPluginFor(container, settings)
  if (oldPlugin) await container.requireModule(`${oldPlugin}/nuxt`)
  if (!settings.sfc) return
  // `useFetch` must see the variables of `<script setup>`, which an inlined template would hide.
  const host = { root: nuxt.options.rootDir, inlinesTemplates: false }
  nuxt.hook('webpack:config', (configs: WebpackConfig[]) => {
    for (const { plugins } of configs) plugins.push(compileComponents(stepOptionsOf(settings), host))
  })
}
