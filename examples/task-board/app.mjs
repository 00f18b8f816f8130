import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import VueCompositionAPI, { configure } from 'vue2-composition'
import { BOARD, createBoard } from './board.mjs'
import BoardPage from './components/BoardPage.mjs'
import Layout from './components/Layout.mjs'
import TaskPage from './components/TaskPage.mjs'

Vue.use(VueCompositionAPI).use(VueRouter).use(Vuex)
configure({ warnUntracked: true })

export function createTaskBoard(initialTasks) {
  const board = createBoard(initialTasks)
  const router = new VueRouter({
    mode: 'history',
    routes: [
      { path: '/', component: BoardPage },
      { path: '/task/:id', component: TaskPage },
    ],
  })
  const store = new Vuex.Store({
    strict: true,
    state: { isCompact: false },
    mutations: { toggleCompact: (state) => (state.isCompact = !state.isCompact) },
  })
  const root = new Vue({ router, store, provide: { [BOARD]: board }, render: (h) => h(Layout) })
  return { root, router, board }
}
