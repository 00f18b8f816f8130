// Runs in the page of one implementation.

import Vue, { createApp } from 'vue-or-alias'
import Components from './Components.vue'
import Elements from './Elements.vue'
import StableSlots from './StableSlots.vue'

const ROWS = 500

function mount(table) {
  const element = document.body.appendChild(document.createElement('div'))
  return createApp ? createApp(table).mount(element) : new Vue(table).$mount(element)
}

const makeRows = () => Array.from({ length: ROWS }, (_, id) => ({ id, name: `row ${id}` }))
const tables = {
  elements: mount(Elements),
  components: mount(Components),
  'components with a stable slot': mount(StableSlots),
}

// Some rows stay, as in a real app. Without any, a collection would discard their optimised code too.
for (const table of [Elements, Components, StableSlots]) mount(table).rows = makeRows().slice(0, 5)

async function time(vm, repeats, change) {
  const start = performance.now()
  for (let i = 0; i < repeats; i++) {
    change(i)
    await vm.$nextTick()
  }
  const value = (performance.now() - start) / repeats
  const text = vm.$el.textContent.replace(/\s/g, '') + vm.$el.querySelector('.selected')?.rowIndex
  return { value, checksum: [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 0) }
}

/** Takes one sample of each step of each table's life. */
window.sample = async () => {
  const samples = {}
  for (const [name, vm] of Object.entries(tables)) {
    const rows = makeRows()
    window.gc()
    samples[`${name}: mount`] = await time(vm, 1, () => (vm.rows = rows))
    samples[`${name}: update a tenth`] = await time(vm, 10, (first) => {
      for (let i = first; i < ROWS; i += 10) vm.rows[i].name += '!'
    })
    samples[`${name}: select one`] = await time(vm, 5, (i) => (vm.selected = i * 7))
    await time(vm, 1, () => ((vm.rows = []), (vm.selected = -1)))
  }
  return samples
}
