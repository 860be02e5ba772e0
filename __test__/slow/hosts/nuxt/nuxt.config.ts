import cssts from './cssts.json' with { type: 'json' }

export default defineNuxtConfig({
  modules: ['vite-plugin-ovs/nuxt'],
  ovs: { cssts },
  css: ['~/global.css'],
  compatibilityDate: '2026-01-01',
  devtools: { enabled: false },
  telemetry: false,
  $env: {
    // The other ways in which Nuxt builds and delivers styles.
    other: { experimental: { viteEnvironmentApi: true }, features: { inlineStyles: true } },
  },
})
