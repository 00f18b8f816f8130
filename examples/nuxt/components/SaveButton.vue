<script setup lang="ts">
import { ref } from 'vue'

const { title, colour = 'seagreen' } = defineProps<{ title: string; colour?: string }>()
const isSaved = defineModel<boolean>({ required: true })
const showsNotice = ref(false)

function toggle(): void {
  showsNotice.value = !isSaved.value
  isSaved.value = !isSaved.value
}
</script>

<template>
  <button :aria-pressed="isSaved" @click="toggle">{{ isSaved ? 'Saved' : 'Save' }}</button>
  <Teleport to="body">
    <p v-if="showsNotice" role="status">“{{ title }}” is in your bookmarks.</p>
  </Teleport>
</template>

<style scoped>
button[aria-pressed='true'] {
  color: v-bind(colour);
}

p {
  position: fixed;
  right: 1rem;
  bottom: 1rem;
}
</style>
