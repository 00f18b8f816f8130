import { isRef, unref } from '../../reactivity/state/isRef'
import { isReactive } from '../../reactivity/state/marks'
import { Mode } from '../../reactivity/state/mode'
import { Observer } from '../../reactivity/state/observer'
import type { ShallowUnwrapRef } from '../../reactivity/state/types'
import type { Data } from '../../runtimeContext/language'
import { answerHasOwnObserver } from '../../runtimeContext/proxyObserver'
import { detectEnvironment } from '../../runtimeContext/vue'

/** It answers `__ob__` as our other Proxies do. Converting it would put plain values in place of the refs. */
class UnwrappingHandler implements ProxyHandler<Data> {
  readonly proxy: Data
  getOwnPropertyDescriptor: ProxyHandler<object>['getOwnPropertyDescriptor'] = undefined
  private observer: Observer | undefined = undefined

  constructor(target: Data) {
    this.proxy = new Proxy<Data>(target, this)
  }

  get(target: Data, key: string | symbol, receiver: object): unknown {
    if (key === '__v_raw') return target
    return key === '__ob__' ? this.getObserver() : unref(Reflect.get(target, key, receiver))
  }

  set(target: Data, key: string, value: unknown, receiver: object): boolean {
    const held = target[key]
    if (!isRef(held) || isRef(value)) return Reflect.set(target, key, value, receiver)
    held.value = value
    return true
  }

  has(target: Data, key: string | symbol): boolean {
    return key === '__ob__' || key in target
  }

  getPrototypeOf(target: Data): object | null {
    this.getOwnPropertyDescriptor = answerHasOwnObserver
    return Object.getPrototypeOf(target)
  }

  getObserver(): Observer {
    detectEnvironment()
    return (this.observer ||= new Observer(this.proxy, Mode.Inert))
  }
}

/** Returns a Proxy that unwraps the refs at the top level of an object. */
export function proxyRefs<T extends object>(object: T): ShallowUnwrapRef<T> {
  return (isReactive(object) ? object : new UnwrappingHandler(object as Data).proxy) as ShallowUnwrapRef<T>
}
