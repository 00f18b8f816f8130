// What we assume of the private parts of Vue 2.6. Each test runs on a Vue without the plugin, so a failure
// here says that Vue differs, not that we do.

import { devTest, expectWarnings, fail, isDevelopment, loadVue, tick, times } from '../support'

let Vue
beforeEach(() => (Vue = loadVue()))

const noop = () => {}

/** Takes the private classes in the way that the plugin does. */
function probe() {
  const holder = { _watchers: [], key: 0 }
  Vue.util.defineReactive(holder, 'key', 0)
  Vue.prototype.$watch.call(holder, () => holder.key, noop)
  const [watcher] = holder._watchers
  return { holder, watcher, Watcher: watcher.constructor, Dep: watcher.deps[0].constructor }
}

/** Runs a getter with a stand-in for a watcher as Vue's target. Returns the Deps that it was given. */
function trackWithStandIn(getter) {
  const deps = []
  probe().Watcher.prototype.get.call({ getter, addDep: (dep) => deps.push(dep), cleanupDeps: noop })
  return deps
}

const enqueue = (id, run, vm = {}) => probe().Watcher.prototype.update.call({ id, run, vm })

describe('the private classes', () => {
  test('$watch takes a bare object as its instance, and lists the watcher in _watchers', () => {
    const { holder, watcher } = probe()
    expect(watcher.vm).toBe(holder)
    expect(watcher.deps[0].subs).toEqual([watcher])
  })

  test('_e() makes a vnode without an instance', () => {
    expect(new Vue().$createElement('p')).toBeInstanceOf(Vue.prototype._e().constructor)
  })

  test('a subclass leads to the base through super', () => {
    expect(Vue.extend({}).super).toBe(Vue)
    expect(Vue.super).toBeUndefined()
  })
})

describe('the target', () => {
  test('is pushed by Watcher#get, which calls getter(vm) and then cleanupDeps', () => {
    const { Watcher, Dep } = probe()
    const standIn = { vm: 'argument', getter: (vm) => ({ vm, target: Dep.target }), cleanupDeps: jest.fn() }
    const seen = Watcher.prototype.get.call(standIn)
    expect(seen.vm).toBe('argument')
    expect(seen.target).toBe(standIn)
    expect(standIn.cleanupDeps).toHaveBeenCalledTimes(1)
    expect(Dep.target).toBeFalsy()
  })

  test('is popped, and the error thrown on, when the getter of an internal watcher throws', () => {
    expect(() => trackWithStandIn(() => fail('oops'))).toThrow('oops')
    expect(probe().Dep.target).toBeFalsy()
  })

  test('is told of a read through addDep', () => {
    const { holder, watcher } = probe()
    expect(trackWithStandIn(() => holder.key)).toEqual(watcher.deps)
  })

  test('is restored from a stack, so that assigning it does not last', () => {
    const { Dep } = probe()
    Dep.target = { addDep: noop }
    new Vue().$watch(noop, noop)
    expect(Dep.target).toBeFalsy()
  })

  test('stays empty after Watcher#get has been called on nothing, which throws', () => {
    const { Watcher, Dep } = probe()
    expect(() => Watcher.prototype.get.call(undefined)).toThrow(TypeError)
    expect(trackWithStandIn(noop)).toEqual([])
    expect(Dep.target).toBeUndefined()
  })

  test.each(['data', 'created'])('is empty in %s', (option) => {
    const { holder } = probe()
    const read = jest.fn(() => ({ copy: holder.key }))
    expect(trackWithStandIn(() => new Vue({ [option]: read }))).toEqual([])
    expect(read).toHaveBeenCalled()
  })
})

describe('a Dep', () => {
  test('calls update on whatever its subs hold, in order', () => {
    const { holder, watcher } = probe()
    const order = []
    watcher.deps[0].subs = [0, 1].map((id) => ({ id, update: () => order.push(id) }))
    holder.key++
    expect(order).toEqual([0, 1])
  })

  test('has its notify looked up on itself, at each write', () => {
    const { holder, watcher } = probe()
    watcher.deps[0].notify = jest.fn()
    holder.key++
    expect(watcher.deps[0].notify).toHaveBeenCalledTimes(1)
  })

  test('has an id that is not negative, and a watcher one above zero', () => {
    const { watcher } = probe()
    expect(watcher.deps[0].id).toBeGreaterThanOrEqual(0)
    expect(watcher.id).toBeGreaterThan(0)
  })
})

describe('a watcher', () => {
  const makeDep = () => ({ id: -1, addSub: jest.fn(), removeSub: jest.fn(), depend: jest.fn() })

  function watchWith(dep, shouldRead = () => true) {
    const { Dep } = probe()
    const vm = new Vue()
    vm.$watch(() => shouldRead() && Dep.target.addDep(dep), noop)
    return vm._watchers[0]
  }

  test('lists what its run has read in newDeps, which is empty between runs', () => {
    const [{ Dep }, dep] = [probe(), makeDep()]
    let during
    const vm = new Vue()
    const getter = () => {
      Dep.target.addDep(dep)
      during = [...Dep.target.newDeps]
    }
    vm.$watch(getter, noop)
    expect(during).toEqual([dep])
    expect(vm._watchers[0].newDeps).toEqual([])
  })

  test('leaves a Dep that its next run does not read', () => {
    const dep = makeDep()
    watchWith(dep, jest.fn().mockReturnValueOnce(true)).run()
    expect(dep.removeSub).toHaveBeenCalledTimes(1)
  })

  test('leaves its Deps at teardown, and is no longer active', () => {
    const dep = makeDep()
    const watcher = watchWith(dep)
    watcher.teardown()
    expect(dep.removeSub).toHaveBeenCalledTimes(1)
    expect(watcher.active).toBe(false)
  })

  test('takes a sync option', () => {
    const [{ holder }, callback] = [probe(), jest.fn()]
    new Vue().$watch(() => holder.key, callback, { sync: true })
    holder.key++
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('of an options computed is lazy, and runs again once it is dirty', () => {
    const getter = jest.fn()
    const vm = new Vue({ computed: { value: getter } })
    const [watcher] = vm._watchers
    void vm.value
    watcher.dirty = true
    void vm.value
    expect(watcher.lazy).toBe(true)
    expect(getter).toHaveBeenCalledTimes(2)
  })

  test('of an options computed hands its Deps to a reader by depend()', () => {
    const [{ Dep }, dep] = [probe(), makeDep()]
    const vm = new Vue({ computed: { value: () => Dep.target.addDep(dep) } })
    trackWithStandIn(() => vm.value)
    expect(dep.depend).toHaveBeenCalledTimes(1)
  })

  test("of a render is _watcher, with an id above its options watchers' and below its children's", () => {
    const vm = new Vue({ watch: { a: noop }, render: (h) => h({ template: '<i />' }) }).$mount()
    expect(vm._watcher.id).toBeGreaterThan(vm._watchers[0].id)
    expect(vm._watcher.id).toBeLessThan(vm.$children[0]._watcher.id)
  })
})

describe('the queue', () => {
  test('takes any entry through Watcher#update, and runs them by id, fractions too', async () => {
    const order = []
    for (const id of [1e9, 2, 1.5, 0]) enqueue(id, () => order.push(id))
    await Vue.nextTick()
    expect(order).toEqual([0, 1.5, 2, 1e9])
  })

  test('drops an entry whose id is waiting', async () => {
    const run = jest.fn()
    times(2, () => enqueue(1, run))
    await Vue.nextTick()
    expect(run).toHaveBeenCalledTimes(1)
  })

  test('puts an entry that comes in mid-flush in its place, or next if that has passed', async () => {
    const order = []
    const add = (id) => enqueue(id, () => order.push(id))
    enqueue(2, () => [5, 3, 1].forEach(add))
    add(4)
    await Vue.nextTick()
    expect(order).toEqual([1, 3, 4, 5])
  })

  test('reads the vm of each entry when the flush has ended', async () => {
    const order = []
    const entry = Object.defineProperty({ id: 1, run: noop }, 'vm', { get: () => order.push('vm') })
    probe().Watcher.prototype.update.call(entry)
    enqueue(2, () => order.push('last run'))
    await Vue.nextTick()
    expect(order).toEqual(['last run', 'vm'])
  })

  test('calls the update hooks, which Watcher#run does not', async () => {
    const hook = jest.fn()
    const vm = new Vue({ beforeUpdate: hook, updated: hook, template: '<p />' }).$mount()
    vm._watcher.run()
    expect(hook).not.toHaveBeenCalled()
    vm._watcher.update()
    await Vue.nextTick()
    expect(hook).toHaveBeenCalledTimes(2)
  })

  test('stops for good when an error escapes an entry', async () => {
    const run = jest.fn()
    Vue.config.errorHandler = noop
    enqueue(1, () => fail('oops'))
    await tick()
    enqueue(2, run)
    await tick()
    expect(run).not.toHaveBeenCalled()
  })

  test('guards against a loop in development only, and then drops the rest', async () => {
    const later = jest.fn()
    let runs = 0
    const run = () => ++runs < 200 && enqueue(1, run, new Vue())
    enqueue(1, run, new Vue())
    enqueue(2, later)
    await tick()
    expect(later).toHaveBeenCalledTimes(isDevelopment ? 0 : 1)
    expectWarnings(/infinite update loop/)
  })

  test('flushes at once with config.async off, in development only', () => {
    const run = jest.fn()
    Vue.config.async = false
    enqueue(1, run)
    expect(run).toHaveBeenCalledTimes(isDevelopment ? 1 : 0)
  })
})

describe('observation', () => {
  const isConverted = (object, key) => 'get' in Object.getOwnPropertyDescriptor(object, key)

  function withOwnObserver(value, dep = { id: -1, depend: jest.fn(), notify: jest.fn() }) {
    const observer = Object.create(Object.getPrototypeOf(Vue.observable({}).__ob__))
    return Object.defineProperty(value, '__ob__', { value: Object.assign(observer, { value, dep, vmCount: 0 }) })
  }

  test('leaves alone an object whose own __ob__ inherits from the Observer', () => {
    expect(isConverted(Vue.observable(withOwnObserver({ n: 1 })), 'n')).toBe(false)
  })

  test('converts again an object whose __ob__ does not', () => {
    const object = Object.defineProperty({ n: 1 }, '__ob__', { value: {}, configurable: true })
    expect(isConverted(Vue.observable(object), 'n')).toBe(true)
  })

  test('asks for the prototype of a value just before it asks whether __ob__ is its own', () => {
    const traps = []
    const spyOn = (trap) => (target, key) => traps.push([trap, key]) && Reflect[trap](target, key)
    const handler = Object.fromEntries(
      ['getPrototypeOf', 'getOwnPropertyDescriptor'].map((trap) => [trap, spyOn(trap)]),
    )
    Vue.observable(new Proxy({}, handler))
    expect(traps.slice(0, 2)).toEqual([
      ['getPrototypeOf', undefined],
      ['getOwnPropertyDescriptor', '__ob__'],
    ])
  })

  test('leaves alone an object that has _isVue', () => {
    expect(isConverted(Vue.observable({ n: 1, _isVue: true }), 'n')).toBe(false)
  })

  test('leaves alone a key that is not configurable, and does not read it', () => {
    const get = jest.fn()
    Vue.observable(Object.defineProperty({}, 'n', { get, set: noop, enumerable: true }))
    expect(get).not.toHaveBeenCalled()
  })

  test("calls depend on the observer's dep when the holding key is read", () => {
    const inner = withOwnObserver({})
    const outer = Vue.observable({ inner })
    trackWithStandIn(() => outer.inner)
    expect(inner.__ob__.dep.depend).toHaveBeenCalledTimes(1)
  })

  test('walks a whole array on each tracked read of it', () => {
    const item = withOwnObserver({})
    const state = Vue.observable({ list: [item] })
    trackWithStandIn(() => times(3, () => state.list))
    expect(item.__ob__.dep.depend).toHaveBeenCalledTimes(3)
  })

  test("Vue.set defines the key on the observer's value, and then notifies its dep", () => {
    const object = withOwnObserver({})
    object.__ob__.dep.notify.mockImplementation(() => isConverted(object, 'n'))
    Vue.set(object, 'n', 1)
    expect(object.__ob__.dep.notify).toHaveReturnedWith(true)
  })

  test("Vue.delete notifies the observer's dep", () => {
    const object = withOwnObserver({ n: 1 })
    Vue.delete(object, 'n')
    expect(object.__ob__.dep.notify).toHaveBeenCalledTimes(1)
  })

  test('counts in vmCount the instances whose root data an object is', () => {
    expect(new Vue({ data: {} }).$data.__ob__.vmCount).toBe(1)
  })

  test("is off while a child's props are initialised", () => {
    let made
    const Child = { props: { a: { validator: () => !!(made = Vue.observable({})) } }, template: '<i />' }
    const plain = {}
    new Vue({ render: (h) => h(Child, { props: { a: plain } }) }).$mount()
    expect(plain.__ob__).toBeUndefined()
    expect(made?.__ob__).toBeUndefined()
  })

  test('a deep watcher asks an observer for dep.id, and then reads the enumerable keys', () => {
    const order = []
    const dep = Object.defineProperty({}, 'id', { get: () => order.push('id') })
    const object = Object.defineProperties(
      {},
      { shown: { get: () => order.push('shown'), enumerable: true }, hidden: { get: () => order.push('hidden') } },
    )
    withOwnObserver(object, dep)
    new Vue().$watch(() => object, noop, { deep: true })
    expect(order).toEqual(['id', 'shown'])
  })

  test('a deep watcher has no guard against a cycle of objects without an observer', () => {
    const ring = {}
    ring.next = ring
    expect(() => new Vue().$watch(() => ring, noop, { deep: true })).toThrow(/call stack/)
  })
})

describe('an instance', () => {
  test('takes $options.data from beforeCreate, and calls it after props and methods', () => {
    const vm = new Vue({
      props: { a: { default: 'prop' } },
      methods: { b: () => 'method' },
      beforeCreate() {
        this.$options.data = () => ({ seen: `${this._props.a} ${this.b()}` })
      },
    })
    expect(vm._data.seen).toBe('prop method')
  })

  test('reads $options.provide after data, and assigns its result to _provided', () => {
    const provides = {}
    const data = (self) => {
      self._provided = { lost: true }
      self.$options.provide = () => provides
      return {}
    }
    expect(new Vue({ data })._provided).toBe(provides)
  })

  test("injects the own keys of an ancestor's _provided", () => {
    const parent = Object.assign(new Vue(), { _provided: { a: 1 } })
    expect(new Vue({ parent, inject: ['a'] }).a).toBe(1)
  })

  test('shares its lists of hooks with the other instances of its component', () => {
    const Child = { mounted: noop, template: '<i />' }
    const [first, second] = new Vue({ render: (h) => h('p', [h(Child), h(Child)]) }).$mount().$children
    expect(first.$options).not.toBe(second.$options)
    expect(first.$options.mounted).toBe(second.$options.mounted)
  })

  test('has a hook once, though two mixins bring it', () => {
    const mixin = { beforeCreate: jest.fn() }
    new Vue({ mixins: [mixin, mixin] })
    expect(mixin.beforeCreate).toHaveBeenCalledTimes(1)
  })

  test('sets _hasHookEvent when a hook: event is listened to', () => {
    const vm = new Vue()
    expect(vm._hasHookEvent).toBe(false)
    expect(vm.$on('hook:updated', noop)._hasHookEvent).toBe(true)
  })

  test('tears down whatever _watchers holds, after beforeDestroy and before its children', () => {
    const order = []
    const Child = { beforeDestroy: () => order.push('child'), template: '<i />' }
    const vm = new Vue({ beforeDestroy: () => order.push('beforeDestroy'), render: (h) => h(Child) }).$mount()
    vm._watchers.push({ teardown: () => order.push(vm._isBeingDestroyed && 'teardown') })
    vm.$destroy()
    expect(order).toEqual(['beforeDestroy', 'teardown', 'child'])
  })

  test('renders through _render on the prototype, and a template through its own _c', () => {
    const _render = jest.spyOn(Vue.prototype, '_render')
    const vm = new Vue({ template: '<p />' })
    const _c = jest.spyOn(vm, '_c')
    vm.$mount()
    expect(_render).toHaveBeenCalledTimes(1)
    expect(_c).toHaveBeenCalledWith('p')
  })

  test.each(['$attrs', '$listeners'])('has %s replaced, reactively, when its parent renders', async (field) => {
    const [Child, callback] = [{ template: '<i />' }, jest.fn()]
    const parent = new Vue({ render: (h) => h(Child, { attrs: { a: 1 }, on: { a: noop } }) }).$mount()
    parent.$children[0].$watch(field, callback, { sync: true })
    parent.$forceUpdate()
    await Vue.nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('has its scoped slots on $vnode before it renders, and in $scopedSlots only then', () => {
    let early
    const Child = {
      created() {
        early = { onVnode: Object.keys(this.$vnode.data.scopedSlots), onInstance: Object.keys(this.$scopedSlots) }
      },
      template: '<i />',
    }
    const [child] = new Vue({ render: (h) => h(Child, { scopedSlots: { row: noop } }) }).$mount().$children
    expect(early).toEqual({ onVnode: ['row'], onInstance: [] })
    expect(child.$scopedSlots).toHaveProperty('row')
  })

  test('has the element that it hydrates at $vnode.elm, from its creation', () => {
    document.body.innerHTML = '<p data-server-rendered="true"><i></i></p>'
    let element
    const Child = {
      created() {
        element = this.$vnode.elm
      },
      template: '<i />',
    }
    new Vue({ render: (h) => h('p', [h(Child)]) }).$mount('p')
    expect(element).toBe(document.querySelector('i'))
  })
})

describe('a template ref', () => {
  test('is written to $refs by assignment, as its element comes and goes', () => {
    const vm = new Vue({ template: '<p ref="box" />' })
    const written = []
    Object.defineProperty(vm.$refs, 'box', {
      get: () => written.at(-1),
      set(value) {
        written.push(value)
      },
    })
    vm.$mount().$destroy()
    expect(written).toEqual([vm.$el, undefined])
  })

  test('under v-for is a list that is then changed by push and splice', async () => {
    const vm = new Vue({ data: { ids: [1] }, template: '<p><i v-for="id in ids" :key="id" ref="rows" /></p>' }).$mount()
    const [push, splice] = ['push', 'splice'].map((method) => jest.spyOn(vm.$refs.rows, method))
    vm.ids = [2]
    await Vue.nextTick()
    expect(push).toHaveBeenCalledTimes(1)
    expect(splice).toHaveBeenCalledWith(0, 1)
  })

  test('may be any object, which is used as a key', () => {
    const vm = new Vue({ render: (h) => h('p', { ref: { toString: () => 'box' } }) }).$mount()
    expect(vm.$refs.box).toBe(vm.$el)
  })

  test('is registered again when it differs from the last, after the prepatch hook', async () => {
    const order = []
    const named = () => ({ toString: () => order.push('ref') && 'box' })
    const vm = new Vue({
      render: (h) => h('p', { ref: named(), hook: { prepatch: () => order.push('prepatch') } }),
    }).$mount()
    order.length = 0
    vm.$forceUpdate()
    await Vue.nextTick()
    expect([...new Set(order)]).toEqual(['prepatch', 'ref'])
  })
})

describe('the end of a flush', () => {
  test('calls the updated hooks of whatever poses as a mounted instance, last entry first', async () => {
    const order = []
    for (const id of [1, 2, 3]) {
      const entry = { id, run: noop, _isMounted: id !== 2, $options: { updated: [() => order.push(id)] } }
      probe().Watcher.prototype.update.call(Object.assign(entry, { vm: entry, _watcher: entry }))
    }
    await Vue.nextTick()
    expect(order).toEqual([3, 1])
  })
})

describe('a render watcher', () => {
  test('calls beforeUpdate through its before()', () => {
    const beforeUpdate = jest.fn()
    new Vue({ beforeUpdate, template: '<p />' }).$mount()._watcher.before()
    expect(beforeUpdate).toHaveBeenCalledTimes(1)
  })

  test('is not queued while it is lazy, but marked dirty', async () => {
    const updated = jest.fn()
    const { _watcher } = new Vue({ updated, template: '<p />' }).$mount()
    _watcher.lazy = true
    _watcher.update()
    await Vue.nextTick()
    expect(_watcher.dirty).toBe(true)
    expect(updated).not.toHaveBeenCalled()
  })

  test('looks _update up on the instance, at each render', () => {
    const vm = new Vue({ template: '<p />' }).$mount()
    vm._update = jest.fn()
    vm._watcher.run()
    expect(vm._update).toHaveBeenCalledTimes(1)
  })
})

devTest('with config.async off, a Dep notifies in the order of ids', () => {
  const { holder, watcher } = probe()
  const order = []
  watcher.deps[0].subs = [2, 1].map((id) => ({ id, update: () => order.push(id) }))
  Vue.config.async = false
  holder.key++
  expect(order).toEqual([1, 2])
})

test('an instance has no _watchers in beforeCreate, and has them in data', () => {
  const seen = {}
  new Vue({
    beforeCreate() {
      seen.beforeCreate = this._watchers
    },
    data: (vm) => Object.assign(seen, { data: [...vm._watchers] }) && {},
  })
  expect(seen).toStrictEqual({ beforeCreate: undefined, data: [] })
})

test.each([
  ['walk', { n: 1 }],
  ['observeArray', [1]],
])("an Observer converts through its prototype's %s", (method, value) => {
  const spy = jest.spyOn(Object.getPrototypeOf(Vue.observable({}).__ob__), method)
  Vue.observable(value)
  expect(spy).toHaveBeenCalledWith(value)
})

test('$refs is read from the owner only when a ref is registered, also for a functional child', () => {
  const Named = { functional: true, render: (h) => h('i', { ref: 'mark' }) }
  const mountWith = (render) => {
    const [vm, get] = [new Vue({ render }), jest.fn(() => ({}))]
    Object.defineProperty(vm, '$refs', { get }).$mount()
    return get
  }
  expect(mountWith((h) => h('p'))).not.toHaveBeenCalled()
  expect(mountWith((h) => h('p', [h(Named)]))).toHaveBeenCalled()
})

test('v-model adds a key through $set on the prototype', () => {
  const $set = jest.spyOn(Vue.prototype, '$set')
  const vm = new Vue({ data: { form: {} }, template: '<input v-model="form.name">' }).$mount()
  vm.$el.dispatchEvent(new Event('input'))
  expect($set).toHaveBeenCalledWith(vm.form, 'name', '')
})

describe('the flags of an instance', () => {
  test.each([
    ['beforeMount', []],
    ['mounted', ['_isMounted']],
    ['beforeDestroy', ['_isMounted']],
    ['destroyed', ['_isMounted', '_isBeingDestroyed', '_isDestroyed']],
  ])('in %s are %j', (hook, expected) => {
    let flags
    const vm = new Vue({ template: '<p />' })
    vm.$on(`hook:${hook}`, () => (flags = ['_isMounted', '_isBeingDestroyed', '_isDestroyed'].filter((key) => vm[key])))
    vm.$mount().$destroy()
    expect(flags).toEqual(expected)
  })

  test('include _inactive while keep-alive hides it', async () => {
    const components = { Child: { template: '<i />' } }
    const template = '<p><keep-alive><Child v-if="isShown" /></keep-alive></p>'
    const vm = new Vue({ components, data: { isShown: true }, template }).$mount()
    expect(vm.$children[0]._inactive).toBeFalsy()
    vm.isShown = false
    await Vue.nextTick()
    expect(vm.$children[0]._inactive).toBe(true)
  })
})

test('an instance keeps its props in _props, its data in _data and its listeners in _events', () => {
  const vm = new Vue({ props: ['id'], propsData: { id: 1 }, data: { n: 2 } }).$on('pick', noop)
  expect(vm).toMatchObject({ _props: { id: 1 }, _data: { n: 2 }, _events: { pick: [noop] } })
})

devTest('util.warn takes the instance to trace', () => {
  Vue.util.warn('careful', new Vue({ name: 'Named', parent: new Vue() }))
  expectWarnings(/careful[^]*<Named>/)
})
