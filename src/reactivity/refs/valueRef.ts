import { defineConstant, hasChanged, isObject } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { debugRead, debugWrite } from '../debug/hooks'
import { link, Source, trigger } from '../graph/graph'
import { convert } from '../inPlace/convert'
import { trackValue } from '../state/shapes'
import { BaseRef } from './baseRef'

/** For the refs that were frozen or sealed before anybody read them. While there is none, a write needs no lookup. */
let sourcesOfSealed: WeakMap<object, Source> | undefined

/** A ref that holds its value. It takes the first one as it is. */
export class ValueRef<T> extends BaseRef<T> {
  /** Hidden, and made on the first tracked read. */
  declare private _source: Source | undefined

  constructor(
    private _value: T,
    readonly __v_isShallow: boolean,
  ) {
    super()
  }

  get value(): T {
    const value = this._value
    const sub = activeSub()
    if (sub !== undefined) {
      link(this._source !== undefined ? this._source : this._createSource(), sub)
      if (isObject(value)) trackValue(value, sub)
      if (__DEV__) debugRead(sub, this, 'get', 'value')
    }
    return value
  }

  set value(given: T) {
    const oldValue = this._value
    const newValue = isObject(given) && !this.__v_isShallow ? this._makeReactive(given) : given
    if (!hasChanged(newValue, oldValue)) return
    this._value = newValue
    const source = this._findSource()
    if (__DEV__) debugWrite([source], { target: this, type: 'set', key: 'value', newValue, oldValue })
    if (source !== undefined) trigger(source)
  }

  toJSON?(): { value: T } {
    return { value: this.value }
  }

  protected _makeReactive(value: T & object): T {
    return convert(value)
  }

  protected _meetDeepWatcher(): void {
    void this.value
  }

  protected _findSource(): Source | undefined {
    return this._source !== undefined || sourcesOfSealed === undefined ? this._source : sourcesOfSealed.get(this)
  }

  private _createSource(): Source {
    const source = this._findSource() || new Source()
    if (Object.isExtensible(this)) defineConstant(this, '_source', source)
    else (sourcesOfSealed ||= new WeakMap()).set(this, source)
    return source
  }
}
