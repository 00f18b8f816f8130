<template>
  <main>
    <h1>Stock</h1>
    <p class="hint">An old page, with the Options API and Vuex.</p>
    <table>
      <thead>
        <tr>
          <th>Product</th>
          <th>In stock</th>
          <th>Minimum</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="product in products" :key="product.id">
          <td>{{ product.name }}</td>
          <td><stock-level :product="product" /></td>
          <td>{{ product.minimum }}</td>
          <td><button :disabled="!product.stock" @click="sell(product)">Sell one</button></td>
        </tr>
      </tbody>
    </table>
  </main>
</template>

<script>
import { mapMutations, mapState } from 'vuex'
import StockLevel from './StockLevel.vue'

export default {
  components: { StockLevel },
  computed: mapState(['products']),
  methods: mapMutations(['sell']),
}
</script>
