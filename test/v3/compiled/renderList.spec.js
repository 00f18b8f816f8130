import { expectWarnings } from '../../support'
import { describeCompiled } from '../compile'
import { enter } from '../support'

const typedIn = ({ findAll }) => findAll('input').map((input) => input.value)

describeCompiled('the source of a v-for', ({ nextTick, page, reactive, ref }) => {
  const listOf = (source) =>
    page('<i v-for="(value, key, index) in source">{{ value }},{{ key }},{{ index }};</i>', { source })

  test.each([
    ['an array', () => ['a', 'b'], 'a,0,;b,1,;'],
    ['a string', () => 'ab', 'a,0,;b,1,;'],
    ['a number', () => 2, '1,0,;2,1,;'],
    ['an object', () => ({ x: 'a', y: 'b' }), 'a,x,0;b,y,1;'],
    ['a Set', () => new Set('ab'), 'a,0,;b,1,;'],
    ['an iterator', () => ['a'].values(), 'a,0,;'],
    ['zero', () => 0, ''],
    ['null', () => null, ''],
    ['undefined', () => undefined, ''],
    ['true', () => true, ''],
  ])('may be %s', (_, make, text) => expect(listOf(make()).text()).toBe(text))

  test('may be a Map, whose entries can be destructured', async () => {
    const map = reactive(new Map([['x', 1]]))
    const { text } = page('<i v-for="[key, value] of map">{{ key }}{{ value }}</i>', { map })
    map.set('y', 2)
    await nextTick()
    expect(text()).toBe('x1y2')
  })

  test('an object shows a new key, and loses a deleted one', async () => {
    const source = reactive({ x: 'a' })
    const { text } = listOf(source)
    source.y = 'b'
    delete source.x
    await nextTick()
    expect(text()).toBe('b,y,0;')
  })

  test('the items of an array are reactive', async () => {
    const rows = ref([{ n: 1 }])
    const { text } = page('<i v-for="row in rows">{{ row.n }}</i>', { rows })
    rows.value[0].n++
    await nextTick()
    expect(text()).toBe('2')
  })

  test('a fraction warns', () => {
    listOf(1.5)
    expectWarnings(/v-for.*1\.5/)
  })
})

describeCompiled('the lists of a template', ({ nextTick, page, reactive, ref }) => {
  test('two under one element may share keys', async () => {
    const [left, right] = [reactive([1, 2]), reactive([1, 2])]
    const template = '<p><i v-for="n in left" :key="n">{{ n }}</i><i v-for="n in right" :key="n">-{{ n }}</i></p>'
    const { text } = page(template, { left, right })
    left.shift()
    right.reverse().push(3)
    await nextTick()
    expect(text()).toBe('2-2-1-3')
  })

  test('one that grows leaves the input after it alone', async () => {
    const count = ref(1)
    const view = page('<p><input v-for="_ in count"><input id="last"></p>', { count })
    enter(view.find('#last'), 'typed')
    count.value++
    await nextTick()
    expect(typedIn(view)).toEqual(['', '', 'typed'])
  })

  test('siblings between two v-ifs keep their elements', async () => {
    const isOn = ref(true)
    const view = page('<p><b v-if="isOn"/><input :id="isOn"><input :id="!isOn"><b v-if="!isOn"/></p>', { isOn })
    enter(view.find('input'), 'typed')
    isOn.value = false
    await nextTick()
    expect(typedIn(view)).toEqual(['typed', ''])
  })

  test('the branches of a v-if share no element', async () => {
    const isOn = ref(true)
    const view = page('<p><input v-if="isOn"><input v-else></p>', { isOn })
    enter(view.find('input'), 'typed')
    isOn.value = false
    await nextTick()
    expect(typedIn(view)).toEqual([''])
  })

  test.each([
    ['a number and its text', () => [1, '1']],
    ['symbols', () => [Symbol('a'), Symbol('a')]],
    ['objects', () => [{}, {}]],
  ])('keys that are %s stay apart', async (_, make) => {
    const keys = ref(make())
    const view = page('<p><input v-for="key in keys" :key></p>', { keys })
    enter(view.find('input'), 'typed')
    keys.value.reverse()
    await nextTick()
    expect(typedIn(view)).toEqual(['', 'typed'])
  })

  test('an item keeps the focus when the first moves to the end', async () => {
    const ids = reactive(['a', 'b', 'c'])
    const { find } = page('<p><input v-for="id in ids" :key="id" :id></p>', { ids })
    find('#b').focus()
    ids.push(ids.shift())
    await nextTick()
    expect(document.activeElement).toBe(find('#b'))
  })

  test('an item keeps the focus when those around it are replaced', async () => {
    const ids = ref(['a', 'b'])
    const { find } = page('<p><input v-for="id in ids" :key="id" :id></p>', { ids })
    find('#b').focus()
    ids.value = ['b', 'c']
    await nextTick()
    expect(document.activeElement).toBe(find('#b'))
  })
})
