import { checkBundler } from '../../../src/nuxt/module/requirements'

const checkWithVite = (options) => () => checkBundler({ nuxt: { options }, requiredModules: { 'nuxt-vite': {} } })

test('nuxt-vite is refused in nuxt dev', () => {
  expect(checkWithVite({ dev: true })).toThrow(/does not support nuxt-vite.*Remove "nuxt-vite" from buildModules/)
})

test.each([['nuxt-vite'], [['nuxt-vite', {}]]])(
  'nuxt-vite is refused before it has run, when listed as %j',
  (entry) => {
    expect(() => checkBundler({ nuxt: { options: { dev: true, buildModules: [entry] } } })).toThrow(/nuxt-vite/)
  },
)

test('nuxt-vite is refused in a build that it would take over', () => {
  expect(checkWithVite({ dev: false, vite: { build: true } })).toThrow(/does not support nuxt-vite/)
})

test('nuxt-vite may be listed in a build that it leaves to webpack', () => {
  expect(checkWithVite({ dev: false })).not.toThrow()
})
