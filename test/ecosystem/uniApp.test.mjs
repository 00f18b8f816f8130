// uni-app renders mini-programs with a fork of Vue 2.6. It has no DOM: it sends an instance's data to a page's setData.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { before, describe, test } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import vm from 'node:vm'
import lodash from 'lodash'
import { makeFolder, npm, root, run } from '../support/fixtures.mjs'

const PLUGIN = '@dcloudio/vue-cli-plugin-uni@2.0.2-5000720260410001'
const RUNTIME = 'package/packages/mp-vue/dist/mp.runtime.esm.js'
const BUILDS = { development: 'vue-composition-api.common.js', production: 'vue-composition-api.common.prod.js' }

let runtime

// The runtime is one file, so the package's many dependencies are left out.
before(() => {
  const folder = makeFolder()
  npm(folder, 'pack', PLUGIN, '--prefer-offline')
  runtime = run(folder, ['tar', '-xzOf', fs.readdirSync(folder)[0], RUNTIME]).replace('export default', 'exports.Vue =')
})

/** Loads both in a realm that has no window, as a mini-program's has none. */
function startRuntime(mode) {
  const problems = []
  const report = (problem) => problems.push(problem)
  const realm = vm.createContext({
    process: { env: { NODE_ENV: mode } },
    console: { error: report, warn: report },
    setTimeout,
  })
  function load(code) {
    const exported = {}
    vm.runInContext(`(exports) => { ${code}\n}`, realm)(exported)
    return exported
  }
  const { Vue } = load(runtime)
  const api = load(fs.readFileSync(path.join(root, 'dist', BUILDS[mode]), 'utf8'))
  Vue.use(api.default)
  return { Vue, api, problems }
}

/** Mounts a component on a stand-in for the host's page, and returns what that page was sent. */
function openPage(Vue, options) {
  const page = {
    data: {},
    setData(changes, done) {
      for (const [key, value] of Object.entries(JSON.parse(JSON.stringify(changes)))) lodash.set(page.data, key, value)
      setTimeout(done)
    },
  }
  const instance = new Vue(options)
  Object.assign(instance, { mpType: 'page', $scope: page, $mp: { data: {} } })
  return { instance: instance.$mount(), data: page.data }
}

for (const mode of Object.keys(BUILDS)) {
  describe(mode, () => {
    function openCart() {
      const { Vue, api, problems } = startRuntime(mode)
      const page = openPage(Vue, {
        data: () => ({ title: 'Cart' }),
        setup() {
          const prices = api.ref([2])
          const total = api.computed(() => prices.value.reduce((sum, price) => sum + price))
          const user = api.reactive({ name: 'Ann' })
          function buy() {
            prices.value.push(3)
            user.name = 'Bo'
          }
          return { prices, total, user, buy }
        },
        // As uni-app compiles it, the render reads nothing. The patch does.
        render() {},
      })
      return { ...page, problems }
    }

    test('a page is sent what setup returned, beside its data', () => {
      const { data, problems } = openCart()
      assert.deepEqual(data, { title: 'Cart', prices: [2], total: 2, user: { name: 'Ann' } })
      assert.deepEqual(problems, [])
    })

    test('a page is sent later changes', async () => {
      const { instance, data, problems } = openCart()
      instance.buy()
      await wait()
      assert.deepEqual(data, { title: 'Cart', prices: [2, 3], total: 5, user: { name: 'Bo' } })
      assert.deepEqual(problems, [])
    })
  })
}
