<template>
  <main>
    <h1>Reorder</h1>
    <p class="hint">The new page, with Pinia, VueUse and vee-validate, on the same rows.</p>
    <div class="columns">
      <section>
        <input v-model="search" type="search" placeholder="Search" aria-label="Search" />
        <table>
          <thead>
            <tr>
              <th>Product</th>
              <th>In stock</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="product in found" :key="product.id">
              <td>
                <label>
                  <input type="checkbox" :checked="order.quantities.has(product)" @change="order.toggle(product)" />
                  {{ product.name }}
                </label>
              </td>
              <td><stock-level :product="product" /></td>
            </tr>
          </tbody>
        </table>
      </section>

      <vee-form class="card" novalidate @submit="send">
        <h2>Order</h2>
        <ul v-if="order.lines.length">
          <li v-for="{ product, quantity } in order.lines" :key="product.id">{{ quantity }} × {{ product.name }}</li>
        </ul>
        <p v-else class="hint">Tick the products to order.</p>
        <label for="supplier">Supplier's email</label>
        <field id="supplier" v-model="preferences.supplier" name="supplier" type="email" :rules="checkEmail" />
        <error-message name="supplier" class="error" />
        <button :disabled="!order.lines.length">Send the order</button>
      </vee-form>
    </div>
  </main>
</template>

<script>
import { refDebounced, useStorage } from '@vueuse/core'
import { ErrorMessage, Field, Form as VeeForm } from 'vee-validate'
import { computed, defineComponent, ref } from 'vue'
import { useRouter } from 'vue-router/composables'
import { useStore } from 'vue2-composition/vuex'
import StockLevel from '../old/StockLevel.vue'
import { useOrder } from './useOrder'

const checkEmail = (text) => /^\S+@\S+$/.test(text ?? '') || 'Give an email address.'

export default defineComponent({
  components: { ErrorMessage, Field, StockLevel, VeeForm },
  setup() {
    const store = useStore()
    const router = useRouter()
    const order = useOrder()
    // It starts empty. The form adds the key `supplier`, which is then saved, with no `set`.
    const preferences = useStorage('stockroom', {})

    const search = ref('')
    const query = refDebounced(search, 150)
    const found = computed(() =>
      store.state.products.filter(({ name }) => name.toLowerCase().includes(query.value.toLowerCase())),
    )

    function send({ supplier }) {
      store.commit('expect', { supplier, lines: order.lines })
      order.quantities.clear()
      router.push('/deliveries')
    }

    return { checkEmail, found, order, preferences, search, send }
  },
})
</script>
