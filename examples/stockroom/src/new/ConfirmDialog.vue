<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'

defineProps<{ title: string }>()
const emit = defineEmits<{ confirm: [] }>()
const isOpen = defineModel<boolean>('open', { required: true })

const dialog = useTemplateRef<HTMLDialogElement>('box')
watchPostEffect(() => dialog.value?.showModal())

function confirm() {
  isOpen.value = false
  emit('confirm')
}
</script>

<template>
  <Teleport to="body">
    <dialog v-if="isOpen" ref="box" :aria-label="title" @close="isOpen = false">
      <h2>{{ title }}</h2>
      <slot />
      <footer>
        <button class="quiet" @click="isOpen = false">Cancel</button>
        <button @click="confirm">Confirm</button>
      </footer>
    </dialog>
  </Teleport>
</template>

<style scoped>
dialog {
  width: min(22rem, 80vw);
  padding: 1.25rem 1.5rem;
  border: 1px solid var(--line);
  border-radius: 8px;
}
dialog::backdrop {
  background: rgb(0 0 0 / 35%);
}
footer {
  display: flex;
  justify-content: flex-end;
  gap: 0.5rem;
}
.quiet {
  background: none;
  color: var(--accent);
}
</style>
