import Vue from 'vue'
import {
  getCurrentInstance,
  h,
  hasInjectionContext,
  inject,
  nextTick,
  onMounted,
  provide,
  reactive,
  ref,
} from 'vue2-composition'
import { expectWarnings, inSetup, render, textOf } from '../support'

/** Calls a function in the `setup` of a grandchild of a component with these options. */
function below(options, fn) {
  let result
  const Leaf = { setup: () => void (result = fn()), template: '<i />' }
  render({ ...options, render: () => h({ render: () => h(Leaf) }) })
  return result
}

describe('inject', () => {
  test.each(['name', Symbol('name')])('finds what setup provided under %p', (key) => {
    expect(below({ setup: () => provide(key, 1) }, () => inject(key))).toBe(1)
  })

  test.each([
    ['an object', { a: 1 }],
    ['a function', () => ({ a: 1 })],
  ])('finds what a provide option that is %s gives', (_, option) => {
    expect(below({ provide: option }, () => inject('a'))).toBe(1)
    expect(below({ provide: option, setup() {} }, () => inject('a'))).toBe(1)
  })

  test('finds what a library wrote to _provided', () => {
    const beforeCreate = function () {
      this._provided = { library: 1 }
    }
    const found = below({ beforeCreate, setup: () => provide('own', 2) }, () => [inject('library'), inject('own')])
    expect(found).toEqual([1, 2])
  })

  test("finds the component's own provide, ahead of an ancestor's", () => {
    const found = below({ provide: { a: 'ancestor' } }, () => {
      provide('a', 'own')
      return inject('a')
    })
    expect(found).toBe('own')
  })

  test('prefers a provided undefined to the default', () => {
    expect(below({ setup: () => provide('a', undefined) }, () => inject('a', 'default'))).toBeUndefined()
  })

  test('does not find the members of Object.prototype', () => {
    expect(below({ provide: {} }, () => inject('toString', 'default'))).toBe('default')
  })

  test('warns of a missing key', () => {
    inSetup(() => inject('nope'))
    expectWarnings(/"nope" not found.*provide\(\)/)
  })

  test('is silent given undefined as the default', () => {
    expect(inSetup(() => inject('nope', undefined))).toBeUndefined()
  })

  test('calls a default only when told that it is a factory', () => {
    const make = () => 'made'
    expect(inSetup(() => inject('nope', make))).toBe(make)
    expect(inSetup(() => inject('nope', make, true))).toBe('made')
  })

  test('gives the default outside a component, with a warning', () => {
    expect(inject('key', 1)).toBe(1)
    expectWarnings(/inject\(\) ran with no active component/)
  })
})

describe('provide', () => {
  function injectedByOption(value) {
    const Child = { inject: ['given'], template: '<i>{{ given.value }}</i>' }
    return render({ setup: () => provide('given', value), render: () => h(Child) }).$children[0]
  }

  test.each([
    ['a ref, which stays a ref', () => ref('a')],
    ['reactive state', () => reactive({ value: 'a' })],
  ])('gives the inject option %s', async (_, make) => {
    const given = make()
    const child = injectedByOption(given)
    given.value = 'b'
    await nextTick()
    expect(child.given).toBe(given)
    expect(textOf(child)).toBe('b')
  })

  test('warns outside a component', () => {
    provide('key', 1)
    expectWarnings(/provide\(\) ran with no active component/)
  })
})

describe('a provide option beside setup', () => {
  const key = Symbol('key')
  const setup = () => ['shared', 'own'].forEach((name) => provide(name, 'setup'))

  test('adds to what setup provided, symbols too', () => {
    expect(below({ setup, provide: { [key]: 'option' } }, () => [inject('own'), inject(key)])).toEqual([
      'setup',
      'option',
    ])
  })

  test('wins a shared key', () => {
    expect(below({ setup, provide: { shared: 'option' } }, () => inject('shared'))).toBe('option')
  })

  test('is not changed, since all instances share it', () => {
    const option = { shared: 'option' }
    below({ setup, provide: option }, () => {})
    expect(Reflect.ownKeys(option)).toEqual(['shared'])
  })

  test('may return nothing', () => {
    expect(below({ setup, provide() {} }, () => inject('own'))).toBe('setup')
  })

  test('may return reactive state', () => {
    const state = reactive({ a: 1 })
    expect(below({ setup, provide: () => state }, () => inject('a'))).toBe(1)
  })
})

test('hasInjectionContext is true in setup, and false after it', () => {
  expect(inSetup(hasInjectionContext)).toBe(true)
  expect(hasInjectionContext()).toBe(false)
})

describe('a later child of a component with setup and a provide option', () => {
  function injectLater(setup, change) {
    const provided = { client: 'first' }
    const parent = new Vue({ setup, provide: () => provided })
    change(provided)
    return (key) => inSetup(() => inject(key, 'missing'), { parent })
  }

  test.each([
    ['provides nothing', () => {}],
    ['provides too', () => provide('own', 1)],
  ])('finds a current value, when setup %s', (_, setup) => {
    expect(injectLater(setup, (provided) => (provided.client = 'second'))('client')).toBe('second')
  })

  test('finds a key that was added since', () => {
    expect(
      injectLater(
        () => {},
        (provided) => (provided.extra = 'late'),
      )('extra'),
    ).toBe('late')
  })
})

test('provide() in a hook does not write to the provide option, which all instances share', () => {
  const option = { shared: 1 }
  const vm = inSetup(() => onMounted(() => provide('late', 2)) && getCurrentInstance().proxy, { provide: option })
  expect(option).toEqual({ shared: 1 })
  expect(inSetup(() => [inject('shared'), inject('late')], { parent: vm })).toEqual([1, 2])
})

test('a library may assign a key of _provided that came from the provide option, which stays as it was', () => {
  const option = { theme: 'light' }
  const Child = { inject: ['theme'], template: '<i>{{ theme }}</i>' }
  const vm = render({
    components: { Child },
    provide: option,
    setup: () => void provide('other', 1),
    created() {
      this._provided.theme = 'dark'
    },
    template: '<Child />',
  })
  expect(textOf(vm)).toBe('dark')
  expect(option.theme).toBe('light')
})
