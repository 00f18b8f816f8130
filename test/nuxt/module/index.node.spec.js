import compositionModule from '../../../src/nuxt/module'

/** Runs the module once for each set of options, and returns the names of the templates that it added. */
async function templatesAfter(...listings) {
  const hooks = []
  const names = []
  const container = {
    nuxt: {
      options: {
        rootDir: '/site',
        buildDir: '/site/.nuxt',
        globals: {},
        router: {},
        build: { babel: {}, transpile: [] },
      },
      hook: (name, listener) => name === 'modules:done' && hooks.push(listener),
    },
    addTemplate: ({ fileName }) => names.push(fileName),
  }
  for (const options of listings) await compositionModule.call(container, options)
  hooks.forEach((hook) => hook())
  return names
}

test('a module that is listed twice sets up once', async () => {
  expect(await templatesAfter({}, {})).toEqual(await templatesAfter({}))
})

test('the option v3 counts wherever it is listed', async () => {
  expect(await templatesAfter({})).not.toContain('composition/vueApp.js')
  expect(await templatesAfter({}, { v3: true })).toContain('composition/vueApp.js')
  expect(await templatesAfter({ v3: true }, undefined)).toContain('composition/vueApp.js')
})

test('a v3 that is no boolean is refused', async () => {
  await expect(templatesAfter({ v3: 'false' })).rejects.toThrow(/"v3".* is "false". Give true or false/)
})

test('the option sfc turns v3 on', async () => {
  expect(await templatesAfter({ sfc: true })).toContain('composition/vueApp.js')
})

test('the option sfc is refused beside v3: false', async () => {
  await expect(templatesAfter({ sfc: true, v3: false })).rejects.toThrow(/Remove "v3: false"/)
})

test('an unknown option of the step is refused', async () => {
  await expect(templatesAfter({ sfc: { inclde: 'pages' } })).rejects.toThrow(/no option "inclde"/)
})

test('a legacy that is no boolean is refused', async () => {
  await expect(templatesAfter({ legacy: 1 })).rejects.toThrow(/"legacy".* is 1. Give true or false/)
})

test('an unknown option is named', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  await templatesAfter({ vue3: true })
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/ignores the option "vue3"/))
  warn.mockRestore()
})
