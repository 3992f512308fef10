import { storePlugin } from 'millrace/vue'
import { createApp } from 'vue'
import App from './App.vue'
import { persistence, store } from './store'

// Wait for the stored state, so that a reload does not flash the login form.
await persistence.ready

createApp(App).use(storePlugin(store)).mount('#app')
