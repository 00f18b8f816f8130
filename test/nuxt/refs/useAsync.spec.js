import { useAsync } from '../../../src/nuxt'
import { roundTrip } from '../renderer'

async function resultAfter(serverValue) {
  const { vm } = await roundTrip(({ isServer }) => () => ({
    result: useAsync(() => (isServer ? serverValue : 'again')),
  }))
  return vm.result
}

test.each([null, undefined, false])('%p from the server is no answer, so the browser asks again', async (value) => {
  expect(await resultAfter(value)).toBe('again')
})

test.each([0, '', NaN])('%p from the server is an answer', async (value) => {
  expect(await resultAfter(value)).toBe(value)
})
