import { StaticCache } from '../../../src/nuxt/static/cache'

test('the cache keeps the 1000 results that were used last', async () => {
  const cache = new StaticCache()
  for (const key of Array(1001).keys()) await cache.get(key, async () => 'first')
  expect(await cache.get(1, async () => 'second')).toBe('first')
  expect(await cache.get(0, async () => 'second')).toBe('second')
})

test('large results push older ones out', async () => {
  const cache = new StaticCache()
  for (const key of ['a', 'b']) await cache.get(key, async () => 'x'.repeat(1.5e6))
  expect(await cache.get('a', async () => 'again')).toBe('again')
})

test('a failure is not kept', async () => {
  const cache = new StaticCache()
  await expect(cache.get('key', () => Promise.reject(new Error('down')))).rejects.toThrow('down')
  expect(await cache.get('key', async () => 'text')).toBe('text')
})
