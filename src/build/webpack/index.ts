import { checkOptions, type Options } from '../options'
import { aliasVue } from './alias'
import { compileComponents } from './components'
import { supportWebpack4 } from './webpack4'
import type { Plugin } from './types'

/**
 * The plugin for webpack 4 and 5, and for Vue CLI. It makes `vue` give Vue 3's API, makes Vue 3's libraries load,
 * and compiles each file that has `<script setup>` as Vue 3.5 does.
 */
export default function vue3(options: Options = {}): Plugin {
  checkOptions(options)
  return {
    apply(compiler) {
      for (const part of [aliasVue(), supportWebpack4(), compileComponents(options)]) part.apply(compiler)
    },
  }
}
