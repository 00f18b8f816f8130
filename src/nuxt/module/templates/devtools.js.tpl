// Stands in for @vue/devtools-api, which talks to the Devtools of Vue 3 only, and which webpack 4 cannot build.

export function setupDevtoolsPlugin() {}
export { setupDevtoolsPlugin as setupDevToolsPlugin }
