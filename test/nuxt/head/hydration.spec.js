import Vue from 'vue'
import { onMounted, useMeta } from '../../../src/nuxt'
import { tick } from '../../support'
import { roundTrip } from '../renderer'

afterEach(() => delete Vue.prototype.$meta)

async function refreshesAfter(setUp) {
  const refresh = jest.fn()
  Vue.prototype.$meta = () => ({ refresh })
  await roundTrip((side) => () => void setUp(side))
  await tick()
  return refresh.mock.calls.length
}

test.each(
  Object.entries({
    'a written title': ({ isServer }) => (useMeta().title.value = isServer ? 'Generated' : 'Asked'),
    'an argument': ({ isServer }) => useMeta(() => ({ title: isServer ? 'Generated' : 'Asked' })),
    'an attribute that is set at the mount'() {
      const { bodyAttrs } = useMeta()
      onMounted(() => (bodyAttrs.value.class = 'ready'))
    },
  }),
)("the head is refreshed after hydration when %s differs from the server's", async (_, setUp) => {
  expect(await refreshesAfter(setUp)).toBe(1)
})

test("the server's tags are left alone when the browser has the same head", async () => {
  expect(await refreshesAfter(() => (useMeta({ script: [{ src: '/a.js' }] }).title.value = 'Same'))).toBe(0)
})
