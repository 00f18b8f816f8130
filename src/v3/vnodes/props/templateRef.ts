// Vue 3's `ref` prop, on the template refs of the main entry.

import { claimRef } from '../../../component/refHandles'
import { stateOf } from '../../../component/state'
import { watchNamedRef } from '../../../component/templateRefs'
import { isRef } from '../../../reactivity/state/isRef'
import { isArray, isFunction, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { Author, TemplateRef } from '../nodes/types'

export function templateRefOf(author: Author, props: Data): TemplateRef | undefined {
  if (props.ref == null) return undefined
  return { author, target: props.ref, name: props.ref_key as string | undefined, isInList: !!props.ref_for }
}

/** A production build of `<script setup>` passes the variable beside its name, where development has a binding. */
function bindName({ author: { vm }, target }: TemplateRef, name: string): void {
  const bindings = (stateOf(vm).bindings ||= {})
  if (bindings[name] === target) return
  bindings[name] = target
  watchNamedRef(vm, name)
}

/** Returns the data with a template ref added. `owner` is the component in which Vue 2 would register a name. */
export function withTemplateRef(data: NodeData, templateRef: TemplateRef, owner: Author): NodeData {
  const { author, target, name, isInList } = templateRef
  if (author !== owner) return claimRef(owner.vm, { ...data, ref: setterOf(templateRef) })
  if (name) bindName(templateRef, name)
  data.ref = name || target
  data.refInFor = isInList
  return claimRef(owner.vm, data)
}

/** A function ref that does the work of any other. Vue gives each one the element before it gives it `null`. */
function setterOf(templateRef: TemplateRef): (element: unknown) => void {
  const { author, target, name, isInList } = templateRef
  const { $refs } = author.vm
  if (isFunction(target)) return (element) => target(element, $refs)
  if (name) bindName(templateRef, name)
  const [holder, key] = isRef(target) && !name ? [target as unknown as Data, 'value'] : [$refs, name || String(target)]
  let held: unknown
  return (element) => {
    const list = holder[key]
    if (!isInList) holder[key] = element
    else if (!isArray(list)) holder[key] = element ? [element] : []
    else if (element && !list.includes(element)) list.push(element)
    else if (!element && list.includes(held)) list.splice(list.indexOf(held), 1)
    held = element
  }
}

/** One template ref that fills two. */
export function joinTemplateRefs(earlier: TemplateRef, later: TemplateRef): TemplateRef {
  const setters = [setterOf(earlier), setterOf(later)]
  const target = (element: unknown): void => setters.forEach((set) => set(element))
  return { author: later.author, target, name: undefined, isInList: false }
}
