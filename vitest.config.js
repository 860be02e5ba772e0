import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

/** The install tests are short files that take minutes. Started last, they would leave the other cores idle. */
class InstallsFirst extends BaseSequencer {
  async sort(files) {
    const isInstall = file => file.moduleId.includes('/install-')
    return (await super.sort(files)).toSorted((a, b) => isInstall(b) - isInstall(a))
  }
}

const project = (name, test) => ({ extends: true, test: { name, ...test } })
/** Loading Vue, Vite and the DOM takes longer than most of these files do, so they share them, and must clean up. */
const inDom = { include: ['__test__/{language,released}/*.test.js'], environment: 'happy-dom', isolate: false }
/** These pack, install or start other frameworks. `npm run test:slow` runs them, and `npm test` all the others. */
const slow = { include: ['__test__/slow/**/*.test.js'] }

export default defineConfig({
  test: {
    projects: [
      project('tools', { include: ['__test__/**/*.test.js'], exclude: [...inDom.include, ...slow.include] }),
      project('slow', slow),
      // Vue's two builds patch differently, so what is mounted is tested in both.
      project('development', inDom),
      project('production', { ...inDom, env: { NODE_ENV: 'production' }, execArgv: ['--conditions', 'production'] }),
    ],
    // The build is tested as Node loads it for a user, not as Vitest would rewrite it.
    server: { deps: { external: [/\/ovs-migrate\/dist\//, /\/dist\/(?:plugin|runtime)\//] } },
    setupFiles: ['__test__/support/fine-clock.js'],
    // By default one core is left free, which of two is half.
    maxWorkers: '100%',
    sequence: { sequencer: InstallsFirst },
    // Many tests start a bundler or a browser, on machines with two cores.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
