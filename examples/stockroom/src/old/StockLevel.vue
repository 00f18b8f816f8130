<template>
  <span class="level" :class="{ low: product.stock < product.minimum }">{{ product.stock }}</span>
</template>

<script>
export default {
  props: { product: { type: Object, required: true } },
}
</script>
