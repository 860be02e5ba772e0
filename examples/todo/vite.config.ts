import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import ovs from 'vite-plugin-ovs'

export default defineConfig({
  plugins: [
    ovs({
      cssts: {
        // Atoms of this app, on the variables in src/base.css.
        theme: {
          bgAccent: { backgroundColor: 'var(--accent)' },
          bgCard: { backgroundColor: 'var(--card)' },
          bgTint: { backgroundColor: 'var(--tint)' },
          colorAccent: { color: 'var(--accent)' },
          colorMuted: { color: 'var(--muted)' },
        },
        pseudoUtils: {
          hover: { filter: 'brightness(1.1)' },
          disabled: { opacity: 0.45, cursor: 'default' },
        },
      },
    }),
    vue(),
  ],
})
