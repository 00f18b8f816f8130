import { checkOptions, type Options } from '../options'
import { aliasVue } from './alias'
import { compileComponents } from './components'
import type { Plugin } from './types'

/**
 * The plugin for Vite and Vitest, to be listed with vite-plugin-vue2. It makes `vue` give Vue 3's API, makes Vue 3's
 * libraries load, and compiles each file that has `<script setup>` as Vue 3.5 does.
 */
export default function vue3(options: Options = {}): Plugin[] {
  checkOptions(options)
  return [aliasVue(), ...compileComponents(options)]
}
