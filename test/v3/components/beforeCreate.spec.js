import { describeOnBoth } from '../support'

describeOnBoth('what beforeCreate can read', ({ defineComponent, h, show }) => {
  const render = () => null

  test.each([
    ['its own', (beforeCreate) => ({ beforeCreate })],
    ["a mixin's", (beforeCreate) => ({ mixins: [{ beforeCreate }] })],
    ["a base's", (beforeCreate) => ({ extends: { extends: { beforeCreate } } })],
  ])('%s hook has the props and the attributes, in each instance', (_, withHook) => {
    const seen = []
    const options = withHook(function () {
      seen.push([this.n, this.$props.n, this.$attrs.id])
    })
    const Child = defineComponent({ ...options, props: ['n'], render })
    show(() => h('p', [h(Child, { n: 1, id: 'a' }), h(Child, { n: 2, id: 'b' })]))
    expect(seen).toEqual([
      [1, 1, 'a'],
      [2, 2, 'b'],
    ])
  })

  test('booleans are cast, and defaults apply', () => {
    let seen
    const Child = defineComponent({
      props: { isOff: Boolean, isOn: Boolean, text: [String, Boolean], size: { default: 3 }, missing: String },
      beforeCreate() {
        seen = { ...this.$props }
      },
      render,
    })
    show(() => h(Child, { isOn: '', text: '' }))
    expect(seen).toEqual({ isOff: false, isOn: true, text: '', size: 3, missing: undefined })
  })

  test("a default's factory runs once", () => {
    let count = 0
    const Child = defineComponent({
      props: { id: { type: Number, default: () => ++count } },
      beforeCreate() {
        this.early = this.id
      },
      render() {
        return `${this.early}${this.id}`
      },
    })
    expect(show(() => h('p', [h(Child), h(Child)])).text()).toBe('1122')
  })

  test('a root has its props too', () => {
    let seen
    const beforeCreate = function () {
      seen = this.n
    }
    show(defineComponent({ props: { n: { default: 1 } }, beforeCreate, render }))
    expect(seen).toBe(1)
  })
})
