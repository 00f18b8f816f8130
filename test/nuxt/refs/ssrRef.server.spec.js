import { reqRef, ssrRef } from '../../../src/nuxt'
import { actAsServer, request } from '../renderer'

beforeEach(actAsServer)

test('calls with one explicit key share a value', async () => {
  const { nuxt } = await request(() => {
    ssrRef('a', 'name').value = 'b'
    expect(ssrRef('a', 'name').value).toBe('b')
  })
  expect(nuxt.composition.values).toEqual({ 'key:name': 'b' })
})

test('a module-level ref starts each request from a deep copy, and instances keep their class', async () => {
  class Cart {
    items = []
  }
  const state = reqRef({ cart: new Cart(), seen: new Set() })
  const shop = jest.fn(() => {
    const { cart, seen } = state.value
    expect(cart).toBeInstanceOf(Cart)
    expect(cart.items.push('tea')).toBe(1)
    expect(seen.add({}).size).toBe(1)
  })
  await Promise.all([request(shop), request(shop)])
  expect(shop).toHaveReturnedTimes(2)
})
