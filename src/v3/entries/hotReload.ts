// Keeps a component's state through an edit of its template or its styles. The build step imports it in development.

import type Vue from 'vue'

/** What webpack's `module.hot` and Vite's `import.meta.hot` have in common. */
interface Hot {
  data?: { previous?: Run }
  dispose(save: (data: { previous?: Run }) => void): void
  invalidate(): void
}

type Render = (...args: unknown[]) => unknown
type Instance = Vue & { $: { renderCache: unknown[] } }

/** Hashes of the whole file, and of what its script and its template have become. */
interface Stamps {
  file: string
  script: string
  template: string
}

/** What all runs of a module share for as long as its script stays the same. */
interface Live {
  render?: Render
  instances: Set<Instance>
}

interface Run {
  stamps: Stamps
  live: Live
}

interface Options {
  render?: Render
  mixins?: object[]
}

function connect(options: Options, live: Live): void {
  // The runtime knows a compiled render by its parameters.
  options.render = function (context, cache, props, setup, data, ownOptions) {
    return live.render!.call(this, context, cache, props, setup, data, ownOptions)
  }
  options.mixins = (options.mixins || []).concat({
    created(this: Instance) {
      live.instances.add(this)
    },
    destroyed(this: Instance) {
      live.instances.delete(this)
    },
  })
}

function renderAgain(vm: Instance): void {
  vm.$.renderCache = []
  vm.$forceUpdate()
}

/**
 * Called at each run of a component's module, which accepts its own updates. What it cannot take in place goes on
 * to Vue 2's tools, which make the instances anew. webpack then `runsAgain` the module, and Vite does not.
 */
export function keepState(hot: Hot, options: Options, stamps: Stamps, runsAgain: boolean): void {
  const previous = hot.data && hot.data.previous
  // A run with an unchanged file comes from a change in something that it imports.
  const keepsScript = previous && previous.stamps.script === stamps.script && previous.stamps.file !== stamps.file
  if (previous && !keepsScript) {
    hot.invalidate()
    if (runsAgain) return
  }

  const live: Live = keepsScript ? previous.live : { render: options.render, instances: new Set() }
  if (keepsScript && previous.stamps.template !== stamps.template) {
    live.render = options.render
    live.instances.forEach(renderAgain)
  }
  if (options.render) connect(options, live)
  hot.dispose((data) => (data.previous = { stamps, live }))
}
