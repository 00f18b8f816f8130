// One app, a table of row components, in the Options API and with setup(). It runs in Node and in a page.

function defineTable(api) {
  const rowTemplate = `
    <tr :class="{ selected: isSelected }" @click="visit">
      <td>{{ row.id }}</td><td>{{ label }}</td><td>{{ visits }}</td>
    </tr>`
  const template = `
    <table><tbody>
      <Row v-for="row in rows" :key="row.id" :row="row" :is-selected="row.id === selected" @visit="select" />
    </tbody></table>`
  const props = ['row', 'isSelected']

  if (!api) {
    const Row = {
      props,
      template: rowTemplate,
      data: () => ({ visits: 0 }),
      computed: {
        label() {
          return this.row.name.toUpperCase()
        },
      },
      methods: {
        visit() {
          this.visits++
          this.$emit('visit', this.row.id)
        },
      },
    }
    const methods = {
      select(id) {
        this.selected = id
      },
    }
    return { components: { Row }, template, data: () => ({ rows: [], selected: -1 }), methods }
  }

  const { computed, ref } = api
  const Row = {
    props,
    template: rowTemplate,
    setup(props, { emit }) {
      const visits = ref(0)
      const visit = () => (visits.value++, emit('visit', props.row.id))
      return { visits, visit, label: computed(() => props.row.name.toUpperCase()) }
    },
  }
  function setup() {
    const selected = ref(-1)
    return { rows: ref([]), selected, select: (id) => (selected.value = id) }
  }
  return { components: { Row }, template, setup }
}

const makeTableRows = (n) => Array.from({ length: n }, (_, id) => ({ id, name: `row ${id}` }))

if (typeof module !== 'undefined') module.exports = { defineTable, makeTableRows }
