import nuxtModule = require('vue2-composition/nuxt/module')

export = nuxtModule
