import { createPinia } from 'pinia'
import Vue, { adoptApp, createApp } from 'vue'
import App from './old/App.vue'
import router from './old/router'
import store from './old/store'

// The app is never mounted. It carries Vue 3's plugins, and the old root adopts it.
const app = createApp().use(createPinia())

new Vue({ router, store, mixins: [adoptApp(app)], render: (h) => h(App) }).$mount('#app')
