// Lets Vite's dependency scanner follow imports through OVS and CssTs. A dependency that it misses
// is found while the page loads, which costs a reload.
//
// `optimizeDeps.extensions` would do for the scanner, but then Vite pre-bundles the `.ovs` files of
// packages, whose atoms and styles would never reach the plugin. So these hooks resolve such files
// themselves, and keep those of packages external, as Vite does with `.vue`.
import { readFile } from 'node:fs/promises'
import type { Plugin, ResolveFn, Rollup, UserConfig } from 'vite'
import type { Filter } from './filter.js'
import { slash } from './ids.js'
import { addon, Flag } from './native.js'
import type { Project } from './project.js'
import { scriptsOf } from './vue-blocks.js'

const NAME = 'ovs:scan'
const SOURCE = /\.(?:ovs|cssts)$/
const SOURCE_OR_VUE = /\.(?:ovs|cssts|vue)$/

/** The part of esbuild's plugin interface that is used here. Vite 8 does not install esbuild. */
interface EsbuildBuild {
  onResolve(options: { filter: RegExp }, callback: (args: { path: string; importer: string }) => unknown): void
  onLoad(options: { filter: RegExp }, callback: (args: { path: string }) => unknown): void
}

/** What a TypeScript module imports when it runs. Unused imports count, as a template may use them. */
async function importsOf(code: string): Promise<string[]> {
  const { babelParse, walk } = await import('vue/compiler-sfc')
  const found: string[] = []
  const ast = babelParse(code, {
    sourceType: 'module',
    plugins: ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'],
    createImportExpressions: true,
  })
  walk(ast.program, {
    enter(node: { source?: { type: string; value: string }; importKind?: string; exportKind?: string }) {
      if (node.source?.type === 'StringLiteral' && node.importKind !== 'type' && node.exportKind !== 'type')
        found.push(node.source.value)
    },
  })
  return found
}

/** With no ES syntax in a module, esbuild does not look in it for the names that others import. */
function importing(specifiers: string[]): string {
  return specifiers.map(specifier => `import(${JSON.stringify(specifier)});`).join('\n')
}

export function scanPlugin(project: Project, sources: Filter, vueFiles: Filter): Plugin {
  let resolveFile: ResolveFn

  async function resolve(specifier: string, importer: string | undefined) {
    // The scanner prefixes the scripts that it cuts from HTML and `.vue` files.
    const id = await resolveFile(specifier, importer && slash(importer).replace(/^virtual-module:/, ''))
    return id && sources.test(id) ? { id, external: id.includes('/node_modules/') } : undefined
  }

  async function loadVue(source: string, file: string): Promise<string | undefined> {
    const scripts = await scriptsOf(source)
    if (scripts.length === 0) return
    const imports = await Promise.all(
      scripts.map(({ content }) => {
        const outcome = addon.compile(content, file, Flag.VUE_SCRIPT, project.atoms)
        return outcome.errors ? [] : importsOf(outcome.code).catch(() => [])
      }),
    )
    return importing(imports.flat())
  }

  /** A file with errors scans as empty. The page's request for it reports them. */
  async function load(file: string): Promise<string | undefined> {
    if (vueFiles.test(file)) return loadVue(await readFile(file, 'utf8'), file)
    if (!sources.test(file)) return
    const outcome = addon.compile(await readFile(file, 'utf8'), file, Flag.OPTIMIZE, project.atoms)
    // The scanner would refuse a parameter's decorator.
    if (outcome.classSyntax) return importing(await importsOf(outcome.code).catch(() => []))
    return outcome.errors ? '' : outcome.code
  }

  const forRolldown: Rollup.Plugin = {
    name: NAME,
    resolveId: {
      filter: { id: SOURCE },
      async handler(specifier, importer) {
        const found = await resolve(specifier, importer)
        return found && { id: found.id, external: found.external && 'absolute' }
      },
    },
    load: {
      filter: { id: SOURCE_OR_VUE },
      async handler(file) {
        const code = await load(file)
        return code === undefined ? undefined : { code, moduleType: 'js' }
      },
    },
  }

  const forEsbuild = {
    name: NAME,
    setup(build: EsbuildBuild) {
      build.onResolve({ filter: SOURCE }, async ({ path, importer }) => {
        const found = await resolve(path, importer)
        return found && { path: found.id, external: found.external }
      })
      build.onLoad({ filter: SOURCE_OR_VUE }, async ({ path }) => {
        const contents = await load(path)
        return contents === undefined ? undefined : { contents, loader: 'js' }
      })
    },
  }

  return {
    name: NAME,
    apply: 'serve',
    config() {
      const optimizeDeps =
        'rolldownVersion' in this.meta
          ? { rolldownOptions: { plugins: [forRolldown] } }
          : { esbuildOptions: { plugins: [forEsbuild] } }
      return { optimizeDeps } as UserConfig
    },
    configResolved(config) {
      resolveFile = config.createResolver()
    },
  }
}
