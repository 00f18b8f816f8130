// Sorts what a parent passes by Vue 3's rules: a listener may be a prop, and `$attrs` holds class, style and listeners.

import { stateOf } from '../../component/state'
import { shallowRef, type Ref } from '../../index'
import { untracked } from '../../reactivity/bridge/bridge'
import { endBatch, startBatch } from '../../reactivity/graph/graph'
import { isObject, type Data } from '../../runtimeContext/language'
import { shallowReactive } from '../reactivity/state'
import { authorOf } from '../vnodes/nodes/author'
import type { Author, Delivery, TreeNode } from '../vnodes/nodes/types'
import { splitProps } from '../vnodes/props/componentData'
import { flatPropsOf, withholdInherited } from '../vnodes/props/flatProps'
import { addComponentListener, isListenerKey } from '../vnodes/props/listeners'
import { hasSameEntries } from '../vnodes/spare'
import { validating } from './props'
import { ReceivedSlots } from './slots'
import type { Vue3Vm } from './vm'

/** A style, and a list of listeners, are made anew at each render of the parent. */
function isSameAttribute(a: unknown, b: unknown, key: string): boolean {
  if (Object.is(a, b)) return true
  const isRebuilt = key === 'style' || isListenerKey(key)
  return isRebuilt && isObject(a) && isObject(b) && hasSameEntries(a, b, Object.is)
}

function copyEntries(source: Data, target: Data): void {
  for (const key in target) if (!(key in source)) delete target[key]
  Object.assign(target, source)
}

function keepsSlots(last: Delivery | undefined, next: Delivery): boolean {
  if (!next.slots) return !last?.slots
  return !!last?.slots && next.hasStableSlots && next.site === last.site
}

/** Vue 3 renders for any new prop, and Vue 2 only for one that the render has read. These hooks see the difference. */
function awaitsUpdateHooks({ $options, $vnode }: Vue3Vm): boolean {
  if (!$options.beforeUpdate && !$options.updated) return false
  return !hasSameEntries($options.propsData || {}, $vnode!.componentOptions!.propsData || {}, Object.is)
}

/** What an instance has from its parent. The reactive parts are made when somebody asks for them. */
export class Received {
  /** All that the parent passed, as flat props. */
  passed!: Data
  /** What of that is declared neither as a prop nor as an event. Reading it tracks nothing. */
  currentAttrs!: Data
  /** Whether the component has asked for its attributes, and so may have put them somewhere itself. */
  hasReadAttrs = false
  /** True until Vue's `_render` calls the render function. It builds `$scopedSlots` from the lists in `$slots` then. */
  isPreparingRender = false
  private delivery: Delivery | undefined = undefined
  private attrsRef: Ref<Data> | undefined = undefined
  private attrsProxy: Data | undefined = undefined
  private passedRef: Ref<Data> | undefined = undefined
  private receivedSlots: ReceivedSlots | undefined = undefined
  readonly author: Author

  constructor(private readonly vm: Vue3Vm) {
    this.author = authorOf(vm as never)
    this.currentAttrs = this.take(vm.$vnode)
  }

  /** This is `attrs` in `setup`. As a Proxy, it tells the readers of a missing attribute when that arrives. */
  get attrs(): Data {
    this.hasReadAttrs = true
    return (this.attrsProxy ||= shallowReactive({ ...this.currentAttrs }))
  }

  /** As in Vue 2, this is another object whenever an attribute has changed. */
  get $attrs(): Data {
    this.hasReadAttrs = true
    return (this.attrsRef ||= shallowRef(this.currentAttrs)).value
  }

  get $listeners(): Data {
    const passed = (this.passedRef ||= shallowRef(this.passed)).value
    if (this.vm.$vnode && !this.delivery) return this.vm.$vnode.componentOptions!.listeners || {}
    const listeners: Data = {}
    for (const key in passed) if (isListenerKey(key)) addComponentListener(listeners, key, passed[key])
    return listeners
  }

  get slotSource(): ReceivedSlots {
    return (this.receivedSlots ||= new ReceivedSlots(this.vm))
  }

  get slots(): Data {
    return this.slotSource.functions
  }

  /** Adds the listeners that are declared as props to the props that Vue is about to read, and returns the attributes. */
  private take(placeholder: TreeNode | undefined): Data {
    const { $options } = this.vm
    const { propsData = {} } = placeholder ? placeholder.componentOptions! : $options
    if (__DEV__) Object.assign(validating, { declared: $options.props, values: propsData })
    const delivery = (this.delivery = placeholder?.componentOptions!.delivery)
    this.passed = delivery ? delivery.props : placeholder ? flatPropsOf(placeholder) : { ...propsData }
    if (delivery) return delivery.attrs
    if (placeholder) withholdInherited(placeholder)
    this.author.hasStableSlots = false
    return splitProps(this.passed, $options, propsData, {})
  }

  /** Takes the placeholder of the parent's new render. */
  update(): void {
    const { vm, delivery: last } = this
    const attrs = this.take(vm.$vnode)
    const hasSameAttrs = hasSameEntries(this.currentAttrs, attrs, isSameAttribute)
    // For a parent of Vue 2, Vue itself decides whether the slots have changed.
    const hasSameSlots = this.delivery ? keepsSlots(last, this.delivery) : !last
    if (this.delivery) this.author.hasStableSlots = hasSameSlots
    if (!hasSameSlots || !this.delivery) this.updateSlots()
    if (!hasSameAttrs) this.currentAttrs = attrs
    if (this.passedRef || !hasSameAttrs) untracked(() => this.announce())
    if (!hasSameAttrs || !hasSameSlots || awaitsUpdateHooks(vm)) vm.$forceUpdate()
  }

  private announce(): void {
    const batch = startBatch()
    if (this.passedRef) this.passedRef.value = this.passed
    if (this.attrsRef) this.attrsRef.value = this.currentAttrs
    if (this.attrsProxy) copyEntries(this.currentAttrs, this.attrsProxy)
    endBatch(batch)
  }

  updateSlots(): void {
    this.receivedSlots?.update()
  }
}

export const receivedBy = (vm: Vue3Vm): Received => vm._composition.received as Received

/** A global mixin's `beforeCreate` runs before there is any. */
const receivedSoFar = (vm: Partial<Vue3Vm>): Received | undefined => vm._composition?.received as Received | undefined

/** Shared by all instances. A functional child reaches them through an object that inherits from the instance. */
const FIELDS: PropertyDescriptorMap & ThisType<Vue3Vm> = {
  // Vue has no hook for a parent's new render. But it assigns `$attrs` then: after it has stored the new
  // placeholder in `$vnode`, and before it reads the props from it. So the setter serves as that hook.
  $attrs: {
    get(this: Vue3Vm) {
      return receivedSoFar(this)?.$attrs || this.$vnode?.data!.attrs || {}
    },
    set(this: Vue3Vm) {
      receivedSoFar(this)?.update()
    },
    enumerable: true,
    configurable: false,
  },
  $listeners: {
    get(this: Vue3Vm) {
      return receivedSoFar(this)?.$listeners || this.$options._parentListeners || {}
    },
    set() {},
    enumerable: true,
    configurable: false,
  },
}

function defineFields(vm: Vue3Vm): void {
  Object.defineProperty(vm, '$attrs', FIELDS.$attrs)
  Object.defineProperty(vm, '$listeners', FIELDS.$listeners)
}

/**
 * Vue assigns `$slots` as it makes an instance, so this one can be inherited. Next it defines `$attrs` and `$listeners`,
 * unless they are fixed. Its accessors are closures, with which V8 would turn the instance into a slow hash table.
 */
export const SLOTS_FIELD: PropertyDescriptor = {
  get(this: Vue3Vm) {
    const received = receivedSoFar(this)
    return !received || received.isPreparingRender ? this._slotLists : received.slots
  },
  set(this: Vue3Vm, lists: Data) {
    if (!this._slotLists) defineFields(this)
    this._slotLists = lists
    receivedSoFar(this)?.updateSlots()
  },
  configurable: true,
}

export function receiveFromParent(vm: Vue3Vm): void {
  // The first instance of a class was made before that had the accessor.
  if (!vm._slotLists) {
    vm._slotLists = vm.$slots
    Object.defineProperty(vm, '$slots', SLOTS_FIELD)
    defineFields(vm)
  }
  stateOf(vm as never).received = new Received(vm)
}
