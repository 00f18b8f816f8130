import { computed, defineAsyncComponent } from 'vue2-composition'
import { useRoute } from 'vue2-composition/router'
import { useBoard } from '../board.mjs'

export default {
  components: { TaskEditor: defineAsyncComponent(() => import('./TaskEditor.mjs')) },
  setup() {
    const board = useBoard()
    const route = useRoute()
    return { task: computed(() => board.state.tasks.find((task) => task.id === Number(route.params.id))) }
  },
  template: `
    <main>
      <TaskEditor v-if="task" :key="task.id" :task="task" />
      <p v-else>There is no such task.</p>
    </main>`,
}
