// What a compiled template says about one element.
import { expectWarnings } from '../../support'
import { describeCompiled } from '../compile'
import { fire } from '../support'

describeCompiled('bindings', ({ nextTick, page, reactive, ref }) => {
  test.each([
    [`<b class="a" :class="['b', { c: true, d: false }]"/>`, '<b class="a b c"></b>'],
    [
      `<b style="top: 0" :style="[{ left: '1px' }, 'right: 2px']"/>`,
      '<b style="top: 0px; left: 1px; right: 2px;"></b>',
    ],
    [`<b :style="{ '--my-size': 1, zIndex: 2 }"/>`, '<b style="--my-size: 1; z-index: 2;"></b>'],
    [`<b :[name]="1" :[null]="2"/>`, '<b title="1"></b>'],
    [`<b id="a" class="a" v-bind="{ id: 'b', class: { b: true } }"/>`, '<b class="a b" id="b"></b>'],
    [`<b v-bind="{ id: 'b' }" id="a"/>`, '<b id="a"></b>'],
    [`<b v-bind="null"/>`, '<b></b>'],
    [`<b :aria-hidden="false" :data-n="0" :title="null"/>`, '<b aria-hidden="false" data-n="0"></b>'],
    [`<b :draggable="false" :spellcheck="true"/>`, '<b draggable="false" spellcheck="true"></b>'],
    [`<b :textContent.prop="name"/>`, '<b>title</b>'],
    [`<b :my-name.attr="name"/>`, '<b my-name="title"></b>'],
    [`<b v-text="name"/>`, '<b>title</b>'],
    [`<b v-html="'<i>a</i>'"/>`, '<b><i>a</i></b>'],
    [`<b v-pre>{{ name }}</b>`, '<b>{{ name }}</b>'],
    [`<b v-show="!name" style="display: flex"/>`, '<b style="display: none;"></b>'],
    [`<component :is="'b'" :id="name">a</component>`, '<b id="title">a</b>'],
    [`<p><component :is="null"/></p>`, '<p></p>'],
  ])('%s', (template, markup) => expect(page(template, { name: ref('title') }).markup()).toBe(markup))

  test('v-bind of reactive state follows its keys, and writes nothing into it', async () => {
    const bound = reactive({ id: 'a', class: { b: true } })
    const { markup } = page('<b v-bind="bound"/>', { bound })
    delete bound.id
    bound.class.c = true
    await nextTick()
    expect(markup()).toBe('<b class="b c"></b>')
    expect(bound).toEqual({ class: { b: true, c: true } })
  })

  test('v-show brings back the display that is bound now', async () => {
    const [isOn, display] = [ref(false), ref('flex')]
    const { find } = page('<b v-show="isOn" :style="{ display }"/>', { isOn, display })
    display.value = 'grid'
    await nextTick()
    expect(find('b').style.display).toBe('none')
    isOn.value = true
    await nextTick()
    expect(find('b').style.display).toBe('grid')
  })

  test('a bound property is put back after the user has changed it', async () => {
    const n = ref(0)
    const { find } = page('<input :value="text" :title="n">', { n, text: ref('a') })
    find('input').value = 'typed'
    n.value++
    await nextTick()
    expect(find('input').value).toBe('a')
  })

  test('a static value is not put back after the user has changed it', async () => {
    const n = ref(0)
    const { find } = page('<p><input type="checkbox" checked :title="n"></p>', { n })
    find('input').checked = false
    n.value++
    await nextTick()
    expect(find('input').checked).toBe(false)
  })

  test.each([
    [{ a: 1 }, '{\n  "a": 1\n}'],
    [new Set([1]), '{\n  "Set(1)": [\n    1\n  ]\n}'],
    [new Map([['a', 1]]), '{\n  "Map(1)": {\n    "a =>": 1\n  }\n}'],
    [{ toString: () => 'own' }, 'own'],
    [null, ''],
    [false, 'false'],
  ])('{{ }} shows %p', (value, text) => expect(page('<b>{{ value }}</b>', { value }).text()).toBe(text))
})

describeCompiled('listeners', ({ nextTick, page, ref }) => {
  function countCalls(listener, ...events) {
    const heard = jest.fn()
    const element = page(`<b ${listener}/>`, { heard, name: 'click' }).find('b')
    for (const [type, init] of events) fire(element, type, init)
    return heard.mock.calls.length
  }

  test.each([
    ['@[name]="heard"', ['click'], ['keyup']],
    ['v-on="{ click: heard }"', ['click'], ['keyup']],
    ['v-on="{ myEvent: heard }"', ['myEvent'], ['my-event']],
    ['@myEvent="heard"', ['myEvent'], ['my-event']],
    ['@my-event="heard"', ['my-event'], ['myEvent']],
    ['@click.once="heard"', ['click'], ['click']],
    ['@click.right="heard"', ['contextmenu', { button: 2 }], ['click']],
    ['@click.ctrl.exact="heard"', ['click', { ctrlKey: true }], ['click', { ctrlKey: true, altKey: true }]],
    ['@keyup.page-down="heard"', ['keyup', { key: 'PageDown' }], ['keyup', { key: 'a' }]],
    ['@keyup.delete="heard"', ['keyup', { key: 'Delete' }], ['keyup', { key: 'a' }]],
  ])('%s hears %j, and then not %j', (listener, hit, miss) => {
    expect([countCalls(listener, hit), countCalls(listener, hit, miss)]).toEqual([1, 1])
  })

  test('two for one event both run, in order', () => {
    const log = []
    fire(
      page('<b @click="log.push(1)" v-on="{ click: () => log.push(2) }" @click.prevent="log.push(3)"/>', { log }).find(
        'b',
      ),
      'click',
    )
    expect(log).toEqual([1, 2, 3])
  })

  test('one with once calls the handler of the last render', async () => {
    const [word, log] = [ref('old'), []]
    const { find } = page('<b v-for="item in [word]" @click.once="log.push(item)"/>', { word, log })
    word.value = 'new'
    await nextTick()
    fire(find('b'), 'click')
    expect(log).toEqual(['new'])
  })

  test('@vue:mounted gets the vnode with its element', () => {
    const seen = []
    const { find } = page('<b @vue:mounted="({ el }) => seen.push(el)"/>', { seen })
    expect(seen).toEqual([find('b')])
  })

  test('v-on with no object warns', () => {
    page('<b v-on="1"/>')
    expectWarnings(/v-on with no/)
  })
})

customElements.define(
  'x-gauge',
  class extends HTMLElement {
    level = 0
    items = []
  },
)

describeCompiled('a custom element', ({ nextTick, page, ref }) => {
  test('gets its own properties as such, and the rest as attributes', async () => {
    const [level, items] = [ref(1), [1]]
    const { find, markup } = page('<x-gauge :level :items :unit="level"/>', { level, items })
    level.value++
    await nextTick()
    expect(find('x-gauge')).toMatchObject({ level: 2, items })
    expect(markup()).toBe('<x-gauge unit="2"></x-gauge>')
  })

  test('loses an attribute that has become null', async () => {
    const unit = ref('cm')
    const { markup } = page('<x-gauge :unit/>', { unit })
    unit.value = null
    await nextTick()
    expect(markup()).toBe('<x-gauge></x-gauge>')
  })
})
