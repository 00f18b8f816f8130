// Finds the slot of one call of a composable.

import { warn } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { app, currentSession, isOnServer } from '../host/host'
import type { NuxtVm } from '../host/types'
import { siteKey, type CallSite } from '../keys/callSite'
import { instanceKey } from '../keys/identity'
import { canReceive } from './receive'
import type { Slot } from './slot'

function isRepeated(key: string): boolean {
  if (isOnServer()) return currentSession().readers.has(key)
  const wasUsed = app.usedSiteKeys.has(key)
  app.usedSiteKeys.add(key)
  return wasUsed && canReceive({ key })
}

function warnIfAmbiguous(api: string, key: string | undefined): void {
  if (key && isRepeated(key)) {
    warn(`One ${api}() call ran twice outside a component, so both share a value. Pass each its own key.`)
  } else if (!key && isOnServer()) {
    warn(`${api}() ran outside a component, where the build gave it no key. Pass a key as its last argument.`)
  }
}

export function slotFor(api: string, site: CallSite, explicitKey?: unknown): Slot {
  const isExplicit = typeof explicitKey === 'string' || typeof explicitKey === 'number'
  if (isExplicit) return { key: `key:${explicitKey}`, isExplicit }
  const vm = currentVm<NuxtVm>()
  if (vm) return { key: instanceKey(vm, siteKey(site) || api), vm }
  const key = siteKey(site) && `site:${siteKey(site)}`
  if (__DEV__) warnIfAmbiguous(api, key)
  return { key }
}
