// The process of one implementation. It takes one sample for each message.

const [peer, unit] = process.argv.slice(2)
// The counting must start before any code that it should see is compiled.
const countSteps = unit === 'steps' && require('./steps')
const loading = require('./peers')[peer]()

function heapUsed() {
  global.gc()
  global.gc()
  return process.memoryUsage().heapUsed
}

function measureMemory(make, n) {
  const kept = new Array(n).fill(null)
  const before = heapUsed()
  for (let i = 0; i < n; i++) kept[i] = make(i)
  return { value: (heapUsed() - before) / n, checksum: kept.length }
}

function processorTime() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** No collection is forced first: that would also discard the optimised code that a running app keeps. */
async function measureTime(run) {
  const start = processorTime()
  const checksum = await run()
  return { value: processorTime() - start, checksum }
}

process.on('message', async ({ group, name, scale }) => {
  const api = await loading
  const [size, prepare] = require(`./workloads/${group}`)[name]
  // vca gives watchers outside a scope to one global instance, where they would pile up from sample to sample.
  const scope = api.effectScope?.(true)
  scope?.on()
  const run = prepare(api, size * scale)
  const measure = countSteps || (group === 'memory' ? measureMemory : measureTime)
  const sample = await measure(run, size * scale)
  scope?.off()
  scope?.stop()
  process.send(sample)
})
