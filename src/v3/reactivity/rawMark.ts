// `markRaw` leaves an observer under a hidden key, and that refers back to its object. A cloner that follows hidden
// keys, as vee-validate's does, would never end. But such cloners enter only what calls itself an `Object`.

import { Mode } from '../../reactivity/state/mode'
import { Observer } from '../../reactivity/state/observer'

// The copy then shares the mark, and is raw too, as in Vue 3. A converted object must not get this: its copy would
// share its accessors, and silently write to the original.
Object.defineProperty(Observer.prototype, Symbol.toStringTag, {
  configurable: true,
  get(this: Observer) {
    return this.constructor === Observer && this.mode === Mode.Raw ? 'RawMark' : undefined
  },
})
