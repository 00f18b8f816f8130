// What a fetch changed on the server is there in the browser, which does not fetch again.

import Vue from 'vue'
import { computed, reactive, ref, useFetch } from '../../../src/nuxt'
import { roundTrip } from '../renderer'

/** `make` gives the bindings and the fetch. Returns the hydrated instance and the payload's script. */
function fetchInto(make, options) {
  return roundTrip(({ isServer }) => ({
    ...options,
    setup() {
      const [bindings, fetch] = make({ isServer })
      useFetch(isServer ? async (vm) => fetch(vm) : () => console.error('The browser fetched again.'))
      return bindings
    },
  }))
}

class Post {
  constructor(title) {
    this.title = title
  }
  shout() {
    return this.title.toUpperCase()
  }
}

describe('inside a plain object', () => {
  test('a ref is written, so that the composable which holds it sees the value', async () => {
    let items
    await fetchInto(() => {
      items = ref([])
      return [{ api: { items } }, () => (items.value = ['a'])]
    })
    expect(items.value).toEqual(['a'])
  })

  test('a reactive object is refilled', async () => {
    let form
    await fetchInto(() => {
      form = reactive({ name: '' })
      return [{ api: { deep: { form } } }, () => (form.name = 'Ada')]
    })
    expect(form.name).toBe('Ada')
  })

  test('a ref that the fetch made is a ref', async () => {
    const { vm } = await fetchInto(() => [{ api: {} }, (vm) => (vm.api.page = { count: ref(3) })])
    expect(vm.api.page.count.value).toBe(3)
  })

  test('refs in an array stay refs, also when the array grows', async () => {
    let first
    const { vm } = await fetchInto(() => {
      first = ref('')
      const cells = [first]
      const fetch = () => {
        first.value = 'one'
        cells.push(ref('two'))
      }
      return [{ cells }, fetch]
    })
    expect(vm.cells[0]).toBe(first)
    expect(vm.cells.map((cell) => cell.value)).toEqual(['one', 'two'])
  })
})

describe('plain data', () => {
  const CHANGES = {
    'a new key': (data) => (data.added = 1),
    'a deleted key': (data) => delete data.name,
    'a deep key': (data) => (data.rows[0].id = 2),
    'a push': (data) => data.rows.push({ id: 2 }),
    'an emptied array': (data) => (data.rows.length = 0),
    'a Map': (data) => data.map.get('a').push(1),
    'a Set': (data) => data.set.add(1),
    'a Date': (data) => data.date.setTime(9),
    'an object in two places': (data) => Object.assign((data.chosen = data.rows[0]), { id: 2 }),
  }
  const start = () => ({
    chosen: null,
    name: 'a',
    rows: [{ id: 1 }],
    map: new Map([['a', []]]),
    set: new Set(),
    date: new Date(0),
  })

  test.each(Object.keys(CHANGES))('gets %s', async (name) => {
    const { vm } = await fetchInto(() => [{ plain: start() }, (vm) => CHANGES[name](vm.plain)])
    const expected = start()
    CHANGES[name](expected)
    expect(vm.plain).toEqual(expected)
  })

  test('may have a cycle', async () => {
    const { vm } = await fetchInto(() => [{ tree: { name: 'root' } }, ({ tree }) => (tree.child = { parent: tree })])
    expect(vm.tree.child.parent.name).toBe('root')
  })

  test('is filled in place', async () => {
    let list
    await fetchInto(() => {
      list = []
      return [{ list }, () => list.push('a')]
    })
    expect(list).toEqual(['a'])
  })

  test('arrives when it was assigned to the instance', async () => {
    const { vm } = await fetchInto(() => [{ list: [] }, (vm) => (vm.list = ['a'])])
    expect(vm.list).toEqual(['a'])
  })

  test('stays on the server unless the fetch changed it', async () => {
    const { vm, script } = await fetchInto(({ isServer }) => {
      const settings = { key: isServer ? 'SECRET' : 'public', isLoaded: false }
      return [{ settings }, () => (settings.isLoaded = true)]
    })
    expect(script).not.toContain('SECRET')
    expect(vm.settings).toEqual({ key: 'public', isLoaded: true })
  })

  test("leaves out Nuxt's context", async () => {
    const { script } = await roundTrip(() => (_, { root }) => {
      const { context } = root.$options
      useFetch(() => (context.session = 'SECRET'))
      return { context }
    })
    expect(script).not.toContain('SECRET')
  })
})

describe('a writable computed', () => {
  test('is written', async () => {
    const { vm } = await fetchInto(() => {
      const hidden = ref('')
      const name = computed({ get: () => hidden.value, set: (value) => (hidden.value = value) })
      return [{ name }, () => (name.value = 'Ada')]
    })
    expect(vm.name).toBe('Ada')
  })

  test('is spared a value that it has already', async () => {
    const set = jest.fn()
    await fetchInto(() => {
      const items = ref([])
      return [{ shown: computed({ get: () => items.value, set }), items }, () => items.value.push('a')]
    })
    expect(set).not.toHaveBeenCalled()
  })

  test('that throws does not cost the other bindings', async () => {
    const { vm } = await fetchInto(() => {
      const [post, count] = [ref(null), ref(0)]
      return [{ title: computed({ get: () => post.value.title, set() {} }), count }, () => count.value++]
    })
    expect(vm.count).toBe(1)
  })
})

describe('a class instance', () => {
  test('that the fetch made arrives as its data', async () => {
    const { vm } = await fetchInto(() => [{ posts: ref([]) }, (vm) => (vm.posts = [new Post('a')])])
    expect(vm.posts).toStrictEqual([{ title: 'a' }])
  })

  test.each([
    ['a ref', ref],
    ['a binding', (post) => post],
  ])('that %s held before keeps its methods', async (_, hold) => {
    const { vm } = await fetchInto(() => [{ post: hold(new Post('')) }, (vm) => (vm.post.title = 'a')])
    expect(vm.post.shout()).toBe('A')
  })

  test('in data() keeps its methods', async () => {
    const data = () => ({ post: new Post('') })
    const { vm } = await fetchInto(() => [{}, (vm) => (vm.post.title = 'a')], { data })
    expect(vm.post.shout()).toBe('A')
  })

  test('that the fetch left alone stays on the server', async () => {
    const { script } = await fetchInto(({ isServer }) => [{ post: ref(new Post(isServer ? 'SECRET' : '')) }, () => {}])
    expect(script).not.toContain('SECRET')
  })
})

test("another root does not take the entry of Nuxt's own", async () => {
  await roundTrip(() => () => {})
  const fetch = jest.fn()
  const setup = () => void useFetch(fetch)
  const entries = new Proxy({}, { get: () => ({ version: 1, data: {}, bindings: {}, error: null }) })
  window.__NUXT__.fetch = entries
  new Vue({
    beforeCreate() {
      this.$nuxt = {}
    },
    setup,
    render: (h) => h('p'),
  }).$mount()
  expect(fetch).toHaveBeenCalledTimes(1)
})
