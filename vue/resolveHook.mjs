// Node's hooks for ES modules, which aliasInNode.js registers.

let entryUrl

export function initialize(url) {
  entryUrl = url
}

export function resolve(specifier, context, nextResolve) {
  return nextResolve(specifier === 'vue' ? entryUrl : specifier, context)
}
