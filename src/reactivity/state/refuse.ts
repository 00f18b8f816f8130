import { warn } from '../../runtimeContext/warn'

/** Warns that a readonly view has dropped a write. Development builds only. */
export function refuseWrite(what: string): void {
  warn(`${what} was refused, because its target is a readonly view. Change the source instead.`)
}
