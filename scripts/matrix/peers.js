// Loads a fresh copy of each implementation, behind one small interface.

const { execFileSync } = require('node:child_process')
const { JSDOM } = require('jsdom')

const { window } = new JSDOM('<!doctype html><body></body>')
for (const name of ['window', 'document', 'navigator', 'Document', 'ShadowRoot', 'Node', 'Element', 'SVGElement']) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
}
const loadedAtStart = new Set(Object.keys(require.cache))

const [MAIN, VCA, VUE_3] = ['Main entry', 'vca 1.7.2', 'Vue 3.5']
const PEERS = {
  [MAIN]: { vue: 'vue', plugin: 'vue2-composition' },
  '`./v3`': { vue: 'vue', plugin: 'vue2-composition/v3' },
  [VCA]: { vue: 'vue', plugin: 'vca' },
  'Vue 2.7': { vue: 'vue27' },
  [VUE_3]: {},
}

const host = () => document.body.appendChild(document.createElement('div'))
const tick = () => new Promise((done) => setTimeout(done))

/** Calls a function with the API, in the `setup` of a process that has no DOM, and returns its answer. */
function runOnServer({ vue, plugin }, answerIn) {
  const render = vue
    ? `const Vue = require('${vue}'); ${plugin ? 'Vue.use(api.default);' : ''} new Vue({ setup })`
    : `require('vue3/server-renderer').renderToString(api.createSSRApp({ setup, render() {} }))`
  const code = `const api = require('${plugin ?? vue ?? 'vue3'}')
    const setup = () => console.log((${answerIn})(api))
    ${render}`
  const env = { ...process.env, VUE_ENV: 'server' }
  return execFileSync(process.execPath, ['-e', code], { cwd: __dirname, env, encoding: 'utf8' }).trim()
}

/** Returns an implementation's API, with the helpers that the rows share, and a `set` for Vue 3 too. */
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

  /** Only `./v3` makes anything of `defineComponent`: it brings Vue 3's conventions. */
  function define(options) {
    const children = Object.entries(options.components ?? {}).map(([name, child]) => [name, define(child)])
    return api.defineComponent({ ...options, components: Object.fromEntries(children) })
  }

  function mount(component) {
    const options = define({ template: '<p />', ...component })
    if (Vue) {
      const vm = new Vue(options).$mount(host())
      return { vm, unmount: () => vm.$destroy() }
    }
    const app = api.createApp(options)
    return { vm: app.mount(host()), unmount: () => app.unmount() }
  }

  /** What an effect gets from `read` in each of its runs, before and after `write`. */
  async function record({ read, write }) {
    const runs = []
    api.watchEffect(() => runs.push(read()))
    write()
    await tick()
    return runs
  }

  async function observe(steps) {
    const runs = await record(steps)
    return runs.at(-1) === runs[0] ? 'not seen' : 'seen'
  }

  /** Emits an event from a component, and says whether its parent heard it. */
  function emitFrom(options, event) {
    let answer = 'dropped'
    const { vm } = mount({
      components: { Child: { template: '<i />', ...options } },
      methods: { hear: () => (answer = 'emitted') },
      template: `<Child ref="child" @${event}="hear" />`,
    })
    vm.$refs.child.$emit(event)
    return answer
  }

  const onServer = (answerIn) => runOnServer(PEERS[name], answerIn)
  return { ...api, set: api.set ?? Reflect.set, host, tick, mount, record, observe, emitFrom, onServer }
}

module.exports = { MAIN, VCA, VUE_3, PEERS, load }
