import { startApp } from '../support'

let app
beforeEach(() => (app = startApp({ legacy: true })))

describe('under legacy', () => {
  test('values read through readonly are the originals', () => {
    const state = app.reactive({ nested: {} })
    expect(app.readonly(state).nested).toBe(state.nested)
    expect(app.readonly(app.ref(state)).value).toBe(state)
  })

  test('a ref in an object in an array stays a ref, at any depth and when it is pushed later', () => {
    const n = app.ref(1)
    const { list } = app.reactive({ list: [{ inner: { n } }] })
    list.push({ n })
    expect(list[0].inner.n).toBe(n)
    expect(list[1].n).toBe(n)
  })

  test('such an object unwraps its refs once it enters state directly', () => {
    const [item] = app.reactive([{ inner: { n: app.ref(1) } }])
    expect(app.reactive(item).inner.n).toBe(1)
  })

  test('values in a collection are left alone', () => {
    expect(app.isReactive(app.reactive(new Map([['a', {}]])).get('a'))).toBe(false)
  })

  test('a ref in data() stays a ref', () => {
    const n = app.ref(1)
    expect(new app.Vue({ data: { n } }).n).toBe(n)
  })
})
