import { describeCompiled } from '../compile'

describeCompiled('a literal among props that change', ({ component, nextTick, page, ref }) => {
  async function countChanges(attributes, read) {
    const [n, changed] = [ref(0), jest.fn()]
    const script = `import { useAttrs, watch } from 'vue'
      const props = defineProps(['n', 'pageSizes'])
      const attrs = useAttrs()
      watch(() => ${read}, changed)`
    page(`<Child :n="n" ${attributes}/>`, { n, Child: component('<p/>', { changed }, { script }) })
    for (const value of [1, 2]) {
      n.value = value
      await nextTick()
    }
    return changed.mock.calls.length
  }

  test('keeps its identity as a prop', async () => {
    expect(await countChanges(':page-sizes="[1, { a: [2] }]"', 'props.pageSizes')).toBe(0)
  })

  test('keeps its identity as an attribute', async () => {
    expect(await countChanges(':other="{ a: 1 }"', 'attrs.other')).toBe(0)
  })

  test('is new at each render if it reads state, even when it is equal', async () => {
    expect(await countChanges(':page-sizes="[n < 9]"', 'props.pageSizes')).toBe(2)
  })
})
