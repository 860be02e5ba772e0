export default defineNuxtConfig({
  modules: ['vite-plugin-ovs/nuxt'],
  compatibilityDate: '2026-01-01',
})
