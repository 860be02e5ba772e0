import { createApp } from 'vue'
import './base.css'
import App from './App.ovs'

createApp(App).mount('#app')
