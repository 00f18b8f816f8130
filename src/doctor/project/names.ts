export const VCA = '@vue/composition-api'
export const OURS = 'vue2-composition'
export const OLD_NUXT_PACKAGE = '@nuxtjs/composition-api'
export const NUXT_STAND_IN = 'nuxt2-composition'
export const NUXT_VITE = 'nuxt-vite'
export const OLD_SCRIPT_SETUP = 'unplugin-vue2-script-setup'
export const VUE_DEMI = 'vue-demi'

/** The packages that refuse to load beside a Vue of any version but their own. */
export const VUE_COMPANIONS = ['vue-template-compiler', 'vue-server-renderer']

/** The names that a project may import the Composition API by. */
export const PLUGIN_NAMES = [VCA, OURS, OLD_NUXT_PACKAGE, NUXT_STAND_IN]

/** Development tools whose own Vue, or whose own compiler, never meets the app's. */
export const SELF_CONTAINED_TOOLS = [
  '@volar/vue-language-core',
  '@vue/cli',
  '@vue/devtools',
  '@vue/language-core',
  'vitepress',
  'vue-tsc',
  'vuepress',
]
