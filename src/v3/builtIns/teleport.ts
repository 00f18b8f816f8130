import { warnAbout } from '../../runtimeContext/warn'
import { applyConventions } from '../components/defineComponent'
import { makeTransparent } from '../components/functional'
import { receivedBy } from '../components/receive'
import type { RootedVm } from '../components/root'
import type { TeleportProps } from '../types/builtIns'
import type { DefineComponent } from '../types/component'
import { spreadNamespace } from '../vnodes/element'
import { isRenderingToString } from '../vnodes/nodes/author'
import type { TreeNode } from '../vnodes/nodes/types'
import { trackTeleport } from './cssVars'

interface TeleportVm extends RootedVm, TeleportProps {
  _lastTo?: unknown
  _target?: Node | null
}

function warnOfMissingTarget(vm: TeleportVm): void {
  const problem = typeof vm.to === 'string' ? `found no element for "${vm.to}"` : `was given ${String(vm.to)} as "to"`
  warnAbout(
    vm as never,
    `Teleport ${problem}. Its target must be in the page when it mounts. Add "defer" if it is rendered later.`,
  )
}

function render(this: TeleportVm): unknown[] {
  const vm = this._self as unknown as TeleportVm
  const { to, disabled, defer } = vm
  // Vue 3 looks for a target once, so content stays when its target leaves the page for a while.
  if (to !== vm._lastTo) vm._target = null
  vm._lastTo = to
  vm._portal = {
    findTarget: () => (vm._target ||= !to ? null : typeof to === 'string' ? document.querySelector(to) : to),
    onMissing: () => __DEV__ && warnOfMissingTarget(vm),
    isDisabled: !!disabled,
    isDeferred: !!defer,
  }
  const content = receivedBy(vm).slots.default as (() => unknown[]) | undefined
  const nodes = content ? content() : []
  const target = !disabled && !defer && !isRenderingToString() && (vm._portal.findTarget() as Element | null)
  if (target && 'ownerSVGElement' in target && target.localName !== 'foreignObject') {
    for (const node of nodes.flat(Infinity) as TreeNode[]) if (node.tag) spreadNamespace(node, 'svg')
  }
  return nodes
}

/** Renders its content in another element of the page. */
export const Teleport = /*#__PURE__*/ applyConventions({
  name: 'Teleport',
  inheritAttrs: false,
  props: { to: null, disabled: Boolean, defer: Boolean },
  beforeCreate(this: TeleportVm) {
    makeTransparent(this)
    trackTeleport(this)
  },
  render,
}) as unknown as DefineComponent<TeleportProps>
