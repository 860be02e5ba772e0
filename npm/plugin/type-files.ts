// Keeps components up to date with the files that their types come from.
import type { Alias, Plugin, ViteDevServer } from 'vite'
import { slash } from './ids.js'
import { addon, type Outcome } from './native.js'

/** What Vite's `resolve.alias` makes of a specifier. As in Vite, the first alias that matches wins. */
function applyAliases(aliases: readonly Alias[], root: string, specifier: string): string[] {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string' ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
  )
  if (!alias) return []
  const target = specifier.replace(alias.find, alias.replacement)
  // Vite also takes a leading slash for the project's root.
  return target.startsWith('/') ? [root + target, target] : [target]
}

export class TypeFiles {
  /** For the compiler. Absent under Rollup, which has no aliases of its own. */
  aliases?: (specifier: string) => string[]
  /** Called with each file that a module's types came from. */
  onRead?: (file: string) => void
  /** The files that each module's types came from, by the module's id. */
  readonly #filesOf = new Map<string, string[]>()
  /** The modules with a type that was not found. Any new file may be the one that they lack. */
  readonly #incomplete = new Set<string>()

  /** Notes what a compilation has read, and gives those files. */
  record(id: string, { dependencies, warnings }: Outcome): string[] {
    const files = dependencies?.split('\0').map(slash) ?? []
    for (const file of files) this.onRead?.(file)
    if (files.length > 0) this.#filesOf.set(id, files)
    else this.#filesOf.delete(id)
    if (warnings?.some(({ code }) => code === 'unresolved-type')) this.#incomplete.add(id)
    else this.#incomplete.delete(id)
    return files
  }

  isIncomplete(id: string): boolean {
    return this.#incomplete.has(id)
  }

  /** The ids of the modules that may compile differently after this event. */
  affectedBy(file: string, event: 'create' | 'update' | 'delete'): string[] {
    const users = [...this.#filesOf].filter(([, files]) => files.includes(file)).map(([id]) => id)
    const mayAddType = event === 'create' ? /\.(?:[cm]?ts|tsx|ovs|cssts|vue)$/ : /\.d\.[cm]?ts$/
    return mayAddType.test(file) ? [...new Set([...users, ...this.#incomplete])] : users
  }
}

export function typeFilesPlugin(typeFiles: TypeFiles): Plugin {
  let server: ViteDevServer | undefined
  return {
    name: 'ovs:type-files',
    configResolved({ resolve, root }) {
      typeFiles.aliases = specifier => applyAliases(resolve.alias, root, specifier)
    },
    configureServer(devServer) {
      server = devServer
      // The server watches its root by itself. It watches no packages, and neither does this.
      const outside = new Set<string>()
      typeFiles.onRead = file => {
        if (file.startsWith(`${devServer.config.root}/`) || file.includes('/node_modules/') || outside.has(file)) return
        outside.add(file)
        devServer.watcher.add(file)
      }
    },
    watchChange(file, { event }) {
      if (event !== 'update' || /(?:\.json|\.d\.[cm]?ts)$/.test(file)) addon.forgetTypeLocations()
      // A server without hot updates never calls the hook below.
      for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
        for (const id of typeFiles.affectedBy(slash(file), event)) {
          const module = moduleGraph.getModuleById(id)
          if (module) moduleGraph.invalidateModule(module)
        }
      }
    },
    // After @vitejs/plugin-vue, which replaces the list for a `.vue` file.
    hotUpdate: {
      order: 'post',
      handler({ type, file, modules }) {
        const users = typeFiles
          .affectedBy(file, type)
          .flatMap(id => this.environment.moduleGraph.getModuleById(id) ?? [])
        if (users.length > 0) return [...new Set([...modules, ...users])]
      },
    },
  }
}
