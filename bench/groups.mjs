// What is measured. `measure` gives each workload's figure by peer, with ours first. `measureGrowth` gives the
// figures at two sizes, by the title of their column. Both take `isLong`, which asks for more samples. `measure` runs
// second, and also gets the other's result. A group whose `lacks` gives a reason is skipped.

import { countInstructions, hasValgrind } from './instructions/index.mjs'
import { measureGrowthInChromium, measureInChromium, measureInNode } from './measure.mjs'
import { measureTemplates } from './templates/index.mjs'

const scales = [1, 10]
const effort = (isLong, rounds) => (isLong ? { rounds, sittings: 5 } : { rounds: Math.ceil(rounds / 2), sittings: 1 })

function inNode(file, peers, rounds) {
  const [ours] = peers
  const grow = (peer, options) => measureInNode(file, [peer], { rounds: 5, scales, ...options })
  return {
    measure: (isLong) => measureInNode(file, peers, effort(isLong, rounds)),
    measureGrowth: async (isLong) =>
      isLong ? { Growth: await grow(ours), 'In steps': await grow(ours, { rounds: 1, unit: 'steps' }) } : {},
  }
}

let pages
export let chromiumVersion

/** All pages are measured together, once. `columns` names the page of each peer. */
const inChromium = (columns) => async (isLong) => {
  pages ??= await measureInChromium({ rounds: 5, sittings: isLong ? 15 : 3 })
  chromiumVersion = pages.version
  const pick = (byPage) => Object.fromEntries(Object.entries(columns).map(([peer, page]) => [peer, byPage[page]]))
  return Object.fromEntries(Object.entries(pages.results).map(([workload, byPage]) => [workload, pick(byPage)]))
}

const inInstructions = (sides, columns) => ({
  unit: 'thousands per row',
  lacks: () => !hasValgrind() && 'valgrind is not installed',
  measure: () => countInstructions(sides, columns),
})

export const GROUPS = {
  instructions: {
    title: 'Components with setup, in instructions',
    ...inInstructions(['client', 'server'], {
      ours: ['ours', 'setup'],
      options: ['options', 'options'],
      vca: ['vca', 'setup'],
    }),
  },
  'bystander-instructions': {
    title: 'Options API components beside them, in instructions',
    ...inInstructions(['client'], { ours: ['ours', 'options'], options: ['options', 'options'] }),
  },
  templates: {
    title: 'Templates that Vue 3.5 has compiled, in Chromium',
    measure: (isLong) => measureTemplates({ rounds: 10, sittings: isLong ? 7 : 2 }),
  },
  components: {
    title: 'Components with setup, in Chromium',
    measure: inChromium({ ours: 'ours', options: 'options', vca: 'vca', vue27: 'vue27', vue3: 'vue3' }),
    measureGrowth: async (isLong) => (isLong ? { Growth: await measureGrowthInChromium('ours', scales, 3) } : {}),
  },
  bystanders: {
    title: 'Options API components beside them, in Chromium',
    measure: inChromium({ ours: 'oursBystander', options: 'options', vca: 'vcaBystander', control: 'control' }),
  },
  server: {
    title: 'Rendering on a server',
    ...inNode('server', ['ours', 'options', 'vca', 'vue27', 'vue3'], 21),
  },
  graph: {
    title: 'Refs, computeds and watchers',
    ...inNode('graph', ['ours', 'vue3', 'vca', 'vue27', 'alien'], 9),
  },
  state: {
    title: 'Objects through the main entry',
    ...inNode('state', ['ours', 'vue3', 'vca', 'vue27'], 5),
  },
  proxies: {
    title: 'Objects through ./v3',
    ...inNode('state', ['v3', 'vue3'], 9),
  },
  props: {
    title: 'A Proxy in a prop',
    ...inNode('props', ['v3', 'options'], 9),
  },
  memory: {
    title: 'Memory',
    unit: 'bytes',
    measure: () => measureInNode('memory', ['ours', 'vue3', 'vca', 'vue27'], { rounds: 1 }),
  },
  calls: {
    title: 'Single APIs',
    measure: (isLong) => measureInNode('calls', ['ours', 'vca', 'vue27'], effort(isLong, 9)),
  },
  patterns: {
    title: 'Patterns that could be quadratic',
    measure: (_, { Growth }) => Object.fromEntries(Object.entries(Growth).map(([name, at]) => [name, { ours: at[1] }])),
    measureGrowth: async () => ({
      Growth: await measureInNode('patterns', ['ours'], { rounds: 3, scales }),
      'In steps': await measureInNode('patterns', ['ours'], { rounds: 1, scales, unit: 'steps' }),
    }),
  },
}
