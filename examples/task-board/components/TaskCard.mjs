import { computed } from 'vue2-composition'
import { COLUMNS, useBoard } from '../board.mjs'

export default {
  props: { task: { type: Object, required: true } },
  setup(props) {
    const board = useBoard()
    const position = computed(() => COLUMNS.findIndex((column) => column.id === props.task.column))
    return {
      previous: computed(() => COLUMNS[position.value - 1]),
      next: computed(() => COLUMNS[position.value + 1]),
      moveTo: (column) => board.update(props.task.id, { column: column.id }),
      remove: () => board.remove(props.task.id),
    }
  },
  template: `
    <article>
      <router-link :to="'/task/' + task.id">{{ task.title }}</router-link>
      <p v-if="task.notes">{{ task.notes }}</p>
      <footer>
        <button :disabled="!previous" aria-label="Move back" @click="moveTo(previous)">←</button>
        <button :disabled="!next" aria-label="Move on" @click="moveTo(next)">→</button>
        <button aria-label="Remove" @click="remove">×</button>
      </footer>
    </article>`,
}
