// What the libraries of Vue 2 read from the vnodes that they are given, and write into them.
import * as api from 'vue2-composition/v3'
import { describeCompiledOnOurs } from '../compile'
import { serve, withoutMarks } from '../serve'
import { enter, fire, show } from '../support'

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

  test('has that name on a server too, where no hook of it runs', async () => {
    let found
    const Form = reading(([{ data }]) => (found = data.directives))
    const bind = jest.fn()
    const root = component('<Form><input v-my-field="1"></Form>', { Form })
    const html = await serve(api, { ...root, directives: { myField: { bind } } })
    expect(withoutMarks(html)).toBe('<div><input></div>')
    expect(found).toMatchObject([{ name: 'my-field', value: 1 }])
    expect(bind).not.toHaveBeenCalled()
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

describeCompiledOnOurs('A default slot that a Vue 2 component calls', ({ nextTick, page, ref }) => {
  test('shows the listeners that an ancestor has added, though it is called with props', async () => {
    const blur = jest.fn()
    const Validator = reading(([group]) => (group.componentOptions.children[0].data.on = { blur }))
    const Group = { data: () => ({ count: 0 }), template: '<p @click="count++">{{ count }}<slot :id="count"/></p>' }
    const { find } = page('<Validator><Group><input name="a"></Group></Validator>', { Validator, Group })
    fire(find('input'), 'blur')
    fire(find('p'), 'click')
    await nextTick()
    fire(find('input'), 'blur')
    expect([find('p').textContent, blur.mock.calls.length]).toEqual(['1', 2])
  })

  describe('gets the props of its first call, though it declares no parameter', () => {
    const Greeter = { template: '<p><slot who="you"/></p>' }

    test('in a template', () => {
      expect(page('<Greeter v-slot="{ who } = {}"><b>{{ who }}</b></Greeter>', { Greeter }).text()).toBe('you')
    })

    test('under h', () => {
      expect(show(api, () => api.h(Greeter, null, (...args) => args[0].who)).text()).toBe('you')
    })
  })

  test.each([
    '<Field @click="log"/>',
    '<b><Field @click="log"/></b>',
    '<i/><Field v-for="n in 1" :key="n" @click="log"/>',
    '<i/><Field v-if="log" @click="log"/><i/>',
  ])('keeps the state of each row as the first one changes: %s', async (content) => {
    const [list, log] = [ref(), jest.fn()]
    const Field = { template: `<input @click="$emit('click')">` }
    const List = {
      data: () => ({ rows: ['a', 'b', 'c'] }),
      template: '<ul><li v-for="row in rows" :key="row"><slot :row="row"/></li></ul>',
    }
    const { findAll } = page(`<List ref="list">${content}</List>`, { List, Field, list, log })
    findAll('input').forEach((input, index) => enter(input, 'abc'[index]))
    for (const order of ['bca', 'cab', 'dacb', 'ba']) {
      list.value.rows = [...order]
      await nextTick()
      expect(findAll('input').map(({ value }) => value || 'd')).toEqual([...order])
      log.mockClear()
      findAll('input').forEach((input) => fire(input, 'click'))
      expect([log.mock.calls.length, list.value.$children.length]).toEqual([order.length, order.length])
    }
  })
})
