import { createApp } from 'vue'
import App from './App.ovs'
import { router } from './router'

createApp(App).use(router).mount('#app')
