// Loads a fresh copy of each implementation, behind one small interface.

const { execFileSync } = require('node:child_process')
const { JSDOM } = require('jsdom')

const { window } = new JSDOM('<!doctype html><body></body>')
for (const name of ['window', 'document', 'navigator', 'Document', 'ShadowRoot', 'Node', 'Element', 'SVGElement']) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
}
const loadedAtStart = new Set(Object.keys(require.cache))

const PEERS = {
  'This plugin': { vue: 'vue', plugin: '../../index.js' },
  'vca 1.7.2': { vue: 'vue', plugin: 'vca' },
  'Vue 2.7': { vue: 'vue27' },
  'Vue 3.5': {},
}

/** Returns the API, with `mount`, `tick`, `record`, and a `set` and `del` for Vue 3 too. */
function load(name) {
  for (const id of Object.keys(require.cache)) if (!loadedAtStart.has(id)) delete require.cache[id]
  const { vue, plugin } = PEERS[name]
  const Vue = vue && require(`${vue}/dist/vue.common.js`)
  if (Vue) {
    Object.assign(Vue.config, { productionTip: false, devtools: false })
    require.cache[require.resolve('vue')] = { exports: Vue, loaded: true }
  }
  const api = plugin ? require(plugin) : Vue || require('vue3')
  if (plugin) Vue.use(api.default)

  const host = () => document.body.appendChild(document.createElement('div'))
  const tick = () => new Promise((done) => setTimeout(done))
  return Object.assign({}, api, {
    Vue,
    host,
    tick,
    set: api.set ?? Reflect.set,
    del: api.del ?? Reflect.deleteProperty,
    mount(component) {
      const options = { template: '<p />', ...component }
      if (!Vue) return ((app) => ({ vm: app.mount(host()), unmount: () => app.unmount() }))(api.createApp(options))
      const vm = new Vue(options).$mount(host())
      return { vm, unmount: () => vm.$destroy() }
    },
    /** Runs a `setup` in a process that has no DOM, and gives what it reported. */
    onServer(setup) {
      const program = vue
        ? `const Vue = require('${vue}'), api = require('${plugin ?? vue}'); api.default?.install && Vue.use(api.default); new Vue({ setup })`
        : `const api = require('vue3'); require('vue3/server-renderer').renderToString(api.createSSRApp({ setup, render() {} }))`
      const code = `const setup = () => (${setup})(require('${plugin ?? vue ?? 'vue3'}'), (n) => console.log(JSON.stringify(n))); ${program}`
      const env = { ...process.env, VUE_ENV: 'server' }
      return JSON.parse(execFileSync(process.execPath, ['-e', code], { cwd: __dirname, env, encoding: 'utf8' }))
    },
    /** What an effect reads from `read`, before and after `write`. */
    async record(read, write) {
      const seen = []
      api.watchEffect(() => seen.push(read()))
      write()
      await tick()
      return seen
    },
  })
}

module.exports = { PEERS, load }
