import { createApp } from 'vue'
import Gallery from './Gallery.ovs'

createApp(Gallery).mount('#app')
