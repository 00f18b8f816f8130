import { useAsync, useFetch } from '../../../src/nuxt'
import { expectLogs } from '../../support'
import { actAsServer, request, roundTrip } from '../renderer'

const throwing = (error) => () => Promise.reject(error)

test('a thrown text loses its query in the page', async () => {
  const { vm, script } = await roundTrip(() => () => useFetch(throwing('At http://api/a?key=hush')))
  expect(vm.fetchState.error.message).toBe('At http://api/a')
  expect(script).not.toContain('hush')
  expectLogs(/Error in useFetch/)
})

test('a header that a fetch writes into plain settings stays on the server, and the data beside it arrives', async () => {
  const { vm, script } = await roundTrip(() => () => {
    const source = { url: '/posts', headers: {}, posts: [] }
    useFetch(() => {
      source.headers.Authorization = 'hush'
      source.posts.push('first')
    })
    return { source }
  })
  expect(vm.source.posts).toEqual(['first'])
  expect(script).not.toContain('hush')
})

test('a result that a fetch copies into a plain object loses its operation', async () => {
  const { vm, script } = await roundTrip(() => () => {
    const result = {}
    useFetch(() => Object.assign(result, { data: 1, operation: { query: '{ a }', variables: { key: 'hush' } } }))
    return { result }
  })
  expect(vm.result).toEqual({ data: 1 })
  expect(script).not.toContain('hush')
})

test('a rejection that quotes a request fails the render with a cut message, and its status', async () => {
  actAsServer()
  const error = Object.assign(new Error('At /a?key=hush'), { statusCode: 404 })
  const failure = await request(() => void useAsync(throwing(error))).catch((thrown) => thrown)
  expect(failure).toMatchObject({ message: 'At /a', statusCode: 404 })
  expectLogs(/Loading data failed/)
})

test('any other rejection fails the render as it is', async () => {
  actAsServer()
  const error = new Error('Down')
  await expect(request(() => void useAsync(throwing(error)))).rejects.toBe(error)
})
