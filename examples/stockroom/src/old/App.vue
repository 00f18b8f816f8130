<template>
  <div id="app">
    <header>
      <strong>Stockroom</strong>
      <nav>
        <router-link to="/" exact>Stock</router-link>
        <router-link to="/deliveries">Deliveries ({{ deliveries.length }})</router-link>
        <router-link to="/reorder">Reorder</router-link>
      </nav>
    </header>
    <router-view />
  </div>
</template>

<script>
import { mapState } from 'vuex'

export default {
  computed: mapState(['deliveries']),
}
</script>
