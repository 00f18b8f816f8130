<template>
  <time :datetime="day">{{ day }}</time>
</template>

<script>
import { computed } from 'vue2-composition/nuxt'

export default {
  props: { date: { type: Date, required: true } },
  setup: (props) => ({ day: computed(() => props.date.toISOString().slice(0, 10)) }),
}
</script>
