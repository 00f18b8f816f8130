import { expectWarnings, startApp, tick, times } from '../../support'

let app
beforeEach(() => (app = startApp({ legacy: true, warnLegacy: true })))

const mountSetup = (setup, name = 'Cart') => app.render({ name, setup: () => void setup(), template: '<p />' })

async function watchSameDate(start) {
  const [n, date] = [app.ref(1), new Date()]
  mountSetup(() => start(() => date.setTime(n.value) && date))
  for (const value of [2, 3]) {
    n.value = value
    await tick()
  }
}

describe('warnLegacy names the change, the place and the edit, once, for', () => {
  test.each([
    [
      'an object read through readonly',
      () => app.readonly({ user: {} }).user,
      /"user" of a readonly\(\) view.*<Cart>.*toRaw/,
    ],
    ['an item read through readonly', () => app.readonly([{}])[0], /readonly\(\) view.*<Cart>.*toRaw/],
    ['the value of a readonly ref', () => app.readonly(app.ref({})).value, /readonly\(\) view.*<Cart>.*toRaw/],
    [
      'a value of a readonly Map',
      () => app.readonly(new Map([['a', {}]])).get('a'),
      /readonly\(\) view.*<Cart>.*toRaw/,
    ],
    [
      'a ref in an object in an array',
      () => app.reactive([{ qty: app.ref(1) }])[0].qty,
      /ref at "qty".*<Cart>.*\.value/,
    ],
    [
      'an object in a collection',
      () => app.reactive(new Map([['a', { qty: 1 }]])).get('a'),
      /qty.*Map.*<Cart>.*markRaw/,
    ],
    ['a ref read through readonly', () => app.readonly({ n: app.ref(1) }).n.value, /ref at "n".*readonly.*<Cart>/],
    [
      "Vue's state with a ref, in a collection",
      () => app.reactive(new Set()).add(app.Vue.observable({ qty: app.ref(1) })),
      /qty.*Set.*<Cart>/,
    ],
    [
      'a ref in what Vue.set adds',
      () => app.Vue.set(app.reactive({}), 'job', { busy: app.ref(true) }).busy,
      /ref at "busy".*Vue\.set.*<Cart>.*\.value/,
    ],
    ['a spread of a ref', () => ({ ...app.ref(1) }), /own keys of a ref.*<Cart>.*ref\.value/],
  ])('%s', (_, rely, message) => {
    times(2, () => mountSetup(rely))
    expectWarnings(message)
  })

  test('a ref in data()', () => {
    times(2, () => new app.Vue({ name: 'Cart', data: () => ({ qty: app.ref(1) }) }))
    expectWarnings(/ref at "qty" of data\(\).*<Cart>.*this\.qty/)
  })

  test('a watched getter that gives the same object', async () => {
    await watchSameDate((getter) => app.watch(getter, () => {}))
    expectWarnings(/watch\(\).*setTime.*same object.*<Cart>.*deep/)
  })

  test('a computed that gives the same object', async () => {
    await watchSameDate((getter, at = app.computed(getter)) => app.watchEffect(() => +at.value))
    expectWarnings(/computed\(\).*setTime.*same object/)
  })

  test('a collection, however many objects it takes', () => {
    const map = app.reactive(new Map())
    times(5, (n) => map.set(n, { [`key${n}`]: n }))
    expectWarnings(/key0.*Map/)
  })

  test('a watched computed that gives the same object', async () => {
    await watchSameDate((getter) => app.watch(app.computed(getter), () => {}))
    expectWarnings(/computed\(\).*setTime.*same object/)
  })

  test('a computed that gives the same state to an options watcher', async () => {
    const [n, row] = [app.ref(1), app.reactive({})]
    new app.Vue({ setup: () => ({ chosen: app.computed(() => n.value && row) }), watch: { chosen() {} } })
    n.value++
    await tick()
    expectWarnings(/computed\(\).*same object/)
  })

  test('a computed that gives the same object to a computed that nobody watches', () => {
    const [n, date] = [app.ref(1), new Date()]
    const at = app.computed(() => date.setTime(n.value) && date)
    const time = app.computed(() => +at.value)
    void time.value
    n.value = 2
    expect(time.value).toBe(2)
    expectWarnings(/computed\(\).*same object/)
  })
})

describe('of a computed behind one that kept its value, warnLegacy', () => {
  function runBehind(read, nextValue = 2) {
    const [n, count] = [app.ref(1), app.ref(0)]
    const isPositive = app.computed(() => n.value > 0)
    const passedOn = app.computed(() => isPositive.value)
    const behind = app.computed(() => read(passedOn, count, n))
    app.watchSyncEffect(() => behind.value)
    n.value = nextValue
  }

  test('names one that writes state', () => {
    runBehind((passedOn, count) => passedOn.value && count.value++)
    expectWarnings(/computed\(\).*writes state.*watcher/)
  })

  test('is silent about one that writes nothing', () => {
    runBehind((passedOn) => passedOn.value)
    expectWarnings()
  })

  test('is silent about one that also reads what has changed', () => {
    runBehind((passedOn, count, n) => passedOn.value && n.value && count.value++)
    expectWarnings()
  })

  test('is silent if the value did change', () => {
    runBehind((passedOn, count) => [passedOn.value, count.value++], -1)
    expectWarnings()
  })
})

test('warnLegacy warns again for another key or component', () => {
  const view = app.readonly({ user: {}, shop: {} })
  mountSetup(() => [view.user, view.shop])
  mountSetup(() => view.user, 'Header')
  expectWarnings(/"user".*<Cart>/, /"shop".*<Cart>/, /"user".*<Header>/)
})

test('warnLegacy tells anonymous components apart', () => {
  const define = () => ({ data: () => ({ qty: app.ref(1) }), template: '<i />' })
  const [First, Second] = times(2, define)
  app.render({ render: (h) => h('p', [h(First), h(First), h(Second)]) })
  expectWarnings(/"qty"/, /"qty"/)
})

test('under legacy, set unwraps a ref that it adds to an object in an array', () => {
  const [row] = app.reactive([{}])
  app.set(row, 'qty', app.ref(1))
  expect(row.qty).toBe(1)
})

describe('warnLegacy is silent about', () => {
  test('a getter that gives the same frozen object', async () => {
    const [n, frozen] = [app.ref(1), Object.freeze({})]
    app.watch(
      app.computed(() => n.value && frozen),
      () => {},
    )
    n.value++
    await tick()
    expectWarnings()
  })

  test("the walk of Vue's deep watcher", () => {
    const state = [app.readonly(app.reactive({ user: {} })), app.reactive([{ qty: app.ref(1) }])]
    new app.Vue().$watch(
      () => state,
      () => {},
      { deep: true },
    )
    expectWarnings()
  })

  test.each([
    ['a primitive read through readonly', () => app.readonly(app.reactive({ n: 1 })).n],
    [
      'a Date or a raw object read through readonly',
      () => ({ ...app.readonly({ at: new Date(), raw: app.markRaw({}) }) }),
    ],
    ['shallowReadonly', () => app.shallowReadonly({ user: {} }).user],
    ['a ref that is an item', () => app.reactive([app.ref(1)])[0].value],
    ['a ref at a key', () => app.reactive({ inner: { n: app.ref(1) } }).inner.n],
    ['plain objects in an array', () => app.reactive([{ n: 1 }])[0].n],
    ['primitives in a collection', () => app.reactive(new Map([['a', 1]])).get('a')],
    ['a class instance in a collection', () => app.reactive(new Map([['a', new (class Socket {})()]])).get('a')],
    ['reactive state in a collection', () => app.reactive(new Map([['a', app.reactive({})]])).get('a')],
    ['an object in a shallow collection', () => app.shallowReactive(new Map([['a', {}]])).get('a')],
    ['JSON.stringify of a ref', () => JSON.stringify(app.ref(1))],
    ['a spread of toRefs', () => ({ ...app.toRefs(app.reactive({ n: 1 })) })],
    [
      'a ref deeper in data()',
      () => new app.Vue({ data: { box: { n: app.ref(1) } } }).$watch('box', () => {}, { deep: true }),
    ],
  ])('%s', (_, use) => {
    mountSetup(use)
    expectWarnings()
  })

  test.each([
    ['a watcher of a list that is pushed to', (list) => app.watch(list, () => {})],
    [
      'a watcher of a getter of that list',
      (list) =>
        app.watch(
          () => list.value,
          () => {},
        ),
    ],
    ['a deep watcher', (list) => app.watch(list, () => {}, { deep: true })],
    ['a computed that passes that list on', (list, same = app.computed(() => list.value)) => app.watch(same, () => {})],
    [
      'a render of that list',
      (list) => app.render({ setup: () => ({ list }), template: '<p><i v-for="row in list">{{ row.n }}</i></p>' }),
    ],
  ])('%s', async (_, start) => {
    const list = app.ref([])
    start(list)
    list.value.push({ n: 1 })
    await tick()
    expectWarnings()
  })

  test('triggerRef behind a computed', async () => {
    const rows = app.shallowRef([])
    app.watch(
      app.computed(() => rows.value),
      () => {},
    )
    app.triggerRef(rows)
    await tick()
    expectWarnings()
  })
})

test('legacy alone warns of nothing', () => {
  const { reactive, readonly, ref } = startApp({ legacy: true })
  expect({ ...readonly(reactive([{ n: ref(1) }]))[0].n }).toEqual({ value: 1 })
  expectWarnings()
})
