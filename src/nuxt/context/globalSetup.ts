import { isReactive, toRefs, type Data } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { currentSession, requireHost } from '../host/host'
import type { NuxtContext } from '../host/nuxtContext'
import type { GlobalSetup } from '../host/request'
import type { NuxtRoot } from '../host/types'
import { followNavigation } from '../payload/navigation'

/** Call it in a plugin. The function runs in the root's `setup`, and what it returns is bound there. */
export function onGlobalSetup(setup: GlobalSetup): void {
  requireHost('onGlobalSetup')
  currentSession().globalSetups.push(setup)
}

function runAll(appSetup: GlobalSetup | undefined, globalSetups: GlobalSetup[]): GlobalSetup {
  return (props, context) => {
    const bindings: Data = {}
    const run = (setup: GlobalSetup): void => {
      const result = setup(props, context) || {}
      const named = (isReactive(result) ? toRefs(result) : result) as Data
      for (const name of Object.keys(named)) bindings[name] = named[name]
    }
    if (appSetup) run(appSetup)
    // By index, since one of them may add another.
    for (let i = 0; i < globalSetups.length; i++) run(globalSetups[i])
    return bindings
  }
}

/** The Nuxt plugin. It runs last, so that it finds any `app.setup` that another one assigned. */
export function rootPlugin({ app }: NuxtContext): void {
  const setUpApp = runAll(app.setup, currentSession().globalSetups)
  const setup: GlobalSetup = (props, context) => {
    const bindings = setUpApp(props, context)
    followNavigation(currentVm<NuxtRoot>()!)
    return bindings
  }
  app.setup = setup
}
