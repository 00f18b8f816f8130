// A first read goes down a chain of computeds by recursion. A new process has the stack that a program would have.

const { execFileSync } = require('node:child_process')

const LENGTH = 1000

describe.each(['development', 'production'])('in %s', (NODE_ENV) => {
  test.each([
    ['vue2-composition', 'client'],
    ['vue2-composition', 'server'],
    ['vue2-composition/v3', 'client'],
    ['vue2-composition/v3', 'server'],
  ])(`%s reads a cold chain of ${LENGTH} computeds on a %s`, (entry, VUE_ENV) => {
    const program = `
      const api = require('${entry}')
      require('vue').use(api.default)
      let last = api.ref(0)
      for (let i = 0; i < ${LENGTH}; i++) {
        const before = last
        last = api.computed(() => before.value + 1)
      }
      process.stdout.write(String(last.value))`
    const env = { ...process.env, NODE_ENV, VUE_ENV }
    expect(execFileSync(process.execPath, ['-e', program], { env, encoding: 'utf8' })).toBe(String(LENGTH))
  })
})
