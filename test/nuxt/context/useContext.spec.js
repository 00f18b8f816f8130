import { useContext, useFetch, useMeta } from 'vue2-composition/nuxt'

test('composables that need a component name themselves', () => {
  for (const use of [useFetch, useMeta, useContext]) expect(use).toThrow(`${use.name}() ran with no active component`)
})
