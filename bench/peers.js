// Loads one implementation in Node, behind the interface that the workloads use.

/** With a Proxy, a program adds and removes keys without `set` and `del`. */
const PLAIN_WRITES = {
  set: (target, key, value) => (target[key] = value),
  del: (target, key) => delete target[key],
}

function withVue2(Vue, api, renderer) {
  if (api.default?.install) Vue.use(api.default)
  const renderToString = process.env.VUE_ENV === 'server' && require(renderer).createRenderer().renderToString
  return { ...api, Vue, renderToString: (root) => renderToString(new Vue(root)) }
}

/** alien-signals has functions where the others have `.value`, and only sync effects. */
async function alienSignals() {
  const { signal, computed, effect } = await import('alien-signals')
  class Box {
    constructor(access) {
      this.access = access
    }
    get value() {
      return this.access()
    }
    set value(next) {
      this.access(next)
    }
  }
  const watchEffect = (run) => effect(() => void run())
  return {
    ref: (value) => new Box(signal(value)),
    computed: (getter) => new Box(computed(getter)),
    watchEffect,
    watchSyncEffect: watchEffect,
    watch(source, callback) {
      let runs = 0
      return watchEffect(() => (source.value, runs++ && callback()))
    },
    nextTick: () => Promise.resolve(),
  }
}

module.exports = {
  ours: () => withVue2(require('vue'), require('../index.js'), 'vue-server-renderer'),
  v3: () => ({ ...withVue2(require('vue'), require('../dist/v3.js'), 'vue-server-renderer'), ...PLAIN_WRITES }),
  vca: () => withVue2(require('vue'), require('vca'), 'vue-server-renderer'),
  vue27: () => withVue2(require('vue27'), require('vue27'), 'vue27-server-renderer/build.prod.js'),
  options: () => withVue2(require('vue'), {}, 'vue-server-renderer'),
  vue3() {
    const api = require('vue3')
    const renderToString = (root) => require('vue3/server-renderer').renderToString(api.createSSRApp(root))
    return { ...api, ...PLAIN_WRITES, renderToString }
  },
  alien: alienSignals,
}
