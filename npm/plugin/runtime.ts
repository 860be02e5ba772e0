// Resolves the runtime to the copy that belongs to this compiler, wherever the importer lives.
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import { slash } from './ids.js'

const PACKAGE = 'vite-plugin-ovs'
const RUNTIME = `${PACKAGE}/runtime`
const ALIAS = 'ovsjs'

export function runtimePlugin(): Plugin {
  const file = fileURLToPath(new URL('../runtime/index.js', import.meta.url))
  return {
    name: 'ovs:runtime',
    enforce: 'pre',
    // Pre-bundling would reload the page when a file first needs the runtime.
    config: () => ({ optimizeDeps: { exclude: [PACKAGE, ALIAS] } }),
    // A server bundle then runs where development dependencies are not installed.
    configEnvironment: () => ({ resolve: { noExternal: [PACKAGE, ALIAS] } }),
    resolveId: {
      filter: { id: /^(?:vite-plugin-ovs\/runtime|ovsjs)$/ },
      handler(id, importer) {
        // By way of the real name, so that a build's `external` covers both.
        if (id === ALIAS) return this.resolve(RUNTIME, importer, { skipSelf: false })
        if (id === RUNTIME) return { id: this.environment ? slash(file) : file, moduleSideEffects: false }
      },
    },
  }
}
