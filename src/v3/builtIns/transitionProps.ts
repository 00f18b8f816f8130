import type { Data } from '../../runtimeContext/language'
import { camelize } from '../vnodes/props/names'
import { Role, roleOf } from '../vnodes/props/roles'

const OPTION = /^(name|appear|css|mode|type|duration|(enter|leave|appear)(From|Active|To)Class)$/
const HOOK = /^on((Before|After)?(Enter|Leave|Appear)|(Enter|Leave|Appear)Cancelled)$/

type AnimatedElement = Record<'_enterCb' | '_leaveCb', { cancelled?: boolean } | null>

/** Vue 2 adds the last class of a phase two frames in, and for good if `done` was called by then. This mark stops it. */
function markEntered({ _enterCb }: AnimatedElement): void {
  if (_enterCb) _enterCb.cancelled = true
}

function markLeft({ _leaveCb }: AnimatedElement): void {
  if (_leaveCb) _leaveCb.cancelled = true
}

function allowEarlyEnd(props: Data): void {
  if (props.onEnter || props.onAppear) {
    props.onAfterEnter = [markEntered, props.onAfterEnter]
    props.onAfterAppear &&= [markEntered, props.onAfterAppear]
  }
  if (props.onLeave) props.onAfterLeave = [markLeft, props.onAfterLeave]
}

/** Sorts the props of a transition into those of Vue 2's, and the attributes that fall through. */
export function splitTransitionProps(given: Data): { props: Data; attrs: Data } {
  const name = given.name || 'v'
  // Vue 3 calls the first class of each phase `v-enter-from`, where Vue 2 has `v-enter`.
  const props: Data = given.css === false ? {} : { enterClass: `${name}-enter-from`, leaveClass: `${name}-leave-from` }
  const attrs: Data = {}
  for (const givenKey in given) {
    const key = camelize(givenKey)
    const value = given[givenKey]
    // Vue 2 has no such prop as `persisted`.
    if (key === 'persisted' || roleOf(givenKey) === Role.Reserved) continue
    if (!OPTION.test(key) && !HOOK.test(key)) attrs[givenKey] = value
    // Vue 2 would take `undefined` for the name of a class, and knows no mode of that name.
    else if (value != null && !(key === 'mode' && value === 'default')) props[key.replace('FromClass', 'Class')] = value
  }
  // With a listener of this name, Vue 2 would animate the first render unasked.
  if (!props.appear && props.appear !== '') delete props.onAppear
  allowEarlyEnd(props)
  return { props, attrs }
}
