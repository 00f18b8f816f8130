import { isRef, nextTick, useModel } from 'vue2-composition'
import { expectWarnings, inSetup, record, render } from '../support'

/** Renders a parent whose data is `text`, and returns it with the model of its child. */
function renderField(attributes, { name = 'value', modelOptions, ...options } = {}) {
  let model
  const Field = {
    props: [name, `${name}Modifiers`],
    setup: (props) => void (model = useModel(props, name, modelOptions)),
    template: '<i />',
    ...options,
  }
  const vm = render({ components: { Field }, data: { text: 'a' }, template: `<Field ${attributes} />` })
  return { vm, model }
}

describe('a bound model', () => {
  test.each([
    ['v-model="text"', {}],
    ['v-model="text"', { name: 'checked', model: { prop: 'checked', event: 'change' } }],
    [':title.sync="text"', { name: 'title' }],
    [':page-size="text" @update:page-size="text = $event"', { name: 'pageSize' }],
    [':page-size.sync="text"', { name: 'page-size' }],
  ])('updates its parent through %s, given %j', async (attributes, options) => {
    const { vm, model } = renderField(attributes, options)
    model.value = 'b'
    await nextTick()
    expect(vm.text).toBe('b')
    expect(model.value).toBe('b')
  })

  test('gives the parent the last word', async () => {
    const { model } = renderField(':value="text" @input="text = $event.slice(0, 2)"')
    model.value = 'long'
    expect(model.value).toBe('a')
    await nextTick()
    expect(model.value).toBe('lo')
  })

  test('emits a write that undoes another in the same tick', () => {
    const { vm, model } = renderField('v-model="text"')
    model.value = 'c'
    model.value = 'a'
    expect(vm.text).toBe('a')
  })

  test('emits nothing for the value that it has', () => {
    const { vm, model } = renderField(':value="text" @input="text = `emitted`"')
    model.value = 'a'
    expect(vm.text).toBe('a')
  })
})

test('a model that the parent does not bind keeps the value itself, and still emits', () => {
  const { vm, model } = renderField('@update:value="text = $event"')
  model.value = 'b'
  expect(model.value).toBe('b')
  expect(vm.text).toBe('b')
})

describe('get and set', () => {
  const modelOptions = { get: (text) => `[${text}]`, set: (text) => text.trim() }

  test('transform the value on its way in and out', async () => {
    const { vm, model } = renderField('v-model="text"', { modelOptions })
    model.value = ' b '
    await nextTick()
    expect(vm.text).toBe('b')
    expect(model.value).toBe('[b]')
  })

  test('make readers run again when set has undone a write', () => {
    const { model } = renderField('v-model="text"', { modelOptions })
    const seen = record(() => model.value)
    model.value = 'a '
    expect(seen).toEqual(['[a]', '[a]'])
  })
})

test('a model destructures into the ref and its modifiers', () => {
  const { model } = renderField('v-model="text" :value-modifiers="{ trim: true }"')
  const [first, modifiers] = model
  expect(first).toBe(model)
  expect(modifiers).toEqual({ trim: true })
})

test('useModel warns of a name that is no prop', () => {
  expect(isRef(inSetup((props) => useModel(props, 'nope')))).toBe(true)
  expectWarnings(/useModel\(\) was given "nope"/)
})
