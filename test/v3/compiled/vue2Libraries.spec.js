// What the libraries of Vue 2 read from the vnodes that they are given, and write into them.
import { describeCompiledOnOurs } from '../compile'

/** Hands each list of children to `read`, and shows it. */
const reading = (read) => ({
  render(h) {
    read(this.$slots.default)
    return h('div', this.$slots.default)
  },
})

describeCompiledOnOurs('A directive among the children of a Vue 2 component', ({ component, show }) => {
  const showWith = (template, given, directive) =>
    show(component(template, given), (app) => app.directive('my-field', directive))

  test('has the name by which it is registered', () => {
    let found
    const Form = reading((nodes) => (found = nodes.map(({ data }) => data.directives[0])))
    const bind = jest.fn()
    showWith('<Form><input v-my-field="1"><Old v-my-field="2"/></Form>', { Form, Old: { template: '<p/>' } }, { bind })
    expect(found).toMatchObject([1, 2].map((value) => ({ name: 'my-field', value })))
    expect(bind.mock.calls.map(([, { name }]) => name)).toEqual(['my-field', 'my-field'])
  })

  test('has no name where it is not registered, which Vue would warn of', () => {
    const vLocal = { bind: jest.fn() }
    showWith('<p v-my-field/>', {}, vLocal)
    show(component('<p v-local/>', { vLocal }))
    expect(vLocal.bind.mock.calls.map(([, { name }]) => name)).toEqual(['my-field', undefined])
  })
})

describeCompiledOnOurs('v-model on a control among the children of a Vue 2 component', ({ page, ref }) => {
  test.each([
    '<input v-model.lazy="text">',
    '<textarea v-model.lazy="text"/>',
    '<select v-model.lazy="text"/>',
    '<input type="checkbox" v-model.lazy="text">',
    '<input type="radio" v-model.lazy="text">',
    '<input :type="text" v-model.lazy="text">',
  ])('is the directive named model: %s', (control) => {
    let found
    const Validator = reading(([{ data }]) => (found = data.directives.find(({ name }) => name === 'model')))
    page(`<Validator>${control}</Validator>`, { Validator, text: ref('url') })
    expect(found).toMatchObject({ value: 'url', modifiers: { lazy: true } })
  })
})

describeCompiledOnOurs('A TransitionGroup among the children of a Vue 2 component', ({ page }) => {
  test.each([
    ['tag="ul"', 'transition-group'],
    ['', undefined],
  ])("has Vue 2's tag if it has an element, as that one does: %s", (attribute, expected) => {
    const tags = []
    const Sortable = reading(([{ componentOptions }]) => tags.push(componentOptions.tag))
    page(`<Sortable><TransitionGroup ${attribute}><li key="a"/></TransitionGroup></Sortable>`, { Sortable })
    expect(tags).toEqual([expected])
  })
})
