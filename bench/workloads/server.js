const { defineTable, makeTableRows } = require('./table')

let table

const renderRows = (prepareRow) => [
  1000,
  (api, n) => {
    // The Options API peer has no `ref`. Components are defined once, as in a real server.
    table ??= defineTable(api.ref && api)
    const rows = makeTableRows(n).map(prepareRow)
    const root = {
      ...table,
      created() {
        this.rows = rows
      },
    }
    return async () => (await api.renderToString(root)).match(/ROW \d+/g).join().length
  },
  { env: { VUE_ENV: 'server' } },
]

module.exports = {
  'render a page': renderRows((row) => row),
  // Vue converts no data on a server. This shows the cost of setup() without that of converting.
  'render a page of frozen rows': renderRows(Object.freeze),
}
