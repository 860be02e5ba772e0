import ovs from 'vite-plugin-ovs'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [ovs()],
  test: { environment: 'happy-dom' },
})
