import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'

export interface Product {
  id: number
  name: string
  stock: number
  minimum: number
}

export interface Delivery {
  supplier: string
  lines: { product: Product; quantity: number }[]
}

/** The order that is being written. Its keys are Vuex's own rows, which keep their identity here. */
export const useOrder = defineStore('order', () => {
  const quantities = reactive(new Map<Product, number>())
  const lines = computed(() => Array.from(quantities, ([product, quantity]) => ({ product, quantity })))

  /** Adds enough of a product to reach twice its minimum, or takes it off the order. */
  function toggle(product: Product) {
    if (!quantities.delete(product)) quantities.set(product, Math.max(1, 2 * product.minimum - product.stock))
  }

  return { quantities, lines, toggle }
})
