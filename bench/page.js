// Runs in the page of one implementation.
/* global defineTable, makeTableRows */

window.startTables = async (usesSetup) => {
  const { Vue, VueCompositionAPI } = window
  const define = (withSetup) => defineTable(withSetup && (VueCompositionAPI ?? Vue))
  const mount = (table, element = document.createElement('div')) =>
    Vue.createApp ? Vue.createApp(table).mount(element) : new Vue(table).$mount(element)
  const [timed, other] = [define(usesSetup.timed), define(usesSetup.other)]
  const vm = mount(timed, '#app')

  // Some rows stay, as in a real app. Without any, a collection would discard their optimised code too.
  window.keptTables = [mount(timed), mount(other)]
  for (const rows of [500, 0, 500, 5]) {
    for (const table of window.keptTables) table.rows = makeTableRows(rows)
    await Vue.nextTick()
  }

  async function time(change, repeats = 1) {
    // Otherwise a full collection falls in the same step of every sample, and in another step for each peer.
    window.gc()
    const start = performance.now()
    for (let i = 0; i < repeats; i++) {
      change(i)
      await Vue.nextTick()
    }
    const value = (performance.now() - start) / repeats
    const text =
      document.body.textContent.replace(/\s/g, '') +
      ['.selected', '.marked'].map((name) => document.querySelector(name)?.rowIndex)
    return { value, checksum: [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 0) }
  }

  /** Takes one sample of each step of the table's life. */
  window.sampleTable = async (n) => {
    const rows = makeTableRows(n)
    return {
      mount: await time(() => (vm.rows = rows)),
      update: await time(() => vm.rows.forEach((row) => (row.name += '!')), 2),
      'select one': await time((i) => document.querySelector('tbody').children[i * 7].click(), 5),
      'mark one by a prop': await time((i) => (vm.marked = i * 7), 3),
      destroy: await time(() => ((vm.rows = []), (vm.marked = vm.selection.id = -1))),
    }
  }
}
