// For `node --import`.
require('../vue/aliasInNode.js')('vue-full')
