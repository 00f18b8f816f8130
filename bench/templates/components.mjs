// The components of the benchmark. Each has one template, and a script in each style.

const table = (row, components = '') => ({
  template: `<table><caption>{{ title }}</caption><tbody>${row}</tbody></table>`,
  imports: components && `import ${components} from './${components}.vue'`,
  setup: `
    const rows = ref([]), title = ref(''), selected = ref(-1)
    const select = (id) => (selected.value = id)
    defineExpose({ rows, title, selected })`,
  options: `
    components: { ${components} },
    data: () => ({ rows: [], title: '', selected: -1 }),
    methods: { select(id) { this.selected = id } }`,
})

const ICON = '<td class="actions"><a class="remove"><span class="icon" aria-hidden="true">x</span></a></td>'

export const COMPONENTS = {
  Elements: table(`
    <tr v-for="row in rows" :key="row.id" :class="{ selected: row.id === selected }" @click="select(row.id)">
      <td class="id">{{ row.id }}</td><td><a>{{ row.name }}</a></td>${ICON}
    </tr>`),
  Components: table(
    `
    <Row v-for="row in rows" :key="row.id" :row="row" :is-selected="row.id === selected" @select="select">
      <a>{{ row.name }}</a>
    </Row>`,
    'Row',
  ),
  // Here the parent reads each name, so it renders again. The slot reads nothing of the loop, so it is stable.
  StableSlots: table(
    `
    <NameRow v-for="row in rows" :key="row.id" :name="row.name" :is-selected="row.id === selected">
      <b>{{ title }}</b>
    </NameRow>`,
    'NameRow',
  ),
  NameRow: {
    template: `<tr :class="{ selected: isSelected }"><td>{{ name }}</td><td><slot /></td>${ICON}</tr>`,
    imports: '',
    setup: 'defineProps({ name: String, isSelected: Boolean })',
    options: 'props: { name: String, isSelected: Boolean }',
  },
  Row: {
    template: `
      <tr :class="{ selected: isSelected }" @click="$emit('select', row.id)">
        <td class="id">{{ row.id }}</td><td><slot /></td>${ICON}
      </tr>`,
    imports: '',
    setup: `defineProps({ row: Object, isSelected: Boolean }); defineEmits(['select'])`,
    options: 'props: { row: Object, isSelected: Boolean }',
  },
}
