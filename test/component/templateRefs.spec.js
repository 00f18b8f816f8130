import {
  computed,
  h,
  isReadonly,
  nextTick,
  onBeforeUpdate,
  onMounted,
  onUnmounted,
  onUpdated,
  reactive,
  ref,
  useTemplateRef,
} from 'vue2-composition'
import { collectErrors, fail, inSetup, recordCalls, render, textOf, tick } from '../support'

const textsOf = (elements) => elements.map((element) => element.textContent).sort()

async function assign(source, value) {
  source.value = value
  await nextTick()
}

describe('a binding that is a ref', () => {
  test("has its element before any mounted hook, a child's too", () => {
    const [box, seen] = [ref(null), []]
    const look = () => seen.push(box.value.tagName)
    const Child = { mounted: look, template: '<i />' }
    render({ components: { Child }, setup: () => ({ box }), mounted: look, template: '<p ref="box"><Child /></p>' })
    expect(seen).toEqual(['P', 'P'])
  })

  test('has a new element before the updated hook, and null when it goes', async () => {
    const [isOpen, box, seen] = [ref(false), ref(), []]
    render({
      setup: () => ({ isOpen, box }),
      updated: () => seen.push(box.value && box.value.tagName),
      template: '<p><b v-if="isOpen" ref="box" /></p>',
    })
    await assign(isOpen, true)
    await assign(isOpen, false)
    expect(seen).toEqual(['B', null])
  })

  test('follows slot content that only a child renders again', async () => {
    const [isOpen, box] = [ref(false), ref(null)]
    render({
      components: { Card: { template: '<div><slot name="body" /></div>' } },
      setup: () => ({ isOpen, box }),
      template: '<Card><template #body><p><b v-if="isOpen" ref="box" /></p></template></Card>',
    })
    await assign(isOpen, true)
    expect(box.value.tagName).toBe('B')
    await assign(isOpen, false)
    expect(box.value).toBe(null)
  })

  test('keeps its element for onUnmounted', () => {
    const box = ref(null)
    let seen
    const setup = () => {
      onUnmounted(() => (seen = box.value.tagName))
      return { box }
    }
    render({ setup, template: '<p ref="box" />' }).$destroy()
    expect(seen).toBe('P')
  })

  test('is left alone if it is readonly', () => {
    expect(render({ setup: () => ({ box: computed(() => 'own') }), template: '<p ref="box" />' }).box).toBe('own')
  })
})

test('a binding that is a reactive object is not overwritten by a ref of its name', () => {
  const form = reactive({ name: 'a' })
  const vm = render({ setup: () => ({ form }), template: '<form ref="form" />' })
  expect(vm.form).toBe(form)
  expect(vm.$refs.form.tagName).toBe('FORM')
})

describe('useTemplateRef', () => {
  test('is null in setup, and follows its element without being returned', async () => {
    const isLink = ref(false)
    let seen
    render({
      setup() {
        const action = useTemplateRef('action')
        seen = recordCalls(() => action.value && action.value.tagName, { immediate: true, flush: 'post' })
        return { isLink }
      },
      template: '<p><a v-if="isLink" ref="action" /><button v-else ref="action" /></p>',
    })
    await nextTick()
    await assign(isLink, true)
    expect(seen.map(([tag]) => tag)).toEqual([null, 'BUTTON', 'A'])
  })

  test('is readonly', () => {
    expect(isReadonly(inSetup(() => useTemplateRef('box')))).toBe(true)
  })
})

describe('under v-for', () => {
  async function renderAndReorder() {
    const made = { ids: ref(['a', 'b']), named: ref([]), object: ref([]), updated: jest.fn(), byId: {} }
    const vm = render({
      setup() {
        made.fromHelper = useTemplateRef('named')
        const keep = (id, element) => (made.byId[id] = element)
        return { ids: made.ids, named: made.named, holder: { object: made.object }, keep }
      },
      updated: made.updated,
      template: `<p><i v-for="id in ids" :key="id" ref="named"><b :ref="holder.object"><u :ref="(el) => keep(id, el)">{{ id }}</u></b></i></p>`,
    })
    made.ids.value = ['c', 'b']
    await tick()
    return { ...made, vm }
  }

  test.each([
    ['a binding', ({ named }) => named.value],
    ['useTemplateRef', ({ fromHelper }) => fromHelper.value],
    ['a ref object', ({ object }) => object.value],
    ['$refs', ({ vm }) => vm.$refs.named],
  ])('%s lists the current elements', async (_, pick) => {
    expect(textsOf(pick(await renderAndReorder()))).toEqual(['b', 'c'])
  })

  test('a function gets each element, and null for the one that left', async () => {
    const { byId } = await renderAndReorder()
    expect(byId.a).toBe(null)
    expect(textsOf([byId.b, byId.c])).toEqual(['b', 'c'])
  })

  test('filling the refs causes no further render', async () => {
    expect((await renderAndReorder()).updated).toHaveBeenCalledTimes(1)
  })

  test('$refs shows named refs only', async () => {
    expect(Object.keys((await renderAndReorder()).vm.$refs)).toEqual(['named'])
  })
})

describe('a function ref', () => {
  test('gets its element, and null when that leaves', async () => {
    const [isShown, seen] = [ref(true), []]
    const keep = (element) => seen.push(element && element.tagName)
    render({ setup: () => ({ isShown, keep }), template: '<p><b v-if="isShown" :ref="keep" /></p>' })
    await assign(isShown, false)
    expect(seen).toEqual(['B', null])
  })

  test('is called on each render, and with null when its element is reused without it', async () => {
    const [step, seen] = [ref(0), []]
    const refNow = () => (step.value < 2 ? (element) => seen.push(element && element.tagName) : undefined)
    render({ setup: () => () => h('p', { class: 'box', ref: refNow() }) })
    await assign(step, 1)
    await assign(step, 2)
    expect(seen).toEqual(['P', 'P', null])
  })

  test('that throws is reported, and the patch goes on', () => {
    const errors = collectErrors()
    const vm = render({ setup: () => () => h('p', [h('i', { ref: () => fail('oops') }), 'rest']) })
    expect(errors).toEqual(['template ref: oops'])
    expect(textOf(vm)).toBe('rest')
  })

  test("leaves the vnode's own prepatch hook working", async () => {
    const [n, prepatch] = [ref(0), jest.fn()]
    render({ setup: () => () => h('p', { ref() {}, hook: { prepatch } }, n.value) })
    await assign(n, 1)
    expect(prepatch).toHaveBeenCalledTimes(1)
  })
})

describe('a ref object', () => {
  test('is set by onMounted', () => {
    const title = ref(null)
    let seen
    render({
      setup() {
        onMounted(() => (seen = title.value.tagName))
        return () => h('div', [h('h2', { ref: title })])
      },
    })
    expect(seen).toBe('H2')
  })

  test('moves to the element that takes its place', async () => {
    const [tag, target] = [ref('i'), ref(null)]
    render({ setup: () => () => h('p', [h(tag.value, { ref: target })]) })
    await assign(tag, 'b')
    expect(target.value.tagName).toBe('B')
  })

  test('gives its element up to the ref object that takes its place', async () => {
    const [index, targets] = [ref(0), [ref(null), ref(null)]]
    const vm = render({ setup: () => () => h('p', { ref: targets[index.value] }) })
    await assign(index, 1)
    expect(targets[0].value).toBe(null)
    expect(targets[1].value).toBe(vm.$el)
  })

  test('gets a component that renders nothing, and loses it after further renders', async () => {
    const [step, target] = [ref(0), ref(null)]
    const Empty = { render: () => null }
    const vm = render({ setup: () => () => h('p', step.value < 2 ? [h(Empty, { ref: target })] : []) })
    await assign(step, 1)
    expect(target.value).toBe(vm.$children[0])
    await assign(step, 2)
    expect(target.value).toBe(null)
  })
})

describe('a binding agrees with $refs', () => {
  const Named = {
    functional: true,
    render: (h, { props }) => h('label', [props.isShown && h('input', { ref: 'field' })]),
  }
  const Compiled = {
    functional: true,
    _compiled: true,
    render: (_, { _c, props }) => _c('label', props.isShown ? [_c('input', { ref: 'field' })] : []),
  }
  const Marker = {
    props: ['isShown'],
    render(h) {
      return h('label', this.isShown ? [Object.assign(this.$scopedSlots.default()[0], { data: { ref: 'field' } })] : [])
    },
  }

  describe.each([
    ['a functional child names it', Named],
    ['a compiled functional child names it', Compiled],
    ["a child puts it on a slot's vnode", Marker],
  ])('when %s', (_, Child) => {
    test.each([
      ['a binding', (isShown, field = ref(null)) => ({ isShown, field, held: { field } })],
      ['useTemplateRef', (isShown) => ({ isShown, held: { field: useTemplateRef('field') } })],
    ])('as does %s', async (_, setup) => {
      const isShown = ref(true)
      const vm = render({
        components: { Child },
        setup: () => setup(isShown),
        template: '<p><Child :isShown="isShown"><template #default><input></template></Child></p>',
      })
      expect(vm.held.field.value).toBe(vm.$el.querySelector('input'))
      await assign(isShown, false)
      expect(vm.held.field.value).toBe(null)
      await assign(isShown, true)
      expect(vm.held.field.value.tagName).toBe('INPUT')
    })
  })

  test.each([
    ['replaced by an empty list', (rows) => (rows.value = [])],
    ['emptied in place', (rows) => rows.value.splice(0)],
    ['given a length of 0', (rows) => (rows.value.length = 0)],
    ['set to null', (rows) => (rows.value = null)],
  ])('by onUpdated, when onBeforeUpdate has it %s', async (_, clear) => {
    const [ids, rows, seen] = [ref(['a', 'b']), ref([]), []]
    render({
      setup() {
        onBeforeUpdate(() => clear(rows))
        onUpdated(() => seen.push(textsOf(rows.value).join('')))
        return { ids, rows }
      },
      template: '<p><i v-for="id in ids" :key="id" ref="rows">{{ id }}</i></p>',
    })
    for (const next of [['a', 'b', 'c'], ['c', 'a', 'b'], ['b']]) await assign(ids, next)
    expect(seen).toEqual(['abc', 'abc', 'b'])
  })

  test('after the next render, when the program has cleared a single one', async () => {
    const [n, box] = [ref(0), ref(null)]
    const vm = render({ setup: () => ({ n, box }), template: '<p ref="box">{{ n }}</p>' })
    box.value = null
    await assign(n, 1)
    expect(box.value).toBe(vm.$el)
  })

  test('after a child has rendered the slot again, when the program has cleared it', async () => {
    const [n, box] = [ref(0), ref(null)]
    const vm = render({
      components: { Card: { template: '<div><slot /></div>' } },
      setup: () => ({ n, box }),
      template: '<Card><template #default><b ref="box">{{ n }}</b></template></Card>',
    })
    box.value = null
    await assign(n, 1)
    expect(box.value).toBe(vm.$refs.box)
  })

  test('and $refs lists no binding that is no template ref', () => {
    const vm = render({ setup: () => ({ n: ref(1), box: ref() }), template: '<p ref="box" />' })
    expect(Object.keys(vm.$refs)).toEqual(['box'])
    expect(vm.n).toBe(1)
  })
})

test('a binding follows $refs after a library has replaced that object', () => {
  const box = ref(null)
  const vm = render({
    setup: () => ({ box }),
    created() {
      this.$refs = {}
    },
    template: '<p ref="box" />',
  })
  expect(box.value).toBe(vm.$el)
})

test('a ref object under v-for loses the right elements when several leave at once', async () => {
  const [ids, rows] = [ref(['a', 'b', 'c', 'd']), ref([])]
  render({
    setup: () => ({ ids, holder: { rows } }),
    template: '<p><i v-for="id in ids" :key="id" :ref="holder.rows">{{ id }}</i></p>',
  })
  ids.value = ['c', 'd']
  await tick()
  expect(textsOf(rows.value)).toEqual(['c', 'd'])
})

test('a list that the program has put in a binding under v-for is replaced, and not written to', async () => {
  const [ids, rows, none] = [ref([1]), ref([]), []]
  const setup = () => (onBeforeUpdate(() => (rows.value = none)), { ids, rows })
  render({ setup, template: '<p><i v-for="id in ids" :key="id" ref="rows">{{ id }}</i></p>' })
  await assign(ids, [1, 2])
  expect(textsOf(rows.value)).toEqual(['1', '2'])
  expect(none).toHaveLength(0)
})
