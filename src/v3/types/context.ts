import type { EmitFn, EmitsOptions } from '../../index'
import type { VNode } from './vnode'

/** Renders the content that a parent passed. */
export type Slot<Props = any> = (
  ...args: 0 extends 1 & Props ? any[] : [Props] | (undefined extends Props ? [] : never)
) => VNode[]
/** One function for each slot that was passed. */
export type Slots = Readonly<Record<string, Slot | undefined>>

declare const slotTypes: unique symbol
/** Types a component's slots: `slots: Object as SlotsType<{ default: { row: Row } }>`. */
export type SlotsType<T extends Record<string, any> = Record<string, any>> = { [slotTypes]?: T }

type SlotFunctions<T> = {
  readonly [Name in keyof T]: NonNullable<T[Name]> extends (...args: any[]) => any ? T[Name] : Slot<T[Name]>
}
export type DeclaredSlots<Declared> = [keyof Declared] extends [never]
  ? Slots
  : Declared extends SlotsType<infer T>
    ? SlotFunctions<T>
    : Slots

/** The second argument of `setup`. */
export interface SetupContext<Emits = EmitsOptions, DeclaredSlotTypes extends SlotsType = {}> {
  /** What the parent passed that is no prop and no declared event: class, style and listeners included. */
  attrs: Record<string, unknown>
  slots: DeclaredSlots<DeclaredSlotTypes>
  emit: EmitFn<Emits>
  /** Limits what a template ref shows of this component. */
  expose: <Exposed extends Record<string, any> = Record<string, any>>(exposed?: Exposed) => void
}
