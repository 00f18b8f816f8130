import { countWarnings, describeState, inDevelopment } from './support'

describeState('a reactive object', (api) => {
  const { computed, isReactive, markRaw, reactive, readonly, record, ref, shallowReactive, toRaw } = api

  test('is a Proxy of an original that stays plain', () => {
    const original = { user: { name: 'Ada' } }
    void reactive(original).user.name
    expect(Object.getOwnPropertyNames(original)).toEqual(['user'])
    expect(isReactive(original.user)).toBe(false)
  })

  test('has one Proxy for each object', () => {
    const original = { user: {} }
    expect(reactive(reactive(original))).toBe(reactive(original))
    expect(reactive(original).user).toBe(reactive(original.user))
  })

  test('keeps no Proxy in its original', () => {
    const [state, user] = [reactive({}), {}]
    state.user = reactive(user)
    expect(toRaw(state).user).toBe(user)
  })

  test.each([
    ['a readonly', readonly],
    ['a shallow', shallowReactive],
  ])('keeps %s Proxy as it is', (_, wrap) => {
    const [state, user] = [reactive({}), wrap({})]
    state.user = user
    expect(state.user).toBe(user)
  })

  test.each([
    ['a missing key', (state) => state.n, [undefined, 1, undefined]],
    ['in', (state) => 'n' in state, [false, true, false]],
    // eslint-disable-next-line no-prototype-builtins
    ['hasOwnProperty', (state) => state.hasOwnProperty('n'), [false, true, false]],
    ['Object.keys', (state) => Object.keys(state).join(), ['', 'n', '']],
    ['JSON.stringify', (state) => JSON.stringify(state), ['{}', '{"n":1}', '{}']],
    ['a spread', (state) => ({ ...state }), [{}, { n: 1 }, {}]],
  ])('shows a key that comes and goes to %s', (_, read, expected) => {
    const state = reactive({})
    const seen = record(() => read(state))
    state.n = 1
    delete state.n
    expect(seen).toEqual(expected)
  })

  test('shows a key that comes and goes to a computed that nobody watches', () => {
    const state = reactive({})
    const n = computed(() => state.n)
    const seen = [n.value]
    state.n = 1
    seen.push(n.value)
    delete state.n
    seen.push(n.value)
    state.n = 2
    expect([...seen, n.value]).toEqual([undefined, 1, undefined, 2])
  })

  test('tracks each of many keys', () => {
    const keys = [...'abcdefghijklmnop']
    const state = reactive({})
    const seen = record(() => keys.filter((key) => state[key]).join(''))
    state.a = state.p = true
    delete state.a
    expect(seen).toEqual(['', 'p', 'ap', 'p'])
  })

  test('tracks a symbol key', () => {
    const [state, key] = [reactive({}), Symbol()]
    const seen = record(() => state[key])
    state[key] = 1
    expect(seen).toEqual([undefined, 1])
  })

  test('does not track the symbols of the language', () => {
    const state = reactive({})
    const seen = record(() => state[Symbol.isConcatSpreadable])
    state[Symbol.isConcatSpreadable] = true
    expect(seen).toEqual([undefined])
  })

  test('tracks a key that starts with an underscore', () => {
    const state = reactive({ _id: 1 })
    const seen = record(() => state._id)
    state._id = 2
    expect(seen).toEqual([1, 2])
  })

  test.each([
    ['the same value', (state) => (state.n = NaN)],
    ['another key', (state) => (state.other = 1)],
    ['the deletion of a missing key', (state) => delete state.other],
    ['a write to the original', (state) => (toRaw(state).n = 1)],
    ['a write to an object that inherits from it', (state) => (Object.create(state).n = 1)],
  ])('is silent about %s', (_, write) => {
    const state = reactive({ n: NaN })
    const seen = record(() => state.n)
    write(state)
    expect(seen).toEqual([NaN])
  })

  test('spares a list of its keys a change of value', () => {
    const state = reactive({ n: 1 })
    const seen = record(() => Object.keys(state).length)
    state.n++
    expect(seen).toEqual([1])
  })

  test('gives its accessors the Proxy as their this', () => {
    class Counter {
      count = 1
      get double() {
        return this.count * 2
      }
      set double(value) {
        this.count = value / 2
      }
    }
    const counter = reactive(new Counter())
    const seen = record(() => counter.count)
    const doubles = record(() => counter.double)
    counter.double = 6
    expect(seen).toEqual([1, 3])
    expect(doubles.at(-1)).toBe(6)
  })

  test('refuses to change a key that is fixed', () => {
    const state = reactive(Object.defineProperty({}, 'n', { value: 1 }))
    expect(Reflect.set(state, 'n', 2)).toBe(false)
    expect(Reflect.deleteProperty(state, 'n')).toBe(false)
  })

  test('unwraps a ref, and writes through it', () => {
    const n = ref(1)
    const state = reactive({ n })
    state.n++
    expect([state.n, n.value]).toEqual([2, 2])
  })

  test('replaces a ref with another', () => {
    const first = ref(1)
    const state = reactive({ n: first })
    const seen = record(() => state.n)
    state.n = ref(2)
    expect([seen, first.value]).toEqual([[1, 2], 1])
  })

  test('drops a write to a readonly computed', () => {
    const state = reactive({ n: computed(() => 1) })
    state.n = 2
    expect(state.n).toBe(1)
    expect(countWarnings()).toBe(inDevelopment(1))
  })

  test.each([
    ['a Date', new Date()],
    ['a promise', Promise.resolve()],
    ['a frozen object', Object.freeze({})],
    ['an object marked raw', markRaw({})],
    ['an object with __v_skip', { __v_skip: true }],
  ])('gives %s as it is', (_, value) => {
    expect(reactive({ value }).value).toBe(value)
  })

  test('answers the marks that libraries read', () => {
    const original = {}
    const state = reactive(original)
    expect(state.__v_raw).toBe(original)
    expect(state.__v_isReactive).toBe(true)
    expect(state.__v_isReadonly).toBe(false)
    expect(state.__v_isShallow).toBe(false)
  })

  test('does not pass for the object that inherits from it', () => {
    const heir = Object.create(reactive({}))
    expect(toRaw(heir)).toBe(heir)
  })
})

describeState('a shallow object', ({ isReactive, isShallow, reactive, record, ref, shallowReactive }) => {
  test('is shallow', () => {
    expect(isShallow(shallowReactive({}))).toBe(true)
  })

  test('leaves what it holds plain', () => {
    expect(isReactive(shallowReactive({ user: {} }).user)).toBe(false)
  })

  test('neither unwraps a ref nor writes through it', () => {
    const n = ref(1)
    const state = shallowReactive({ n })
    expect(state.n).toBe(n)
    state.n = 2
    expect(n.value).toBe(1)
  })

  test('shares its readers with the deep Proxy of the same object', () => {
    const original = { n: 1 }
    const seen = record(() => reactive(original).n)
    shallowReactive(original).n = 2
    expect(seen).toEqual([1, 2])
  })
})
