import { noop, type AnyFunction } from '../../runtimeContext/language'
import { runTracked } from '../bridge/bridge'
import { reportRejection } from '../bridge/errors'
import { Effect, type FlushMode } from './effect'

/** The watcher that is its own side effect. */
export class EffectWatcher extends Effect {
  constructor(
    private effect: AnyFunction,
    flush: FlushMode | undefined,
  ) {
    super(flush)
  }

  protected run(): void {
    this.cleanUp()
    reportRejection(runTracked(this, this.effect, this.onCleanup), this.vm, 'watcher callback')
  }

  protected forget(): void {
    this.effect = noop
  }
}
