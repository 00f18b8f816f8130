import Vue from 'vue'
import { getCurrentInstance, h, isReactive, isReadonly, nextTick, reactive, ref, toRefs } from 'vue2-composition'
import { expectWarnings, inSetup, record, recordCalls, render } from '../support'

const template = '<p />'

/** Renders a child with this `setup` and a prop `given`, which its parent takes from a getter. */
function withProp(getter, setup) {
  let result
  const Child = { props: ['given'], setup: (props) => void (result = setup(props)), template }
  render({ render: () => h(Child, { props: { given: getter() } }) })
  return result
}

describe('props', () => {
  test("is the instance's $props", () => {
    inSetup((props) => expect(props).toBe(getCurrentInstance().proxy.$props), { props: ['a'] })
  })

  test('is empty if none is declared', () => {
    expect(inSetup((props) => props)).toEqual({})
  })

  test('is reactive, and not readonly', () => {
    const props = inSetup((props) => props, { props: ['a'] })
    expect(isReactive(props)).toBe(true)
    expect(isReadonly(props)).toBe(false)
  })

  test('can be watched, and split by toRefs', async () => {
    const n = ref(1)
    const { calls, given } = withProp(
      () => n.value,
      (props) => ({ calls: recordCalls(props, { flush: 'pre' }), ...toRefs(props) }),
    )
    n.value++
    await nextTick()
    expect(calls).toHaveLength(1)
    expect(given.value).toBe(2)
  })

  test('keeps a ref a ref, also through toRefs', () => {
    const box = ref(1)
    const props = withProp(
      () => box,
      (props) => props,
    )
    expect(props.given).toBe(box)
    expect(toRefs(props).given).toBe(box)
  })

  test('keeps a plain object plain, so that toRefs of it warns', () => {
    const { given } = withProp(
      () => ({ a: 1 }),
      (props) => props,
    )
    expect(isReactive(given)).toBe(false)
    toRefs(given)
    expectWarnings(/toRefs\(\) was given a plain object/)
  })

  test('keeps reactive state reactive, and lets a nested write land', () => {
    const user = reactive({ name: 'a' })
    const { name } = withProp(
      () => user,
      (props) => toRefs(props.given),
    )
    const seen = record(() => user.name)
    name.value = 'b'
    expect(seen).toEqual(['a', 'b'])
  })

  test("lets an assignment land, with Vue's warning", () => {
    const props = withProp(
      () => 1,
      (props) => props,
    )
    props.given = 2
    expect(props.given).toBe(2)
    expectWarnings(/Avoid mutating a prop/)
  })
})

describe('the context', () => {
  function renderChild() {
    let context
    const Child = { setup: (_, given) => void (context = given), template: '<i ref="mark" />' }
    const Middle = { render: () => h(Child, { on: { pick() {} } }) }
    const root = render({ render: () => h(Middle) })
    return { context, vm: root.$children[0].$children[0] }
  }
  const fields = ['root', 'parent', 'refs', 'listeners', 'isServer', 'ssrContext']

  test.each(fields)("has the instance's $%s", (field) => {
    const { context, vm } = renderChild()
    expect(context[field]).toBe(vm[`$${field}`])
  })

  test.each(fields)('refuses an assignment to %s', (field) => {
    const { context, vm } = renderChild()
    context[field] = 'mine'
    expect(context[field]).toBe(vm[`$${field}`])
    expectWarnings(`"${field}" of the setup context is readonly`)
  })

  test('can be spread', () => {
    const { context, vm } = renderChild()
    const copy = { ...context }
    expect(Object.keys(copy)).toEqual(expect.arrayContaining([...fields, 'attrs', 'slots', 'emit', 'expose']))
    expect(copy.root).toBe(vm.$root)
  })

  test('has an emit that works detached', () => {
    const { context, vm } = renderChild()
    const [{ emit }, listener] = [context, jest.fn()]
    vm.$on('go', listener)
    emit('go', 1, 2)
    expect(listener.mock.calls).toEqual([[1, 2]])
  })

  test('has the listeners of the latest render', async () => {
    const event = ref('open')
    let context
    const Child = { setup: (_, given) => void (context = given), template }
    render({ render: () => h(Child, { on: { [event.value]() {} } }) })
    event.value = 'close'
    await nextTick()
    expect(Object.keys(context.listeners)).toEqual(['close'])
  })
})

test.each(['root', 'parent'])('context.%s is live, for libraries that move a component', (field) => {
  const [context, vm] = inSetup((_, context) => [context, getCurrentInstance().proxy])
  vm[`$${field}`] = new Vue()
  expect(context[field]).toBe(vm[`$${field}`])
})
