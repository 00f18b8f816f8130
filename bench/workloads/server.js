const { defineTable, makeTableRows } = require('./table')

const tables = new Map()

module.exports = {
  'render a page': [
    1000,
    (api, n) => {
      // The Options API peer has no `ref`. Components are defined once, as in a real server.
      if (!tables.has(api)) tables.set(api, defineTable(api.ref && api))
      const rows = makeTableRows(n)
      const root = {
        ...tables.get(api),
        created() {
          this.rows = rows
        },
      }
      return async () => (await api.renderToString(root)).match(/ROW \d+/g).join().length
    },
  ],
}
