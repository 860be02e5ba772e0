// Compiles `.ovs` and `.cssts` modules.
import type { Environment, Plugin, Rollup } from 'vite'
import { compileClassSyntax, type Module } from './class-syntax.js'
import { bundlerError, warn } from './diagnostics.js'
import { isBundledDev } from './environments.js'
import type { Filter } from './filter.js'
import { fileOf } from './ids.js'
import { addon, Flag, type Outcome } from './native.js'
import type { Project } from './project.js'
import { sourceMap } from './source-map.js'

/** The part of Vue DevTools that opens the source of an element that is clicked. */
const INSPECTOR = 'vite-plugin-vue-inspector'

function flagsFor(environment: Environment | undefined): number {
  // Rollup has no mode, and does not say whether an output will want a map.
  if (!environment) return Flag.OPTIMIZE | Flag.SOURCE_MAP | (process.env.NODE_ENV === 'development' ? Flag.DEV : 0)
  const { command, consumer, isProduction, build, server, plugins } = environment.config
  const serving = command === 'serve'
  // Vue's production build has no runtime for hot updates.
  const isHot = serving && consumer === 'client' && !isProduction && server.hmr !== false
  return (
    Flag.OPTIMIZE |
    (serving || build.sourcemap ? Flag.SOURCE_MAP : 0) |
    (isProduction ? 0 : Flag.DEV) |
    (consumer === 'server' ? Flag.SSR : 0) |
    (isHot ? Flag.HMR : 0) |
    (isHot && plugins.some(({ name }) => name === INSPECTOR) ? Flag.LOCATIONS : 0)
  )
}

/** Vite heeds `invalidate()` only from a module that accepts updates, so one that loses its last component still must. */
const ACCEPT_AND_INVALIDATE = '\nimport.meta.hot.accept(() => import.meta.hot.invalidate())'

/** For the few files that need more of Vite: those with addresses, and those with decorators or `accessor`. */
async function finishInVite(
  context: Rollup.PluginContext,
  project: Project,
  source: string,
  id: string,
  flags: number,
  first: Outcome,
): Promise<Module> {
  const file = fileOf(id)
  const assets = first.addresses ? await project.assets.find(context, first.addresses, id) : []
  const outcome = assets.length > 0 ? project.compile(source, file, flags, assets) : first
  if (outcome.errors) return context.error(bundlerError(outcome.errors, file))
  const module = { code: outcome.code, map: sourceMap(outcome.mappings, file, source) }
  if (!outcome.classSyntax) return module

  const compiled = await compileClassSyntax(module, file, context.environment.getTopLevelConfig())
  const left = addon.compile(compiled.code, 'output.cssts', 0, project.atoms).classSyntax ?? []
  for (const warning of outcome.classSyntax) {
    if (left.some(({ code }) => code === warning.code)) warn(context, warning, file)
  }
  return compiled
}

export function compilePlugin(project: Project, sources: Filter, isCustomElement: (file: string) => boolean): Plugin {
  return {
    name: 'ovs',
    transform: {
      filter: sources.hook,
      handler(source, id) {
        if (!sources.test(id)) return
        const file = fileOf(id)
        const flags = flagsFor(this.environment) | (isCustomElement(file) ? Flag.CUSTOM_ELEMENT : 0)
        const outcome = project.compile(source, file, flags)
        const module = this.environment?.mode === 'dev' ? this.environment.moduleGraph.getModuleById(id) : undefined
        const typeFiles = project.typeFiles.record(id, outcome)
        // In Vite's own module graph, `addWatchFile` would make them imports of the module.
        if (this.environment?.mode !== 'dev' || isBundledDev(this.environment))
          typeFiles.forEach(typeFile => this.addWatchFile(typeFile))
        if (outcome.errors) {
          // Vite sends no update for a module that has never compiled, so the page would keep its overlay.
          if (module) module.isSelfAccepting ??= false
          return this.error(bundlerError(outcome.errors, file))
        }
        project.modules.add(id)
        if (outcome.styles) project.styles.set(file, outcome.styles)
        else project.styles.delete(file)
        outcome.warnings?.forEach(warning => warn(this, warning, file))
        function result({ code, map }: Module) {
          const mustAccept = module?.isSelfAccepting && !code.includes('import.meta.hot.accept(')
          return {
            code: mustAccept ? code + ACCEPT_AND_INVALIDATE : code,
            map: map ?? { mappings: '' },
            moduleType: 'js',
          }
        }
        return project.inVite && (outcome.addresses || outcome.classSyntax)
          ? finishInVite(this, project, source, id, flags, outcome).then(result)
          : result({ code: outcome.code, map: sourceMap(outcome.mappings, file, source) })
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
