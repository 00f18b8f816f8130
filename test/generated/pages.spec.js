// Generated trees of components must give what they give on Vue 3.5: page, events, refs, mounts and typed text.
import fc from 'fast-check'
import * as ours from 'vue2-composition/v3'
import * as vue3 from 'vue3'
import { logs } from '../support'
import { check } from './check'
import { programs } from './pages/programs'
import { build, run } from './pages/run'

/** Programs may pass attributes or `v-show` to a component with several roots. Both then warn, and go on. */
const EXPECTED_WARNING = /Extraneous non-|non-element root node/

function agreement(arbitrary, options) {
  return fc.asyncProperty(arbitrary, async (program) => {
    const components = build(program)
    const expected = await run(vue3, components, program.steps).catch(() => void (document.body.textContent = ''))
    logs.length = 0
    // The production build of Vue 3.5 itself throws on a few trees, which then have no right answer.
    fc.pre(expected !== undefined)
    const actual = await run(ours, components, program.steps, options)
    const warnings = logs.splice(0).filter((log) => !EXPECTED_WARNING.test(log))
    expect(warnings).toEqual([])
    expected.forEach((seen, step) => expect({ step, ...actual[step] }).toEqual({ step, ...seen }))
  })
}

const ANY_STYLE = ['template', 'h', 'function']

test('templates agree with Vue 3.5', () => check(agreement(programs(['template'])), 40))

test('h calls agree with Vue 3.5', () => check(agreement(programs(['h', 'function'])), 40))

test('templates and h calls together agree with Vue 3.5', () => check(agreement(programs(ANY_STYLE)), 40))

test('they agree after hydration', () => check(agreement(programs(ANY_STYLE), { hydrates: true }), 40))

test('they agree in the slots of a Vue 2 component', () => check(agreement(programs(ANY_STYLE, { hasVue2: true })), 40))
