// Stands in for @vue/devtools-api, whose kit talks only to the Devtools of Vue 3, and would ship with the app.

function ignore(): void {}

const never = (): Promise<void> => new Promise(ignore)

export {
  ignore as addCustomCommand,
  ignore as addCustomTab,
  ignore as removeCustomCommand,
  ignore as setupDevtoolsPlugin,
  ignore as setupDevToolsPlugin,
  never as onDevToolsClientConnected,
  never as onDevToolsConnected,
}
