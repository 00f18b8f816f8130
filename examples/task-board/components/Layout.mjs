import { computed, onMounted, onServerPrefetch, ref, useSSRContext } from 'vue2-composition'
import { useStore } from 'vue2-composition/vuex'
import { useBoard } from '../board.mjs'

export default {
  setup() {
    const board = useBoard()
    const store = useStore()
    const context = useSSRContext()
    onServerPrefetch(async () => board.fill(await context.loadTasks()))

    const isLive = ref(false)
    onMounted(() => (isLive.value = true))

    return {
      isLive,
      progress: board.progress,
      isCompact: computed({ get: () => store.state.isCompact, set: () => store.commit('toggleCompact') }),
    }
  },
  template: `
    <div id="app" :class="{ compact: isCompact, live: isLive }">
      <header>
        <h1><router-link to="/">Task board</router-link></h1>
        <span class="progress"><progress max="100" :value="progress" /> {{ progress }}% done</span>
        <label><input type="checkbox" v-model="isCompact"> Compact</label>
        <a href="/script-tag">Script-tag example</a>
      </header>
      <router-view />
    </div>`,
}
