import { ref } from 'vue2-composition'
import { expectWarnings, render, times } from '../support'

/** Returns what a parent's ref binding shows of a child that has a binding `secret`. */
function shownBy(callExpose) {
  const Child = {
    setup(_, { expose }) {
      callExpose(expose)
      return { secret: 'kept' }
    },
    template: '<aside>{{ secret }}</aside>',
  }
  return render({ components: { Child }, setup: () => ({ child: ref() }), template: '<Child ref="child" />' }).child
}

test('without expose, a template ref shows the instance', () => {
  expect(shownBy(() => {}).secret).toBe('kept')
})

describe('after expose, a template ref', () => {
  test.each([[{ open() {} }], [undefined]])('hides the bindings, given %p', (exposed) => {
    expect(shownBy((expose) => expose(exposed)).secret).toBeUndefined()
  })

  test('shows what was exposed, with its refs unwrapped both ways', () => {
    const n = ref(1)
    shownBy((expose) => expose({ n })).n++
    expect(n.value).toBe(2)
  })

  test("shows the instance's $ members", () => {
    const [child, listener] = [shownBy((expose) => expose({})), jest.fn()]
    child.$on('go', listener)
    child.$emit('go')
    expect(child.$el.tagName).toBe('ASIDE')
    expect(listener).toHaveBeenCalled()
  })

  test('is limited under v-for, as a ref object and as a function too', () => {
    const Child = { setup: (_, { expose }) => expose({ id: 1 }), template: '<i />' }
    const [list, object, keep] = [ref([]), ref(), jest.fn()]
    render({
      components: { Child },
      setup: () => ({ list, holder: { object, keep } }),
      template:
        '<p><Child v-for="n in 2" :key="n" ref="list" /><Child :ref="holder.object" /><Child :ref="holder.keep" /></p>',
    })
    const shown = [...list.value, object.value, keep.mock.calls[0][0]]
    expect(shown.map((child) => Object.keys(child).join())).toEqual(['id', 'id', 'id', 'id'])
  })
})

test('calling expose twice warns', () => {
  shownBy((expose) => times(2, () => expose({})))
  expectWarnings(/expose\(\) was called twice/)
})
