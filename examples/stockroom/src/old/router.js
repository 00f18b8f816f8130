import Vue from 'vue'
import VueRouter from 'vue-router'
import DeliveriesPage from './DeliveriesPage.vue'
import StockPage from './StockPage.vue'

Vue.use(VueRouter)

export default new VueRouter({
  routes: [
    { path: '/', component: StockPage },
    { path: '/deliveries', component: DeliveriesPage },
    { path: '/reorder', component: () => import('./ReorderRoute.vue') },
  ],
})
