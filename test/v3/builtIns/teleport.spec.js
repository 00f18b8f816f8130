import { Teleport } from 'vue2-composition/v3'
import { expectWarnings, isDevelopment, logs } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { enter, fire, htmlOf, makeContainer, passFrames, showInVue2 } from '../support'

let target
beforeEach(() => {
  document.body.textContent = ''
  target = Object.assign(makeContainer(), { id: 'target' })
})

describeCompiled('Teleport', ({ component, inject, nextTick, onMounted, page, provide, reactive, ref }) => {
  test.each(['to="#target"', ':to="target"'])('%s puts its content after what is there, and updates it', async (to) => {
    const count = ref(1)
    target.textContent = 'own'
    const { html } = page(`<p>a<Teleport ${to}><b v-for="n in count">{{ n }}</b></Teleport>c</p>`, { count, target })
    count.value++
    await nextTick()
    expect([html(), htmlOf(target)]).toEqual(['<p>ac</p>', 'own<b>1</b><b>2</b>'])
  })

  test('several keep the order in which they were mounted', async () => {
    const count = ref(0)
    page('<Teleport to="#target"><b v-for="n in count">{{ n }}</b></Teleport><Teleport to="#target">last</Teleport>', {
      count,
    })
    count.value = 2
    await nextTick()
    expect(target.textContent).toBe('12last')
  })

  test('one inside another puts its content after that', () => {
    page('<Teleport to="#target"><p>outer<Teleport to="#target"><p>inner</p></Teleport></p></Teleport>')
    expect(htmlOf(target)).toBe('<p>outer</p><p>inner</p>')
  })

  test.each([
    ['itself', '<Teleport v-if="isOn" to="#target"><b/>a</Teleport>'],
    ['an element around it', '<p v-if="isOn"><Teleport to="#target"><b/>a</Teleport></p>'],
    ['a component of which it is the root', '<Modal v-if="isOn"/>'],
    ['a disabled one around it', '<Teleport v-if="isOn" to="#target" disabled><Modal/></Teleport>'],
  ])('leaves no node in the target when v-if removes %s', async (_, template) => {
    const isOn = ref(true)
    page(`<div>${template}</div>`, { isOn, Modal: component('<Teleport to="#target"><b/>a</Teleport>') })
    expect(target.textContent).toBe('a')
    isOn.value = false
    await nextTick()
    expect(target.childNodes).toHaveLength(0)
  })

  test('disabled brings the same elements home, and back', async () => {
    const disabled = ref(true)
    const { find, text } = page('<p>(<Teleport to="#target" :disabled><input>a</Teleport>)</p>', { disabled })
    enter(find('input'), 'typed')
    disabled.value = false
    await nextTick()
    expect([text(), target.textContent]).toEqual(['()', 'a'])
    disabled.value = true
    await nextTick()
    expect([text(), target.textContent, find('input').value]).toEqual(['(a)', '', 'typed'])
  })

  test('a disabled one needs no target', () => {
    expect(page('<Teleport :to="null" disabled>a</Teleport>').text()).toBe('a')
  })

  test('a changed target takes the same elements', async () => {
    const [to, other] = [ref('#target'), Object.assign(makeContainer(), { id: 'other' })]
    page('<Teleport :to><input></Teleport>', { to })
    const input = target.querySelector('input')
    to.value = '#other'
    await nextTick()
    expect(input.parentNode).toBe(other)
    expect(target.textContent + target.children.length).toBe('0')
  })

  test('a render leaves the focus in its content', async () => {
    const n = ref(0)
    page('<p>{{ n }}<Teleport to="#target"><input>{{ n }}</Teleport></p>', { n })
    target.querySelector('input').focus()
    n.value++
    await nextTick()
    expect(document.activeElement).toBe(target.querySelector('input'))
  })

  test('defer finds a target that is rendered after it', async () => {
    const { find } = page('<div><Teleport defer to="#late">a</Teleport><p id="late"/></div>')
    await nextTick()
    expect(find('#late').textContent).toBe('a')
  })

  test('defer finds a target that arrives in the same update', async () => {
    const isOn = ref(false)
    const Late = component('<p v-if="isOn" id="late"/>', { isOn })
    const { find } = page('<div><Teleport v-if="isOn" defer to="#late">a</Teleport><Late/></div>', { isOn, Late })
    isOn.value = true
    await nextTick()
    expect(find('#late').textContent).toBe('a')
  })

  test('a missing target warns, and shows nothing', () => {
    expect(page('<p><Teleport to="#missing">a</Teleport></p>').text()).toBe('')
    const warnings = logs.splice(0).join()
    if (isDevelopment) expect(warnings).toMatch(/Teleport.*#missing/)
  })

  test('its content is in the target when mounted hooks run', () => {
    const seen = []
    const look = () => onMounted(() => seen.push(target.textContent))
    const Probe = component('<i>a</i>', { look }, { script: 'look()' })
    page('<p><Teleport to="#target"><Probe/></Teleport></p>', { Probe, look }, { script: 'look()' })
    expect(seen).toEqual(['a', 'a'])
  })

  test('its content injects, emits and knows its parent', () => {
    const [heard, parents] = [jest.fn(), []]
    const Child = component(
      `<b @click="$emit('pick', word); parents.push($parent)"/>`,
      { inject, parents },
      { script: 'defineEmits(["pick"]); const word = inject("word")' },
    )
    const { vm } = page(
      '<Teleport to="#target"><Child @pick="heard"/></Teleport>',
      { Child, heard, provide },
      { script: 'provide("word", "a")' },
    )
    fire(target.querySelector('b'), 'click')
    expect(heard).toHaveBeenCalledWith('a')
    expect(parents[0].$.uid).toBe(vm.$.uid)
  })

  test('in a keyed list, disabled ones move with their items', async () => {
    const ids = reactive(['a', 'b', 'c'])
    const { text } = page(
      `<p><Teleport v-for="id in ids" :key="id" to="#target" :disabled="id !== 'b'">{{ id }}</Teleport></p>`,
      { ids },
    )
    ids.reverse()
    await nextTick()
    expect([text(), target.textContent]).toEqual(['ca', 'b'])
  })

  test('a Transition in it enters and leaves', async () => {
    const isOn = ref(false)
    page('<Teleport to="#target"><Transition name="fade"><b v-if="isOn"/></Transition></Teleport>', { isOn })
    isOn.value = true
    await nextTick()
    expect(target.querySelector('b').classList).toContain('fade-enter-from')
    await passFrames()
    isOn.value = false
    await nextTick()
    expect(target.querySelector('b').classList).toContain('fade-leave-active')
    await passFrames()
    expect(target.children).toHaveLength(0)
  })

  test('a Transition in it appears', () => {
    page('<Teleport to="#target"><Transition appear><b/></Transition></Teleport>')
    expect(target.querySelector('b').classList).toContain('v-enter-active')
  })

  test('into an <svg>, its content is SVG', () => {
    target.innerHTML = '<svg></svg>'
    page('<Teleport to="#target svg"><a><circle/></a></Teleport>')
    expect(target.querySelector('a').namespaceURI).toBe('http://www.w3.org/2000/svg')
  })
})

describeCompiledOnOurs('Teleport under a Vue 2 parent', ({ component, nextTick, page }) => {
  test('a component whose root it is comes and goes', async () => {
    const Modal = component('<Teleport to="#target"><slot/></Teleport>')
    const { vm } = showInVue2({
      components: { Modal },
      data: { n: 1 },
      template: '<p><modal v-if="n"><b>{{ n }}</b></modal></p>',
    })
    vm.n = 2
    await nextTick()
    expect(htmlOf(target)).toBe('<b>2</b>')
    vm.n = 0
    await nextTick()
    expect(target.childNodes).toHaveLength(0)
  })

  test('destroying the root empties the target', () => {
    const Modal = component('<Teleport to="#target">a</Teleport>')
    showInVue2({ components: { Modal }, template: '<p><modal/></p>' }).vm.$destroy()
    expect(target.childNodes).toHaveLength(0)
  })

  test('the warning of a missing target gives the remedy', () => {
    page('<Teleport to="#missing">a</Teleport>')
    expectWarnings(/no element for "#missing".*Add "defer"/)
  })
})

test('a Vue 2 template can use Teleport itself', async () => {
  const template = '<p><teleport to="#target" :disabled="disabled"><b>a</b><b>b</b></teleport></p>'
  const { vm, text } = showInVue2({ components: { Teleport }, data: { disabled: false }, template })
  expect([text(), target.textContent]).toEqual(['', 'ab'])
  vm.disabled = true
  await vm.$nextTick()
  expect([text(), target.textContent]).toEqual(['ab', ''])
})
