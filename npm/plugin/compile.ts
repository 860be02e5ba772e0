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
  if (!environment) return Flag.optimize | Flag.sourceMap | (process.env.NODE_ENV === 'development' ? Flag.dev : 0)
  const { command, consumer, isProduction, build, server } = environment.config
  const serving = command === 'serve'
  return Flag.optimize
    | (serving || build.sourcemap ? Flag.sourceMap : 0)
    | (isProduction ? 0 : Flag.dev)
    | (consumer === 'server' ? Flag.ssr : 0)
    // Vue's production build has no runtime for hot updates.
    | (serving && consumer === 'client' && !isProduction && server.hmr !== false ? Flag.hmr : 0)
}

/** Vite sends no update for a module that has never compiled, so the page would keep its overlay. */
function expectUpdate(environment: Environment | undefined, id: string): void {
  const module = environment?.mode === 'dev' ? environment.moduleGraph.getModuleById(id) : undefined
  if (module) module.isSelfAccepting ??= false
}

export function compilePlugin(project: Project, sources: Filter): Plugin {
  return {
    name: 'ovs',
    transform: {
      filter: sources.hook,
      handler(source, id) {
        if (!sources.test(id)) return
        const file = fileOf(id)
        const outcome = project.compile(source, file, flagsFor(this.environment))
        if (outcome.errors) {
          expectUpdate(this.environment, id)
          return this.error(bundlerError(outcome.errors, file))
        }
        project.modules.add(id)
        if (outcome.styles) project.styles.set(file, outcome.styles)
        else project.styles.delete(file)
        outcome.warnings?.forEach(warning => warn(this, warning, file))
        return { code: outcome.code, map: sourceMap(outcome.mappings, file, source) ?? { mappings: '' }, moduleType: 'js' }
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
