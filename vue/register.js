// For `node --import`.
require('./aliasInNode.js')('vue')
