import { expectWarnings } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { serve, serveAndHydrate, receive } from '../serve'
import { enter, fire } from '../support'

function tick(box, checked = true) {
  box.checked = checked
  fire(box, 'change')
}

function choose(select, ...indexes) {
  Array.from(select.options).forEach((option, index) => (option.selected = indexes.includes(index)))
  fire(select, 'change')
}

const checkedIn = ({ findAll }) => findAll('input').map((input) => input.checked)
const chosenIn = ({ findAll }) => findAll('option').flatMap((option) => (option.selected ? option.text : []))

describeCompiled('v-model on text', ({ nextTick, page, ref }) => {
  function field(template, initial, given) {
    const model = ref(initial)
    return { model, control: page(template, { model, ...given }).find('input, textarea') }
  }

  test.each(['<input v-model="model">', '<textarea v-model="model"/>'])('%s goes both ways', async (template) => {
    const { model, control } = field(template, 'a')
    expect(control.value).toBe('a')
    enter(control, 'b')
    expect(model.value).toBe('b')
    model.value = 'c'
    await nextTick()
    expect(control.value).toBe('c')
  })

  test.each([null, undefined])('shows %s as nothing', async (value) => {
    const { model, control } = field('<input v-model="model">', 'a')
    model.value = value
    await nextTick()
    expect(control.value).toBe('')
  })

  test.each([
    ['v-model.trim', ' a ', 'a'],
    ['v-model.number', '1.5', 1.5],
    ['v-model.number', 'x', 'x'],
    ['v-model.number', '', ''],
    ['v-model.trim.number', ' 2 ', 2],
    ['type="number" v-model', '3', 3],
  ])('%s makes "%s" into %p', (directive, typed, value) => {
    const { model, control } = field(`<input ${directive}="model">`, 'old')
    enter(control, typed)
    expect(model.value).toBe(value)
  })

  test('lazy waits for the change event', () => {
    const { model, control } = field('<input v-model.lazy="model">', 'a')
    enter(control, 'b')
    expect(model.value).toBe('a')
    fire(control, 'change')
    expect(model.value).toBe('b')
  })

  test.each([
    ['lazy', 'ahead'],
    ['trim', 'a '],
    ['number', '1.'],
  ])('%s leaves "%s" in the focused control through a render', async (modifier, typed) => {
    const count = ref(0)
    const { control } = field(`<input v-model.${modifier}="model" :title="count">`, '', { count })
    control.focus()
    enter(control, typed)
    count.value++
    await nextTick()
    expect(control.value).toBe(typed)
  })

  test('trim tidies the control when the user leaves it', () => {
    const { control } = field('<input v-model.trim="model">', '')
    enter(control, ' a ', 'change')
    expect(control.value).toBe('a')
  })

  test('the model waits for the end of a composition', () => {
    const { model, control } = field('<input v-model="model">', '')
    fire(control, 'compositionstart')
    enter(control, 'ni')
    expect(model.value).toBe('')
    enter(control, '你', 'compositionend')
    expect(model.value).toBe('你')
  })

  test('a render leaves a composition alone', async () => {
    const count = ref(0)
    const { control } = field('<input v-model="model" :title="count">', '', { count })
    fire(control, 'compositionstart')
    enter(control, 'ni')
    count.value++
    await nextTick()
    expect(control.value).toBe('ni')
  })

  test("the program's own listener finds the model up to date", () => {
    const seen = []
    const { control } = field('<input @input="seen.push(model)" v-model="model">', '', { seen })
    enter(control, 'a')
    expect(seen).toEqual(['a'])
  })

  test('a listener from v-bind finds the model up to date', () => {
    const seen = []
    const { control } = field('<input v-model="model" v-bind="{ onInput: () => seen.push(model) }">', '', { seen })
    enter(control, 'a')
    expect(seen).toEqual(['a'])
  })

  test('an item of a list writes to its own row after a move', async () => {
    const rows = ref([{ id: 1 }, { id: 2 }])
    const { find } = page('<input v-for="row in rows" :key="row.id" v-model="row.text">', { rows })
    rows.value.reverse()
    await nextTick()
    enter(find('input'), 'two')
    expect(rows.value).toEqual([{ id: 2, text: 'two' }, { id: 1 }])
  })

  test('an input that changes its type to text keeps its element', async () => {
    const type = ref('password')
    const { control } = field('<p><input :type="type" v-model="model"></p>', 'a', { type })
    type.value = 'text'
    await nextTick()
    expect(control).toMatchObject({ isConnected: true, type: 'text', value: 'a' })
  })
})

describeCompiled('v-model on checkboxes and radio buttons', ({ nextTick, page, ref }) => {
  const BOXES = '<input v-for="value in values" type="checkbox" :value="value" v-model="model">'

  test('one box holds a boolean', async () => {
    const model = ref(true)
    const { find } = page('<input type="checkbox" v-model="model">', { model })
    expect(find('input').checked).toBe(true)
    tick(find('input'), false)
    expect(model.value).toBe(false)
    await nextTick()
    model.value = true
    await nextTick()
    expect(find('input').checked).toBe(true)
  })

  test.each([
    ['true-value="yes" false-value="no"', 'yes', 'no'],
    [':true-value="{ a: 1 }" :false-value="null"', { a: 1 }, null],
  ])('%s says what it holds', async (attributes, on, off) => {
    const model = ref(on)
    const { find } = page(`<input type="checkbox" ${attributes} v-model="model">`, { model })
    expect(find('input').checked).toBe(true)
    tick(find('input'), false)
    expect(model.value).toEqual(off)
    await nextTick()
    tick(find('input'))
    expect(model.value).toEqual(on)
  })

  test.each([
    ['an array', (...items) => items],
    ['a Set', (...items) => new Set(items)],
  ])('several boxes fill and empty %s', async (_, collect) => {
    const model = ref(collect(1))
    const { findAll } = page(BOXES, { model, values: [1, 2] })
    tick(findAll('input')[1])
    expect(model.value).toEqual(collect(1, 2))
    await nextTick()
    tick(findAll('input')[0], false)
    expect(model.value).toEqual(collect(2))
  })

  test.each([
    ['an array', () => [], (model) => model.push(2)],
    ['a Set', () => new Set(), (model) => model.add(2)],
  ])('boxes follow a change inside %s', async (_, empty, add) => {
    const model = ref(empty())
    const view = page(BOXES, { model, values: [1, 2] })
    add(model.value)
    await nextTick()
    expect(checkedIn(view)).toEqual([false, true])
  })

  test('objects and dates are compared by their content', () => {
    const values = [{ id: 1 }, { id: 2 }, new Date(5), new Date(6), ['x']]
    const view = page(BOXES, { model: ref([{ id: 2 }, new Date(5), ['x']]), values })
    expect(checkedIn(view)).toEqual([false, true, true, false, true])
  })

  test('radio buttons hold the bound value, of any type', async () => {
    const model = ref(1)
    const view = page('<input v-for="value in [1, false, { a: 1 }]" type="radio" :value v-model="model">', { model })
    expect(checkedIn(view)).toEqual([true, false, false])
    tick(view.findAll('input')[1])
    expect(model.value).toBe(false)
    await nextTick()
    model.value = { a: 1 }
    await nextTick()
    expect(checkedIn(view)).toEqual([false, false, true])
  })

  test('a radio button can stand for null', () => {
    const model = ref(1)
    tick(page('<input type="radio" :value="null" v-model="model">', { model }).find('input'))
    expect(model.value).toBe(null)
  })

  test.each([
    ['checkbox', [], ['a']],
    ['radio', '', 'a'],
  ])('a bound type of %s picks its kind of model', (type, before, after) => {
    const model = ref(before)
    tick(page('<input :type="type" value="a" v-model="model">', { model, type }).find('input'))
    expect(model.value).toEqual(after)
  })
})

describeCompiled('v-model on a select', ({ api, nextTick, page, ref }) => {
  const OPTIONS = '<option v-for="value in values" :value>{{ value.id ?? value }}</option>'

  test('goes both ways', async () => {
    const model = ref('b')
    const view = page('<select v-model="model"><option>a</option><option>b</option></select>', { model })
    expect(chosenIn(view)).toEqual(['b'])
    choose(view.find('select'), 0)
    expect(model.value).toBe('a')
    await nextTick()
    model.value = 'b'
    await nextTick()
    expect(chosenIn(view)).toEqual(['b'])
  })

  test('holds objects', () => {
    const [model, values] = [ref({ id: 2 }), [{ id: 1 }, { id: 2 }]]
    const view = page(`<select v-model="model">${OPTIONS}</select>`, { model, values })
    expect(chosenIn(view)).toEqual(['2'])
    choose(view.find('select'), 0)
    expect(model.value).toEqual({ id: 1 })
  })

  test('an option can stand for null', () => {
    const model = ref(null)
    const view = page('<select v-model="model"><option>a</option><option :value="null">none</option></select>', {
      model,
    })
    expect(chosenIn(view)).toEqual(['none'])
    choose(view.find('select'), 0)
    choose(view.find('select'), 1)
    expect(model.value).toBe(null)
  })

  test('number converts the choice', () => {
    const model = ref()
    choose(page('<select v-model.number="model"><option>1</option></select>', { model }).find('select'), 0)
    expect(model.value).toBe(1)
  })

  test('shows no option for a value that none has', () => {
    const { find } = page('<select v-model="model"><option>a</option></select>', { model: ref('z') })
    expect(find('select').selectedIndex).toBe(-1)
  })

  test('shows an option that arrives after the value', async () => {
    const values = ref([1])
    const view = page(`<select v-model="model">${OPTIONS}</select>`, { model: ref(2), values })
    values.value.push(2)
    await nextTick()
    expect(chosenIn(view)).toEqual(['2'])
  })

  test.each([
    ['an array', (...items) => items],
    ['a Set', (...items) => new Set(items)],
  ])('multiple holds %s', (_, collect) => {
    const model = ref(collect(2))
    const view = page(`<select multiple v-model="model">${OPTIONS}</select>`, { model, values: [1, 2, 3] })
    expect(chosenIn(view)).toEqual(['2'])
    choose(view.find('select'), 0, 2)
    expect(model.value).toEqual(collect(1, 3))
  })

  test('multiple follows a push', async () => {
    const model = ref([])
    const view = page(`<select multiple v-model="model">${OPTIONS}</select>`, { model, values: [1, 2] })
    model.value.push(2)
    await nextTick()
    expect(chosenIn(view)).toEqual(['2'])
  })

  test('multiple warns of a model that is no list', () => {
    page('<select multiple v-model="model"><option>a</option></select>', { model: ref('a') })
    expectWarnings(/<select multiple.* (array|Array)/)
  })

  test('works among many static options', () => {
    const model = ref('7')
    const options = Array.from({ length: 25 }, (_, index) => `<option value="${index}">n${index}</option>`).join('')
    const view = page(`<select v-model="model">${options}</select>`, { model })
    expect(chosenIn(view)).toEqual(['n7'])
    choose(view.find('select'), 9)
    expect(model.value).toBe('9')
  })

  test('vModelDynamic knows a select', () => {
    const model = ref('b')
    const props = { 'onUpdate:modelValue': (value) => (model.value = value) }
    const select = () => api.h('select', props, [api.h('option', 'a'), api.h('option', 'b')])
    const Field = () => api.withDirectives(select(), [[api.vModelDynamic, model.value]])
    expect(chosenIn(page('<Field/>', { Field }))).toEqual(['b'])
  })
})

describeCompiled('v-model on a server', ({ api, component, nextTick, ref }) => {
  const served = async (template, value) => receive(await serve(api, component(template, { model: ref(value) })))

  test('writes the text of an input as text', async () => {
    const { find } = await served('<input v-model="model">', '"><b>')
    expect(find('input').value).toBe('"><b>')
  })

  test('writes the text of a textarea as text', async () => {
    const { find } = await served('<textarea v-model="model"/>', '</textarea><b>')
    expect(find('textarea').value).toBe('</textarea><b>')
  })

  test.each([
    ['checkbox', ['b']],
    ['radio', 'b'],
  ])('checks the right %s', async (type, value) => {
    const view = await served(`<p><input v-for="value in 'ab'" type="${type}" :value v-model="model"></p>`, value)
    expect(checkedIn(view)).toEqual([false, true])
  })

  test.each([
    ['<input v-model="model">', (input) => enter(input, 'b')],
    ['<textarea v-model="model"/>', (input) => enter(input, 'b')],
    ['<input type="radio" value="b" v-model="model">', tick],
    ['<select v-model="model"><option>a</option><option>b</option></select>', (select) => choose(select, 1)],
  ])('%s works after hydration', async (template, act) => {
    const model = ref('a')
    const view = await serveAndHydrate(api, component(`<p>${template}</p>`, { model }))
    act(view.find('p > *'))
    await nextTick()
    expect(model.value).toBe('b')
    expect(view.lostElements()).toEqual([])
  })
})

// Vue 3.5 does this only in a template that is compiled for a server.
describeCompiledOnOurs('v-model of a select on a server', ({ api, component, ref }) => {
  const OPTIONS = '<option>a</option><optgroup><option>b</option><option value="c">C</option></optgroup>'

  test.each([
    ['', 'b', ['b']],
    ['multiple', ['a', 'c'], ['a', 'C']],
  ])('marks the chosen options of <select %s>', async (attribute, value, chosen) => {
    const Field = component(`<select ${attribute} v-model="model">${OPTIONS}</select>`, { model: ref(value) })
    expect(chosenIn(receive(await serve(api, Field)))).toEqual(chosen)
  })
})
