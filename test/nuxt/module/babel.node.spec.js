import { extendBabel } from '../../../src/nuxt/module/babel'

const NUXT_PRESET = '/x/@nuxt/babel-preset-app/index.js'

test("the key plugin joins the app's own, in place of the old package's", () => {
  const babel = { plugins: () => ['own', '@nuxtjs/composition-api/dist/babel-plugin'] }
  extendBabel(babel, 'keys')
  expect(babel.plugins({})).toEqual(['keys', 'own'])
})

test("JSX for setup is turned on in Nuxt's preset, and the app's other presets stay", () => {
  const babel = { presets: (_, preset) => [preset, 'other'] }
  extendBabel(babel, 'keys')
  expect(babel.presets({}, [NUXT_PRESET, { corejs: 3 }])).toEqual([
    [NUXT_PRESET, { corejs: 3, jsx: { compositionAPI: true } }],
    'other',
  ])
})
