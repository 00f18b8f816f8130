import { computed, onMounted, reactive, useId, useTemplateRef } from 'vue2-composition'
import { onBeforeRouteLeave, useRouter } from 'vue2-composition/router'
import { useBoard } from '../board.mjs'

export default {
  props: { task: { type: Object, required: true } },
  setup(props) {
    const board = useBoard()
    const router = useRouter()
    const draft = reactive({ title: props.task.title, notes: props.task.notes })
    const isEdited = computed(() => draft.title !== props.task.title || draft.notes !== props.task.notes)
    onBeforeRouteLeave(() => !isEdited.value || window.confirm('Discard your changes?'))

    const notesInput = useTemplateRef('notes')
    onMounted(() => notesInput.value.focus())

    function save() {
      board.update(props.task.id, draft)
      router.push('/')
    }

    return { draft, isEdited, save, titleId: useId(), notesId: useId() }
  },
  template: `
    <form class="editor" @submit.prevent="save">
      <label :for="titleId">Title</label>
      <input :id="titleId" v-model="draft.title" required>
      <label :for="notesId">Notes</label>
      <textarea :id="notesId" ref="notes" v-model="draft.notes" rows="5" />
      <footer>
        <button class="primary" :disabled="!isEdited">Save</button>
        <router-link to="/">Back to the board</router-link>
      </footer>
    </form>`,
}
