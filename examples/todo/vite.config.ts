import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import ovs from 'vite-plugin-ovs'
// The app's own tokens, in a file that ovs-tsc and the editor read too.
import cssts from './cssts.json' with { type: 'json' }

export default defineConfig({
  plugins: [ovs({ cssts }), vue()],
})
