// The shared store. A factory makes it, so that each server request has its own.

import { computed, inject, reactive, readonly } from 'vue2-composition'

export const BOARD = 'board'
export const COLUMNS = [
  { id: 'todo', title: 'To do' },
  { id: 'doing', title: 'In progress' },
  { id: 'done', title: 'Done' },
]

export function createBoard(initialTasks = []) {
  const state = reactive({ tasks: initialTasks })
  const find = (id) => state.tasks.filter((task) => task.id === id)[0]
  const doneCount = computed(() => state.tasks.filter((task) => task.column === 'done').length)

  return {
    state: readonly(state),
    progress: computed(() => Math.round((100 * doneCount.value) / (state.tasks.length || 1))),
    fill(tasks) {
      state.tasks = tasks
    },
    add(title) {
      const id = state.tasks.reduce((highest, task) => Math.max(highest, task.id), 0) + 1
      state.tasks.push({ id, title, notes: '', column: 'todo' })
    },
    update(id, changes) {
      const task = find(id)
      for (const key in changes) task[key] = changes[key]
    },
    remove(id) {
      state.tasks.splice(state.tasks.indexOf(find(id)), 1)
    },
  }
}

export const useBoard = () => inject(BOARD)
