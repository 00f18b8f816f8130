<script setup lang="ts">
import { refDebounced, useStorage } from '@vueuse/core'
import { ErrorMessage, Field, Form as VeeForm } from 'vee-validate'
import { computed, ref } from 'vue'
import StockLevel from '../old/StockLevel.vue'
import ConfirmDialog from './ConfirmDialog.vue'
import QuantityField from './QuantityField.vue'
import { useOrder, type Delivery, type Product } from './useOrder'

const { products } = defineProps<{ products: Product[] }>()
const emit = defineEmits<{ send: [delivery: Delivery] }>()

const order = useOrder()
// It starts empty. The form adds the key `supplier`, which is then saved, with no `set`.
const preferences = useStorage<{ supplier?: string }>('stockroom', {})
const isConfirming = ref(false)

const search = ref('')
const query = refDebounced(search, 150)
const found = computed(() => products.filter(({ name }) => name.toLowerCase().includes(query.value.toLowerCase())))

const checkEmail = (text: unknown) => /^\S+@\S+$/.test(String(text ?? '')) || 'Give an email address.'

function send() {
  emit('send', { supplier: preferences.value.supplier!, lines: order.lines })
  order.quantities.clear()
}
</script>

<template>
  <main>
    <h1>Reorder</h1>
    <p class="hint">The new page, written for Vue 3.5, with Pinia, VueUse and vee-validate, on the same rows.</p>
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
              <td><StockLevel :product /></td>
            </tr>
          </tbody>
        </table>
      </section>

      <VeeForm class="card" novalidate @submit="isConfirming = true">
        <h2>Order</h2>
        <ul v-if="order.lines.length">
          <li v-for="{ product, quantity } in order.lines" :key="product.id">
            {{ product.name }}
            <QuantityField :model-value="quantity" @update:model-value="order.quantities.set(product, $event)" />
          </li>
        </ul>
        <p v-else class="hint">Tick the products to order.</p>
        <label for="supplier">Supplier's email</label>
        <Field id="supplier" v-model="preferences.supplier" name="supplier" type="email" :rules="checkEmail" />
        <ErrorMessage name="supplier" class="error" />
        <button :disabled="!order.lines.length">Send the order</button>
      </VeeForm>
    </div>

    <ConfirmDialog v-model:open="isConfirming" title="Send this order?" @confirm="send">
      <p v-for="{ product, quantity } in order.lines" :key="product.id">{{ quantity }} × {{ product.name }}</p>
      <p class="hint">To {{ preferences.supplier }}</p>
    </ConfirmDialog>
  </main>
</template>

<style scoped>
ul {
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 0.4rem;
}
</style>
