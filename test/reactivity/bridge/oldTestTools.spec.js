// The first betas of @vue/test-utils walk from each watcher to its Deps, and on to their other subscribers.

import { computed, watch } from 'vue2-composition'
import 'vue2-composition/v3'
import { render, textOf } from '../../support'

function mountDouble() {
  const setup = (props) => {
    const double = computed(() => props.size * 2)
    watch(double, () => {})
    return { double }
  }
  return render({ props: ['size'], propsData: { size: 1 }, setup, template: '<p>{{ size }} {{ double }}</p>' })
}

function visitWatchers(vm, visit) {
  const watchers = new Set(vm._watchers)
  for (const watcher of watchers) {
    visit(watcher)
    for (const dep of watcher.deps) for (const sub of dep.subs) watchers.add(sub)
  }
}

test('a tool can make every watcher within reach synchronous', () => {
  const vm = mountDouble()
  visitWatchers(vm, (watcher) => (watcher.sync = true))
  vm.size = 2
  expect(textOf(vm)).toBe('2 4')
})

test('a tool can put the subscribers of each Dep in order', async () => {
  const vm = mountDouble()
  visitWatchers(vm, ({ deps }) => deps.forEach((dep) => (dep.subs = dep.subs.sort((a, b) => a.id - b.id))))
  vm.size = 2
  await vm.$nextTick()
  expect(textOf(vm)).toBe('2 4')
})
