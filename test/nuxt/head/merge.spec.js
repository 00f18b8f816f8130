import { mergeHeads } from '../../../src/nuxt/head/merge'

test('a later tag replaces an earlier one of the same hid', () => {
  const layers = ['old', 'new'].map((content) => ({ meta: [{ hid: 'description', content }] }))
  expect(mergeHeads(layers).meta).toEqual([{ hid: 'description', content: 'new' }])
})

test('tags with no hid add up', () => {
  const layers = ['a.js', 'b.js'].map((src) => ({ script: [{ src }] }))
  expect(mergeHeads(layers).script).toEqual([{ src: 'a.js' }, { src: 'b.js' }])
})
