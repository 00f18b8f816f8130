// Nothing here reads these. The jest settings of some sites map this path, and fail if it is missing.
module.exports = { globalNuxt: '$nuxt', globalContext: '__NUXT__' }
