// eslint-disable-next-line @typescript-eslint/no-require-imports -- it works with and without esModuleInterop
import nuxtModule = require('vue2-composition/nuxt/module')

export = nuxtModule
