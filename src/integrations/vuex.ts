import type { Store } from 'vuex'
import { inject, type InjectionKey } from '../index'
import { requireInjected, requireVm } from './currentVm'

/** Returns the Vuex store. A key types its state, and finds another store if one was provided under it. */
export function useStore<State = any>(key?: InjectionKey<Store<State>> | string): Store<State> {
  requireVm('useStore')
  return (key && inject<Store<State> | null>(key as string, null)) || requireInjected('useStore', '$store', 'Vuex')
}
