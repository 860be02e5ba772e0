// Compiles `.ovs` and `.cssts` modules.
import type { Environment, Plugin } from 'vite'
import { bundlerError, warn } from './diagnostics.js'
import type { Filter } from './filter.js'
import { fileOf } from './ids.js'
import { Flag } from './native.js'
import type { Project } from './project.js'
import { sourceMap } from './source-map.js'

function flagsFor(environment: Environment | undefined): number {
  // Rollup has no mode, and does not say whether an output will want a map.
  if (!environment) return Flag.OPTIMIZE | Flag.SOURCE_MAP | (process.env.NODE_ENV === 'development' ? Flag.DEV : 0)
  const { command, consumer, isProduction, build, server } = environment.config
  const serving = command === 'serve'
  return (
    Flag.OPTIMIZE |
    (serving || build.sourcemap ? Flag.SOURCE_MAP : 0) |
    (isProduction ? 0 : Flag.DEV) |
    (consumer === 'server' ? Flag.SSR : 0) |
    // Vue's production build has no runtime for hot updates.
    (serving && consumer === 'client' && !isProduction && server.hmr !== false ? Flag.HMR : 0)
  )
}

/** Vite heeds `invalidate()` only from a module that accepts updates, so one that loses its last component still must. */
const ACCEPT_AND_INVALIDATE = '\nimport.meta.hot.accept(() => import.meta.hot.invalidate())'

export function compilePlugin(project: Project, sources: Filter): Plugin {
  return {
    name: 'ovs',
    transform: {
      filter: sources.hook,
      handler(source, id) {
        if (!sources.test(id)) return
        const file = fileOf(id)
        const outcome = project.compile(source, file, flagsFor(this.environment))
        const module = this.environment?.mode === 'dev' ? this.environment.moduleGraph.getModuleById(id) : undefined
        if (outcome.errors) {
          // Vite sends no update for a module that has never compiled, so the page would keep its overlay.
          if (module) module.isSelfAccepting ??= false
          return this.error(bundlerError(outcome.errors, file))
        }
        project.modules.add(id)
        if (outcome.styles) project.styles.set(file, outcome.styles)
        else project.styles.delete(file)
        outcome.warnings?.forEach(warning => warn(this, warning, file))
        const code =
          module?.isSelfAccepting && !outcome.code.includes('import.meta.hot.accept(')
            ? outcome.code + ACCEPT_AND_INVALIDATE
            : outcome.code
        return { code, map: sourceMap(outcome.mappings, file, source) ?? { mappings: '' }, moduleType: 'js' }
      },
    },
    watchChange(id, { event }) {
      if (event !== 'delete') return
      project.modules.delete(id)
      project.forget(fileOf(id))
    },
    ...project.cacheHook(sources),
  }
}
