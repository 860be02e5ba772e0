import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['__test__/**/*.test.js'],
    // The build is tested as Node loads it for a user, not as Vitest would rewrite it.
    server: { deps: { external: [/\/dist\/(?:plugin|runtime)\//] } },
    // Many tests start a bundler or a browser, on machines with two cores.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
