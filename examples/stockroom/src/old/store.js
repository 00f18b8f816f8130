import Vue from 'vue'
import Vuex from 'vuex'

Vue.use(Vuex)

export default new Vuex.Store({
  strict: true,
  state: {
    products: [
      { id: 1, name: 'Assam tea', stock: 4, minimum: 10 },
      { id: 2, name: 'Coffee beans', stock: 18, minimum: 12 },
      { id: 3, name: 'Green tea', stock: 7, minimum: 6 },
      { id: 4, name: 'Oat milk', stock: 2, minimum: 8 },
      { id: 5, name: 'Paper cups', stock: 140, minimum: 100 },
    ],
    deliveries: [],
  },
  mutations: {
    sell(state, product) {
      product.stock--
    },
    expect(state, delivery) {
      state.deliveries.push(delivery)
    },
    receive(state, delivery) {
      for (const { product, quantity } of delivery.lines) product.stock += quantity
      state.deliveries.splice(state.deliveries.indexOf(delivery), 1)
    },
  },
})
