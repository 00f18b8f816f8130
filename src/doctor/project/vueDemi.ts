// What a copy of vue-demi is set up for. Its scripts rewrite its module, which tells us.

import { copiesOf, resolveVersion, type App, type Package } from './app'
import { readText } from './files'
import { VCA, VUE_DEMI } from './names'

/** Older versions have the second name for this file. */
export function moduleOf(demi: Package): string {
  return readText(demi.folder, 'lib/index.mjs') || readText(demi.folder, 'lib/index.esm.js')
}

export function isSetUpForVue26(demi: Package): boolean {
  return moduleOf(demi).includes(VCA)
}

function scriptsOf(app: App): string {
  const members = new Set(app.requests.map(({ from }) => from).filter(({ isMember }) => isMember))
  return [...members].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {})).join(';')
}

/** An app that aliases `vue` to us may choose another mode in a script, so that its libraries get Proxy state. */
export function isSwitchedOnPurpose(app: App, demi: Package): boolean {
  return !isSetUpForVue26(demi) && /vue-demi-switch\s+(2\.7|3)/.test(scriptsOf(app))
}

/** The name of the Vue that we run on. A library that is developed on Vue 3 tests on an alias, such as `vue2`. */
export function vueNameOf(app: App): string {
  if (resolveVersion('vue', app.self.folder)?.startsWith('2.6.')) return 'vue'
  const inModules = copiesOf(app, VUE_DEMI)
    .filter(isSetUpForVue26)
    .map((demi) => /import Vue from '(.*)'/.exec(moduleOf(demi))?.[1])
  const inScripts = /vue-demi-switch +2 +([\w@/.-]+)/.exec(scriptsOf(app))?.[1]
  const isAlias = (name?: string): boolean => name !== 'vue' && app.requests.some((request) => request.name === name)
  return [...inModules, inScripts].find(isAlias) ?? 'vue'
}
