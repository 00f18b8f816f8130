import { describeCompiled } from '../compile'
import { serveAndHydrate } from '../serve'
import { enter, passFrames } from '../support'

describeCompiled('Transition', ({ component, nextTick, page, ref }) => {
  test.each([
    ['v-if', '<b v-if="isOn"/>'],
    ['v-show', '<b v-show="isOn"/>'],
    ['a component', '<Bold v-if="isOn"/>'],
    ["a component's own v-if", '<Shy/>'],
    ['a key', '<b :key="isOn" :id="isOn"/>'],
  ])('animates %s', async (_, child) => {
    const isOn = ref(false)
    const given = { isOn, Bold: component('<b/>'), Shy: component('<b v-if="isOn"/>', { isOn }) }
    const { findAll } = page(`<p><Transition name="fade">${child}</Transition></p>`, given)
    isOn.value = true
    await nextTick()
    expect(findAll('b.fade-enter-from.fade-enter-active')).toHaveLength(1)
    await passFrames()
    expect(findAll('b').map((element) => element.className)).toEqual([''])
  })

  test('animates the content of a slot, in a reusable wrapper', async () => {
    const isOn = ref(true)
    const { find } = page('<p><Fade><b v-if="isOn"/></Fade></p>', {
      isOn,
      Fade: component('<Transition><slot/></Transition>'),
    })
    isOn.value = false
    await nextTick()
    expect(find('b').classList).toContain('v-leave-active')
    await passFrames()
    expect(find('b')).toBe(null)
  })

  test('out-in shows the new branch when the old has left', async () => {
    const [isOn, pending] = [ref(true), []]
    const leave = (_element, done) => pending.push(done)
    const { text } = page(
      '<Transition mode="out-in" :css="false" @leave="leave"><b v-if="isOn">a</b><b v-else>b</b></Transition>',
      { isOn, leave },
    )
    isOn.value = false
    await nextTick()
    expect(text()).toBe('a')
    pending.pop()()
    await nextTick()
    expect(text()).toBe('b')
  })

  test('out-in around KeepAlive keeps the state of its pages', async () => {
    const name = ref('a')
    const pages = { a: component('<input>'), b: component('<b/>') }
    const template =
      '<p><Transition mode="out-in"><KeepAlive><component :is="pages[name]"/></KeepAlive></Transition></p>'
    const { find } = page(template, { name, pages })
    enter(find('input'), 'typed')
    name.value = 'b'
    await nextTick().then(passFrames)
    expect(find('input')).toBe(null)
    name.value = 'a'
    await nextTick().then(passFrames)
    expect(find('input').value).toBe('typed')
  })

  test('a key on it makes its content anew', async () => {
    const key = ref(1)
    const { find } = page('<p><Transition :key><input></Transition></p>', { key })
    enter(find('input'), 'typed')
    key.value++
    await nextTick().then(passFrames)
    expect(find('input').value).toBe('')
  })
})

describeCompiled('TransitionGroup with no tag', ({ api, component, nextTick, page, ref }) => {
  const LIST =
    '<ul>(<TransitionGroup name="row" v-bind="hooks"><li v-for="id in ids" :key="id" :id>{{ id }}</li></TransitionGroup>)</ul>'

  test('has no element', () => {
    expect(page(LIST, { ids: 'a', hooks: {} }).html()).toBe('<ul>(<li id="a">a</li>)</ul>')
  })

  test('animates a new item, and only that', async () => {
    const ids = ref('ac')
    const { findAll, text } = page(LIST, { ids, hooks: {} })
    ids.value = 'abc'
    await nextTick()
    expect(text()).toBe('(abc)')
    expect(findAll('.row-enter-from').map(({ id }) => id)).toEqual(['b'])
  })

  test('keeps a leaving item in its place until it is done', async () => {
    const [ids, pending] = [ref('abc'), []]
    const { text } = page(LIST, { ids, hooks: { css: false, onLeave: (_element, done) => pending.push(done) } })
    ids.value = 'ac'
    await nextTick()
    expect(text()).toBe('(abc)')
    pending.pop()()
    expect(text()).toBe('(ac)')
  })

  test('moves items, and fills up after it was empty', async () => {
    const ids = ref('abc')
    const { text } = page(LIST, { ids, hooks: {} })
    const seen = []
    for (ids.value of ['cab', '', 'de']) seen.push(await nextTick().then(passFrames).then(text))
    expect(seen).toEqual(['(cab)', '()', '(de)'])
  })

  test('hydrates', async () => {
    const ids = ref('ab')
    const { text, lostElements } = await serveAndHydrate(api, component(LIST, { ids, hooks: {} }))
    ids.value = 'bac'
    await nextTick()
    expect(text()).toBe('(bac)')
    expect(lostElements()).toEqual([])
  })
})

describeCompiled('KeepAlive', ({ component, nextTick, page, ref }) => {
  async function typedAfterReturn(attributes, route = ['Second', 'First']) {
    const name = ref('First')
    const pages = Object.fromEntries(
      ['First', 'Second', 'Third'].map((name) => [name, component('<input>', {}, { name })]),
    )
    const { find } = page(`<p><KeepAlive ${attributes}><component :is="pages[name]"/></KeepAlive></p>`, { name, pages })
    enter(find('input'), 'typed')
    for (name.value of route) await nextTick()
    return find('input').value
  }

  test.each([
    ['include="First"', 'typed'],
    ['include="Second"', ''],
    [':include="[/^Fi/]"', 'typed'],
    [`:exclude="['Third', /^Fi/]"`, ''],
  ])('%s goes by the name of the file', async (attributes, typed) => {
    expect(await typedAfterReturn(attributes)).toBe(typed)
  })

  test('max forgets the oldest', async () => {
    expect(await typedAfterReturn(':max="2"', ['Second', 'Third', 'First'])).toBe('')
  })

  test('a key on it starts a new cache', async () => {
    expect(await typedAfterReturn(':key="name"')).toBe('')
  })
})

describeCompiled('Transition around v-show', ({ component, nextTick, page, ref }) => {
  test.each([0, 1])('a component with it for a root goes at once, after %i updates', async (updates) => {
    const [isOn, count, leave] = [ref(true), ref(0), jest.fn()]
    const Dialog = component('<Transition @leave="leave"><b v-show="true">{{ count }}</b></Transition>', {
      count,
      leave,
    })
    const { find } = page('<p><Dialog v-if="isOn"/></p>', { Dialog, isOn })
    count.value = updates
    await nextTick()
    isOn.value = false
    await nextTick()
    expect([find('b'), leave.mock.calls]).toEqual([null, []])
  })

  test.each(['<Shy/>', '<Outer/>', '<KeepAlive><Shy/></KeepAlive>'])('animates the root of %s', async (child) => {
    const isOn = ref(true)
    const Shy = component('<b v-show="isOn"/>', { isOn })
    const { find } = page(`<Transition>${child}</Transition>`, { Shy, Outer: component('<Shy/>', { Shy }) })
    const look = () => [find('b').classList.length, find('b').style.display]
    for (const display of ['none', '']) {
      isOn.value = !isOn.value
      await nextTick()
      expect(look()).toEqual([2, ''])
      await passFrames()
      expect(look()).toEqual([0, display])
    }
  })

  test.each([true, false])('comes back from KeepAlive while it is %s', async (isShown) => {
    const [isOn, count] = [ref(true), ref(0)]
    const Dialog = component('<Transition><b v-show="isShown">{{ count }}</b></Transition>', { count, isShown })
    const { find } = page('<p><KeepAlive><Dialog v-if="isOn"/></KeepAlive></p>', { Dialog, isOn })
    for (; count.value < 2; count.value++) {
      for (const value of [false, true]) {
        isOn.value = value
        await nextTick().then(passFrames)
      }
      expect(find('b').style.display).toBe(isShown ? '' : 'none')
    }
  })

  test('its hooks see the new content', async () => {
    const [isOn, seen] = [ref(false), []]
    const note = (element) => seen.push(element.textContent)
    page('<Transition @enter="note" @leave="note"><b v-show="isOn">{{ isOn }}</b></Transition>', { isOn, note })
    isOn.value = true
    await nextTick()
    isOn.value = false
    await nextTick()
    expect(seen).toEqual(['true', 'false'])
  })

  test('an element that appears is in the page for the enter hook', async () => {
    const [isOn, seen] = [ref(false), []]
    const note = (element) => seen.push(element.isConnected)
    page('<p v-if="isOn"><Transition appear @enter="note"><b v-show="true"/></Transition></p>', { isOn, note })
    isOn.value = true
    await nextTick()
    expect(seen).toEqual([true])
  })

  test('a shown element leaves with a transition when its v-if removes it', async () => {
    const [exists, isShown] = [ref(true), ref(false)]
    const { find } = page('<Transition><b v-if="exists" v-show="isShown"/></Transition>', { exists, isShown })
    isShown.value = true
    await nextTick()
    await passFrames()
    exists.value = false
    await nextTick()
    expect(find('b').classList).toContain('v-leave-active')
    await passFrames()
    expect(find('b')).toBe(null)
  })
})

describeCompiled('a hook of Transition that calls done at once', ({ nextTick, page, ref }) => {
  test('leaves no class behind, and is followed by the next hook', async () => {
    const given = { isOn: ref(false), end: (_element, done) => done(), after: jest.fn() }
    const hooks = '@enter="end" @leave="end" @after-enter="after" @after-leave="after"'
    const { find } = page(`<Transition ${hooks}><b v-show="isOn"/></Transition>`, given)
    for (const isOn of [true, false]) {
      given.isOn.value = isOn
      await nextTick()
      await passFrames()
      expect(find('b').className).toBe('')
    }
    expect(given.after).toHaveBeenCalledTimes(2)
  })
})
