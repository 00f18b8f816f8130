import { h, ssrRef } from '../../../src/nuxt'
import { actAsServer, request } from '../renderer'

beforeEach(actAsServer)

const Item = {
  props: ['name'],
  setup(props) {
    ssrRef(props.name)
    return () => h('i')
  },
}

async function keysFor(...tags) {
  const items = () => tags.map((tag, i) => h(tag, { props: { name: tag + i } }))
  const { nuxt } = await request({ components: { One: Item, Two: Item }, render: () => h('p', items()) })
  return Object.keys(nuxt.composition.values)
}

test('siblings with one tag have a key each', async () => {
  expect(await keysFor('One', 'One', 'One')).toHaveLength(3)
})

test('siblings with other tags do not shift a key', async () => {
  const [, first, , second] = await keysFor('Two', 'One', 'Two', 'One')
  expect([first, second]).toEqual(await keysFor('One', 'One'))
})
