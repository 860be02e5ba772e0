// Lets Vite's dependency scanner follow imports through OVS and CssTs. A dependency that it misses
// is found while the page loads, which costs a reload.
//
// `optimizeDeps.extensions` would do for the scanner, but then Vite pre-bundles the `.ovs` files of
// packages, whose atoms and styles would never reach the plugin. So these hooks resolve such files
// themselves, and keep those of packages external, as Vite does with `.vue`.
import { readFile } from 'node:fs/promises'
import { posix } from 'node:path'
import type { Plugin, ResolvedConfig, ResolveFn, Rollup, UserConfig } from 'vite'
import type { Filter } from './filter.js'
import { fileOf, slash } from './ids.js'
import { addon, Flag } from './native.js'
import type { Project } from './project.js'
import { filesOf, importsOf, type Glob } from './scan-imports.js'
import { scriptsOf } from './vue-blocks.js'

const NAME = 'ovs:scan'
const SOURCE = /\.(?:ovs|cssts)$/
const SOURCE_OR_VUE = /\.(?:ovs|cssts|vue)$/
/** Any other specifier may lead to a source, through `resolve.extensions`, an alias or a package's `exports`. */
const NEVER_SOURCE = /\.(?:[cm]?[jt]sx?|vue|html|css|json)$|^[a-z-]{2,}:/

/** The part of esbuild's plugin interface that is used here. Vite 8 does not install esbuild. */
interface EsbuildBuild {
  /** The scanner imports its entries from `stdin`, and the pre-bundler has none. */
  initialOptions: { stdin?: { contents: string } }
  onResolve(options: { filter: RegExp }, callback: (args: { path: string; importer: string }) => unknown): void
  onLoad(options: { filter: RegExp }, callback: (args: { path: string }) => unknown): void
}

/** With no ES syntax in a module, esbuild does not look in it for the names that others import. */
function importing(specifiers: string[]): string {
  return specifiers.map(specifier => `\n;import(${JSON.stringify(specifier)});`).join('')
}

export function scanPlugin(project: Project, sources: Filter, vueFiles: Filter): Plugin {
  let config: ResolvedConfig
  let resolveFile: ResolveFn

  async function resolve(specifier: string, importer: string | undefined) {
    // The scanner prefixes the scripts that it cuts from HTML and `.vue` files.
    const from = importer && slash(importer).replace(/^virtual-module:/, '')
    // The pre-bundler has these hooks too, and a package can have thousands of imports.
    const isInProject = from && !from.includes('/node_modules/')
    if (!SOURCE.test(specifier) && (!isInProject || NEVER_SOURCE.test(specifier))) return
    // The scanner reports a specifier that leads nowhere.
    const id = await resolveFile(specifier, from).catch(() => undefined)
    if (id && SOURCE.test(fileOf(id)) && sources.test(id))
      return { id: fileOf(id), external: id.includes('/node_modules/') }
  }

  /** The scanner expands `import.meta.glob` only in the kinds of file that it knows, and follows no absolute path. */
  async function expand(globs: Glob[], file: string): Promise<string[]> {
    const folder = posix.dirname(slash(file))
    const applyAlias = (pattern: string) => resolveFile(pattern, file, true)
    const found = await Promise.all(globs.map(glob => filesOf(glob, folder, config.root, applyAlias)))
    return found.flat().map(path => `./${posix.relative(folder, path)}`)
  }

  async function onlyImports(code: string, file: string): Promise<string> {
    const { specifiers, globs } = await importsOf(code)
    return importing([...specifiers, ...(await expand(globs, file))])
  }

  async function loadVue(source: string, file: string): Promise<string | undefined> {
    const scripts = await scriptsOf(source)
    if (scripts.length === 0) return
    const imports = scripts.map(({ content }) => {
      const outcome = addon.compile(content, file, Flag.VUE_SCRIPT, project.atoms)
      return outcome.errors ? '' : onlyImports(outcome.code, file)
    })
    return (await Promise.all(imports)).join('')
  }

  /** A file with errors scans as empty. The page's request for it reports them. */
  async function load(file: string): Promise<string | undefined> {
    if (vueFiles.test(file)) return loadVue(await readFile(file, 'utf8'), file)
    if (!sources.test(file)) return
    const { code, errors, classSyntax } = addon.compile(
      await readFile(file, 'utf8'),
      file,
      Flag.OPTIMIZE,
      project.atoms,
    )
    if (errors) return ''
    // The scanner would refuse a parameter's decorator.
    if (classSyntax) return onlyImports(code, file)
    if (!code.includes('import.meta.glob')) return code
    return code + importing(await expand((await importsOf(code)).globs, file))
  }

  /** The sources among `optimizeDeps.entries`, which the scanner passes over. */
  async function sourceEntries(): Promise<string[]> {
    const patterns = [config.optimizeDeps.entries ?? []].flat()
    if (patterns.length === 0) return []
    const { glob } = await import('tinyglobby')
    const files = await glob(patterns, { cwd: config.root, absolute: true, ignore: ['**/node_modules/**'] })
    return files.filter(file => SOURCE.test(file) && sources.test(file))
  }

  const forRolldown: Rollup.Plugin = {
    name: NAME,
    async options(options) {
      const isScan = (options.plugins as Plugin[]).some(({ name }) => name?.startsWith('vite:dep-scan'))
      if (isScan && Array.isArray(options.input))
        return { ...options, input: [...options.input, ...(await sourceEntries())] }
    },
    resolveId: {
      filter: { id: { exclude: NEVER_SOURCE } },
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
    async setup(build: EsbuildBuild) {
      const { stdin } = build.initialOptions
      if (stdin) stdin.contents += importing(await sourceEntries())
      build.onResolve({ filter: stdin ? /./ : SOURCE }, async ({ path, importer }) => {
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
      // Vite 6 gives this hook no context.
      const optimizeDeps =
        'rolldownVersion' in (this?.meta ?? {})
          ? { rolldownOptions: { plugins: [forRolldown] } }
          : { esbuildOptions: { plugins: [forEsbuild] } }
      return { optimizeDeps } as UserConfig
    },
    configResolved(resolved) {
      config = resolved
      resolveFile = resolved.createResolver()
    },
  }
}
