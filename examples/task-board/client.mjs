import { createTaskBoard } from './app.mjs'

const { root, router } = createTaskBoard(window.__INITIAL_STATE__.tasks)
router.onReady(() => root.$mount('#app'))
