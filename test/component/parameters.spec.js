import Vue from 'vue'
import { getCurrentInstance } from 'vue2-composition'

const FIELDS = ['attrs', 'slots', 'emit', 'expose', 'listeners', 'root', 'parent', 'refs', 'isServer', 'ssrContext']

/** Compiles the source as it is written, which the transform of a spec would not. */
function runSetup(source) {
  let kept
  const setup = new Function('keep', `return ${source}`)((value) => void (kept = value))
  return { vm: new Vue({ setup }), kept }
}

test.each([
  ['a name', '(props, context) => keep({ ...context })'],
  ['a rest of its fields', '(props, { missing, ...rest }) => keep(rest)'],
  ['a rest of the parameters', '(...args) => keep({ ...args[1] })'],
  ['a default', '(props, context = {}) => keep({ ...context })'],
  ['a default before it', '(props = String(), context) => keep({ ...context })'],
  ['a comment before it', '(props /* ) */, context) => keep({ ...context })'],
  ['arguments', 'function (props) { keep({ ...arguments[1] }) }'],
  ['a bound function', 'function () { keep({ ...arguments[1] }) }.bind(null)'],
])('a setup that holds its context through %s can spread it', (_, source) => {
  expect(Object.keys(runSetup(source).kept)).toEqual(expect.arrayContaining(FIELDS))
})

test('a setup that destructures its context gets every field', () => {
  const { vm, kept } = runSetup(`(props, { ${FIELDS} }) => keep({ ${FIELDS} })`)
  expect(kept).toEqual({
    attrs: {},
    slots: {},
    emit: expect.any(Function),
    expose: expect.any(Function),
    listeners: {},
    root: vm,
    parent: undefined,
    refs: {},
    isServer: false,
    ssrContext: undefined,
  })
})

test("a destructured emit is the instance's own", () => {
  const emits = []
  new Vue({ setup: (_, { emit }) => void emits.push(emit, getCurrentInstance().setupContext.emit) })
  expect(emits[0]).toBe(emits[1])
})

test('a setup that only destructures its context costs no accessors for it', () => {
  const define = jest.spyOn(Object, 'defineProperty')
  runSetup('(props, { emit }) => keep(emit)')
  const defined = define.mock.calls.map(([, key]) => key)
  define.mockRestore()
  expect(defined).not.toContain('ssrContext')
})
