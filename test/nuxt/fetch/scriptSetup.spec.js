import { computed, reactive, ref, useFetch, useModel } from '../../../src/nuxt'
import { defineComponent, h } from '../../../src/v3'
import { expectLogs } from '../../support'
import { roundTrip } from '../renderer'

/** Gives the variables as Vue 3's compiler does, and returns those of the browser. */
async function hydrateVariables(declare, options) {
  let variables
  const { script } = await roundTrip((side) =>
    defineComponent({
      ...options,
      setup(props) {
        variables = declare(side, props)
        return Object.defineProperty(variables, '__isScriptSetup', { value: true })
      },
      // eslint-disable-next-line no-unused-vars -- a compiled template has these six
      render: (_ctx, _cache, $props, $setup, $data, $options) => h('p'),
    }),
  )
  return { variables, script }
}

test('the refs and reactive objects that a fetch changes are restored, also inside other objects', async () => {
  const { variables } = await hydrateVariables(({ isServer }) => {
    const [post, form, list] = [ref(''), reactive({ tags: [] }), { page: ref(1) }]
    useFetch(() => {
      post.value = isServer ? 'fetched' : 'fetched again'
      form.tags.push('a')
      list.page.value++
    })
    return { post, form, list }
  })
  expect(variables.post.value).toBe('fetched')
  expect(variables.form).toEqual({ tags: ['a'] })
  expect(variables.list.page.value).toBe(2)
})

test('a ref that is declared with let is restored', async () => {
  const { variables } = await hydrateVariables(({ isServer }) => {
    let post = ref('')
    useFetch(() => (post.value = isServer))
    return {
      get post() {
        return post
      },
      set post(value) {
        post = value
      },
    }
  })
  expect(variables.post.value).toBe(true)
})

test('a ref that the fetch leaves alone stays on the server', async () => {
  const { script } = await hydrateVariables(({ isServer }) => {
    useFetch(() => {})
    return { key: ref(isServer ? 'hush' : '') }
  })
  expect(script).not.toContain('hush')
})

test('plain data stays on the server, though the fetch changes it', async () => {
  const { script } = await hydrateVariables(() => {
    const session = {}
    useFetch(() => (session.token = 'hush'))
    return { session }
  })
  expect(script).not.toContain('hush')
})

test('an imported ref stays on the server', async () => {
  const cache = ref('')
  const { script } = await hydrateVariables(() => {
    useFetch(() => (cache.value = 'hush'))
    return {
      get cache() {
        return cache
      },
    }
  })
  expect(script).not.toContain('hush')
})

test('a model that the fetch leaves alone emits nothing at hydration', async () => {
  const onUpdate = jest.fn()
  const options = {
    props: { modelValue: { default: () => ({ id: Math.random() }) } },
    created() {
      this.$on('update:modelValue', onUpdate)
    },
  }
  await hydrateVariables((_, props) => {
    useFetch(() => {})
    return { model: useModel(props, 'modelValue') }
  }, options)
  expect(onUpdate).not.toHaveBeenCalled()
})

test('a computed over a ref that a composable hides is named as lost', async () => {
  await hydrateVariables(({ isServer }) => {
    const hidden = ref(0)
    useFetch(() => (hidden.value = isServer))
    return { shown: computed(() => hidden.value) }
  })
  expectLogs(/could not restore "shown"/)
})
