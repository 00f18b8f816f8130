import { computed, ref, useId } from 'vue2-composition'
import { COLUMNS, useBoard } from '../board.mjs'
import { useSearch } from '../useSearch.mjs'
import TaskCard from './TaskCard.mjs'

export default {
  components: { TaskCard },
  setup() {
    const board = useBoard()
    const { search, matches } = useSearch()
    const columns = computed(() =>
      COLUMNS.map((column) => ({
        ...column,
        tasks: board.state.tasks.filter((task) => task.column === column.id && matches(task)),
      })),
    )

    const title = ref('')
    const titleInput = ref(null)
    function add() {
      if (title.value) board.add(title.value)
      title.value = ''
      titleInput.value.focus()
    }

    return { columns, search, title, titleInput, titleId: useId(), add }
  },
  template: `
    <main>
      <form class="toolbar" @submit.prevent="add">
        <label :for="titleId">New task</label>
        <input :id="titleId" ref="titleInput" v-model.trim="title" placeholder="What needs doing?">
        <button class="primary">Add</button>
        <input type="search" v-model="search" placeholder="Search" aria-label="Search">
      </form>
      <div class="columns">
        <section v-for="column in columns" :key="column.id" :class="column.id">
          <h2>{{ column.title }} <small>{{ column.tasks.length }}</small></h2>
          <TaskCard v-for="task in column.tasks" :key="task.id" :task="task" />
        </section>
      </div>
    </main>`,
}
