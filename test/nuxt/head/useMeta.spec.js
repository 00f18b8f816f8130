import { useFetch, useMeta } from '../../../src/nuxt'
import { render, tick } from '../../support'
import { roundTrip } from '../renderer'

const headOf = (setup, options) => render({ ...options, setup, render: (h) => h('p') }).$metaInfo
const hydratedHead = async (setupFor) => (await roundTrip(setupFor)).vm.$metaInfo

describe('the refs of attributes and sanitizers', () => {
  test.each(['htmlAttrs', 'headAttrs', 'bodyAttrs', '__dangerouslyDisableSanitizersByTagID'])(
    '%s can be filled in place',
    (key) => {
      const head = headOf(() => void (useMeta()[key].value.a = ['b']))
      expect(head).toEqual({ [key]: { a: ['b'] } })
    },
  )

  test('__dangerouslyDisableSanitizers can be pushed to', () => {
    const head = headOf(() => void useMeta().__dangerouslyDisableSanitizers.value.push('script'))
    expect(head).toEqual({ __dangerouslyDisableSanitizers: ['script'] })
  })

  test('mask nothing while they are untouched', () => {
    const head = { htmlAttrs: { lang: 'en' } }
    expect(headOf(() => void useMeta(), { head })).toEqual(head)
  })

  test('refresh the head when a key is added after the mount', async () => {
    const refresh = jest.fn()
    let bodyAttrs
    const vm = render({ setup: () => void ({ bodyAttrs } = useMeta()), render: (h) => h('p') })
    vm.$meta = () => ({ refresh })
    bodyAttrs.value.class = 'open'
    await tick()
    expect(refresh).toHaveBeenCalledTimes(1)
  })
})

describe('at hydration', () => {
  test.each([
    ['alone', () => {}],
    ['beside useFetch', () => useFetch(() => {})],
  ])("what the browser's setup wrote wins over what the server's wrote, %s", async (_, useOther) => {
    const head = await hydratedHead(({ isServer }) => () => {
      const { title } = useMeta()
      title.value = isServer ? 'Generated' : 'From the query'
      useOther()
      return { title }
    })
    expect(head.title).toBe('From the query')
  })

  test("what only the server's setup wrote stays", async () => {
    const head = await hydratedHead(({ isServer }) => () => {
      const { title } = useMeta()
      if (isServer) title.value = 'Server'
    })
    expect(head.title).toBe('Server')
  })

  test('what a fetch wrote wins over what setup wrote', async () => {
    const head = await hydratedHead(() => () => {
      const { title } = useMeta()
      title.value = 'Loading'
      useFetch(() => (title.value = 'Fetched'))
    })
    expect(head.title).toBe('Fetched')
  })

  test("a fetch's tags and attributes join those of the browser's setup, once", async () => {
    const head = await hydratedHead(({ isServer }) => () => {
      const { meta, bodyAttrs } = useMeta()
      bodyAttrs.value.id = isServer ? 'server' : 'browser'
      meta.value.push({ name: bodyAttrs.value.id })
      useFetch(() => {
        meta.value.push({ name: 'fetched' })
        bodyAttrs.value.class = 'fetched'
      })
    })
    expect(head).toEqual({
      meta: [{ name: 'browser' }, { name: 'fetched' }],
      bodyAttrs: { id: 'browser', class: 'fetched' },
    })
  })
})
