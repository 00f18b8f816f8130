<template>
  <reorder-page :products="$store.state.products" @send="expect" />
</template>

<script>
import ReorderPage from '../new/ReorderPage.vue'

// It joins the new page to Vuex and vue-router 3, so that the page itself imports nothing of Vue 2.
export default {
  components: { ReorderPage },
  methods: {
    expect(delivery) {
      this.$store.commit('expect', delivery)
      this.$router.push('/deliveries')
    },
  },
}
</script>
