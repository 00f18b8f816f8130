import { describeOnBoth } from '../support'

/** Follows hidden keys too, into whatever calls itself an `Object`. */
function cloneFully(value) {
  if (Object.prototype.toString.call(value) !== '[object Object]') return value
  const descriptors = Object.getOwnPropertyDescriptors(value)
  for (const descriptor of Object.values(descriptors)) descriptor.value = cloneFully(descriptor.value)
  return Object.create(Object.getPrototypeOf(value), descriptors)
}

describeOnBoth('a full clone of a raw object', ({ markRaw, reactive }) => {
  test('has its contents', () => {
    expect(cloneFully({ held: markRaw({ n: 1 }) })).toEqual({ held: { n: 1 } })
  })

  test('is raw too', () => {
    const copy = cloneFully(markRaw({ n: 1 }))
    expect(reactive(copy)).toBe(copy)
  })
})
