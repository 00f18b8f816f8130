<script setup lang="ts">
const quantity = defineModel<number>({ required: true })
</script>

<template>
  <span>
    <button type="button" aria-label="Fewer" :disabled="quantity <= 1" @click="quantity--">−</button>
    <output>{{ quantity }}</output>
    <button type="button" aria-label="More" @click="quantity++">+</button>
  </span>
</template>

<style scoped>
button {
  padding: 0.1rem 0.6rem;
}
output {
  display: inline-block;
  width: 2.5rem;
  text-align: center;
}
</style>
