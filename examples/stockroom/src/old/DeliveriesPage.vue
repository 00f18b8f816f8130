<template>
  <main>
    <h1>Deliveries</h1>
    <p class="hint">An old page, with the Options API and Vuex.</p>
    <section v-for="(delivery, index) in deliveries" :key="index" class="card">
      <h2>From {{ delivery.supplier }}</h2>
      <ul>
        <li v-for="{ product, quantity } in delivery.lines" :key="product.id">{{ quantity }} × {{ product.name }}</li>
      </ul>
      <button @click="receive(delivery)">Receive</button>
    </section>
    <p v-if="!deliveries.length" class="card">Nothing is on its way.</p>
  </main>
</template>

<script>
import { mapMutations, mapState } from 'vuex'

export default {
  computed: mapState(['deliveries']),
  methods: mapMutations(['receive']),
}
</script>
