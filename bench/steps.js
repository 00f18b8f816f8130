// Counts the blocks of JavaScript that a workload runs. Unlike time, that owes nothing to caches or the collector.

const { Session } = require('node:inspector')

const session = new Session()
session.connect()
session.post('Profiler.enable')
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })

/** Taking the counts resets them. */
function takeSteps() {
  let steps = 0
  session.post('Profiler.takePreciseCoverage', (error, coverage) => {
    if (error) throw error
    const scripts = coverage.result.filter(({ url }) => /[/\\](dist|node_modules)[/\\]/.test(url))
    for (const { ranges } of scripts.flatMap(({ functions }) => functions)) {
      for (const { count } of ranges) steps += count
    }
  })
  return steps
}

module.exports = async function countSteps(run) {
  takeSteps()
  const checksum = await run()
  return { value: takeSteps(), checksum }
}
