import { isReactive, onMounted, toRefs, type Data } from '../index'
import { currentVm } from '../integrations/currentVm'
import { currentRequest, hostFor, shared, type GlobalSetup } from './host'
import { leaveFirstPage } from './payload'
import type { NuxtContext } from './types'

/** Call it in a plugin. The function runs in the root's `setup`, and what it returns is bound there. */
export function onGlobalSetup(setup: GlobalSetup): void {
  hostFor('onGlobalSetup')
  ;(currentRequest() || shared).globalSetups.push(setup)
}

/** The Nuxt plugin. It runs last, so that it finds any `app.setup` that another one assigned. */
export function rootPlugin({ app }: NuxtContext): void {
  const own: GlobalSetup | undefined = app.setup
  const { globalSetups } = currentRequest() || shared

  app.setup = ((props, context) => {
    const bindings: Data = {}
    const add = (result: object | void): void => {
      const named = (result && isReactive(result) ? toRefs(result) : result || {}) as Data
      for (const name of Object.keys(named)) bindings[name] = named[name]
    }
    add(own && own(props, context))
    // By index, since one of them may add another.
    for (let i = 0; i < globalSetups.length; i++) add(globalSetups[i](props, context))

    const router = currentVm()!.$router
    onMounted(() => router.beforeEach((_to, _from, next) => (leaveFirstPage(), next())))
    return bindings
  }) as GlobalSetup
}
