type Hook = (element: any, done: () => void) => void
type Phase = 'Enter' | 'Leave' | 'Appear'

type TransitionHooks = {
  [Name in `on${Phase}` | `on${'Before' | 'After'}${Phase}` | `on${Phase}Cancelled`]?: Hook | Hook[]
}
type TransitionClasses = { [Name in `${Uncapitalize<Phase>}${'From' | 'Active' | 'To'}Class`]?: string }

/** The props of `Transition`. */
export interface TransitionProps extends TransitionHooks, TransitionClasses {
  name?: string
  mode?: 'in-out' | 'out-in'
  appear?: boolean
  css?: boolean
  type?: 'transition' | 'animation'
  duration?: number | { enter: number; leave: number }
}

/** The props of `TransitionGroup`. */
export interface TransitionGroupProps extends Omit<TransitionProps, 'mode'> {
  tag?: string
  moveClass?: string
}

type NamePattern = string | RegExp | (string | RegExp)[]

/** The props of `KeepAlive`. */
export interface KeepAliveProps {
  include?: NamePattern
  exclude?: NamePattern
  max?: number | string
}

/** The props of `Teleport`. */
export interface TeleportProps {
  /** The element that gets the content, or its selector. */
  to: string | Node | null | undefined
  /** Leaves the content where it is written. */
  disabled?: boolean
  /** Looks for the target only once the rest of this flush has rendered. */
  defer?: boolean
}
