import {
  getCurrentInstance,
  h,
  nextTick,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  onUpdated,
  ref,
} from 'vue2-composition'
import { collectErrors, devTest, expectWarnings, fail, inSetup, render, tick } from '../support'

const template = '<p />'
const hooks = {
  beforeMount: onBeforeMount,
  mounted: onMounted,
  activated: onActivated,
  beforeUpdate: onBeforeUpdate,
  updated: onUpdated,
  deactivated: onDeactivated,
  beforeDestroy: onBeforeUnmount,
  destroyed: onUnmounted,
}

/** Takes a kept-alive component through its life: mount, update, hide, destroy. */
async function live(options) {
  const step = ref(0)
  const Child = { ...options, props: ['step'], template: '<i>{{ step }}</i>' }
  const vm = render({
    components: { Child },
    setup: () => ({ step }),
    template: '<keep-alive><Child v-if="step < 2" :step="step" /></keep-alive>',
  })
  for (const next of [1, 2]) {
    step.value = next
    await nextTick()
  }
  vm.$destroy()
}

describe('a hook', () => {
  test('runs once at its point of life', async () => {
    const order = []
    await live({ setup: () => Object.entries(hooks).forEach(([name, register]) => register(() => order.push(name))) })
    expect(order).toEqual(Object.keys(hooks))
  })

  test.each(Object.entries(hooks))('runs after the %s option', async (option, register) => {
    const order = []
    await live({ setup: () => void register(() => order.push('hook')), [option]: () => order.push('option') })
    expect(order).toEqual(['option', 'hook'])
  })

  test.each([
    ['alone', {}],
    ['beside an options hook', { mounted() {} }],
  ])('never leaks to another instance, %s', (_, options) => {
    const seen = []
    const Row = { ...options, props: ['id'], setup: ({ id }) => void onMounted(() => seen.push(id)), template }
    render({ components: { Row }, template: '<div><Row v-for="id in 3" :key="id" :id="id" /></div>' })
    expect(seen).toEqual([1, 2, 3])
  })

  test('can be given a target', () => {
    const hook = jest.fn()
    const instance = inSetup(getCurrentInstance)
    onUnmounted(hook, instance)
    instance.proxy.$destroy()
    expect(hook).toHaveBeenCalledTimes(1)
  })

  test('can be registered from an earlier hook', () => {
    const hook = jest.fn()
    inSetup(() => onBeforeMount(() => onMounted(hook)))
    expect(hook).toHaveBeenCalledTimes(1)
  })

  test('has its error and its rejection reported', async () => {
    const errors = collectErrors()
    inSetup(() => [onMounted(() => fail('now')), onMounted(async () => fail('later'))])
    await tick()
    expect(errors).toEqual(['mounted hook: now', 'mounted hook (Promise/async): later'])
  })

  devTest('that is no function warns', () => {
    inSetup(() => onBeforeUnmount(undefined))
    expectWarnings(/onBeforeUnmount\(\) was given undefined/)
  })

  test('warns outside a component', () => {
    expect(onMounted(() => {})).toBe(null)
    expectWarnings(/onMounted\(\) ran with no active component/)
  })
})

test('keep-alive shows a component again without mounting it again', async () => {
  const [isShown, order] = [ref(true), []]
  const setup = () => ['mounted', 'activated', 'destroyed'].forEach((name) => hooks[name](() => order.push(name)))
  render({
    components: { Tab: { setup, template } },
    setup: () => ({ isShown }),
    template: '<keep-alive><Tab v-if="isShown" /></keep-alive>',
  })
  for (const next of [false, true]) {
    isShown.value = next
    await nextTick()
  }
  expect(order).toEqual(['mounted', 'activated', 'activated'])
})

describe('onErrorCaptured', () => {
  const renderAbove = (Child, hook) => render({ setup: () => void onErrorCaptured(hook), render: () => h(Child) })

  test.each([
    ['created hook', { created: () => fail('oops'), template }],
    ['setup function', { setup: () => fail('oops'), template }],
  ])("gets the error of a child's %s, and stops it by returning false", (origin, Child) => {
    const hook = jest.fn(() => false)
    const vm = renderAbove(Child, hook)
    const [[error, culprit, info]] = hook.mock.calls
    expect(error.message).toBe('oops')
    expect(culprit).toBe(vm.$children[0])
    expect(info).toBe(origin)
  })

  test('lets the error go on otherwise', () => {
    const errors = collectErrors()
    renderAbove({ created: () => fail('oops'), template }, () => {})
    expect(errors).toEqual(['created hook: oops'])
  })
})
