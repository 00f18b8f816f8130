// One app, a table of row components, in the Options API and with setup(). It runs in Node and in a page.
// A row learns that it is selected through a computed over shared state, and that it is marked through a prop.

function defineTable(api) {
  const rowTemplate = `
    <tr :class="{ selected: isSelected, marked: isMarked }" @click="visit">
      <td>{{ row.id }}</td><td>{{ label }}</td><td>{{ visits }}</td>
    </tr>`
  const template = `
    <table><tbody>
      <Row v-for="row in rows" :key="row.id" :row="row" :selection="selection" :is-marked="row.id === marked" @visit="select" />
    </tbody></table>`
  const props = ['row', 'selection', 'isMarked']

  if (!api) {
    const Row = {
      props,
      template: rowTemplate,
      data: () => ({ visits: 0 }),
      computed: {
        isSelected() {
          return this.selection.id === this.row.id
        },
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
        this.selection.id = id
      },
    }
    return { components: { Row }, template, data: () => ({ rows: [], selection: { id: -1 }, marked: -1 }), methods }
  }

  const { computed, reactive, ref } = api
  const Row = {
    props,
    template: rowTemplate,
    setup(props, { emit }) {
      const visits = ref(0)
      const visit = () => (visits.value++, emit('visit', props.row.id))
      const isSelected = computed(() => props.selection.id === props.row.id)
      return { visits, visit, isSelected, label: computed(() => props.row.name.toUpperCase()) }
    },
  }
  function setup() {
    const selection = reactive({ id: -1 })
    return { rows: ref([]), selection, marked: ref(-1), select: (id) => (selection.id = id) }
  }
  return { components: { Row }, template, setup }
}

const makeTableRows = (n) => Array.from({ length: n }, (_, id) => ({ id, name: `row ${id}` }))

if (typeof module !== 'undefined') module.exports = { defineTable, makeTableRows }
