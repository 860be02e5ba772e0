import vue from '@astrojs/vue'
import ovs from 'vite-plugin-ovs'

export default {
  integrations: [vue()],
  vite: { plugins: [ovs()] },
  devToolbar: { enabled: false },
}
