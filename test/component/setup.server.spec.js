import Vue from 'vue'
import { createRenderer } from 'vue-server-renderer'
import {
  h,
  inject,
  isReactive,
  onBeforeMount,
  onMounted,
  onServerPrefetch,
  provide,
  reactive,
  useSSRContext,
  watchEffect,
} from 'vue2-composition'
import { collectErrors, expectWarnings, fail, logs, tick } from '../support'
import { renderPage, renderText } from '../support/server'

const template = '<p />'

describe('hooks', () => {
  test('the render waits for every onServerPrefetch', async () => {
    const setup = () => {
      const words = reactive([])
      onServerPrefetch(() => tick().then(() => words.push('late')))
      onServerPrefetch(async () => words.push('early'))
      return () => h('p', words.join(' '))
    }
    expect(await renderText({ setup })).toBe('early late')
  })

  test('mount hooks do not run', async () => {
    const hook = jest.fn()
    await renderPage({ setup: () => [onBeforeMount, onMounted].forEach((register) => register(hook)), template })
    expect(hook).not.toHaveBeenCalled()
  })
})

describe('the context', () => {
  test("has the render's context, as useSSRContext has", async () => {
    const given = {}
    const setup = (_, { ssrContext, isServer }) => {
      Object.assign(ssrContext, { isServer })
      useSSRContext().status = 410
    }
    await renderPage({ setup, template }, given)
    expect(given).toMatchObject({ isServer: true, status: 410 })
  })

  test('is missing in the root, of which useSSRContext warns', async () => {
    await createRenderer().renderToString(new Vue({ setup: useSSRContext, template }), {})
    expectWarnings(/useSSRContext\(\) ran in the root instance/)
  })

  test('and the provides of overlapping renders stay apart', async () => {
    const Greeting = {
      setup: (_, { ssrContext }) => ({ names: `${inject('name')} ${ssrContext.name}` }),
      template: '<i>{{ names }}</i>',
    }
    const setup = (_, { ssrContext }) => {
      provide('name', ssrContext.name)
      onServerPrefetch(ssrContext.wait)
      return () => h(Greeting)
    }
    const contexts = [
      { name: 'slow', wait: tick },
      { name: 'quick', wait: async () => {} },
    ]
    expect(await Promise.all(contexts.map((context) => renderText({ setup }, context)))).toEqual([
      'slow slow',
      'quick quick',
    ])
  })

  test('has attrs that are reactive and current', async () => {
    const Tag = {
      inheritAttrs: false,
      setup:
        (_, { attrs }) =>
        () =>
          h('b', { attrs }, String(isReactive(attrs))),
    }
    expect(await renderPage({ render: () => h('p', [h(Tag, { attrs: { id: 'a' } })]) })).toContain('<b id="a">true</b>')
  })
})

describe('an error', () => {
  test.each([
    ['setup', () => fail('oops')],
    ['an effect in setup', () => void watchEffect(() => fail('oops'))],
  ])('in %s that nobody handles fails the render', async (_, setup) => {
    await expect(renderPage({ setup, template })).rejects.toThrow('oops')
    expect(logs.splice(0)).toContainEqual(expect.stringMatching(/oops/))
  })

  test('that the app handles does not', async () => {
    const errors = collectErrors()
    expect(await renderText({ setup: () => fail('oops'), template: '<p>rest</p>' })).toBe('rest')
    expect(errors).toEqual(['setup function: oops'])
  })
})
