// Finds out which addresses in `src` and its like name a file of the project.
import { statSync } from 'node:fs'
import { posix } from 'node:path'
import type { Alias, DevEnvironment, EnvironmentModuleNode, Plugin, Rollup, ViteDevServer } from 'vite'
import { fileOf } from './ids.js'
import type { Asset } from './native.js'

/** A `#` at the start belongs to the path: it is an import from package.json. */
const ADDRESS = /^(?<path>#?[^?#]*)(?:\?(?<query>[^#]*))?(?<fragment>.*)$/s

function parse(address: string) {
  const { path, query = '', fragment } = ADDRESS.exec(address.trim())!.groups!
  try {
    return { path: decodeURIComponent(path), query, fragment }
  } catch {
    return { path, query, fragment }
  }
}

function hasAlias(aliases: readonly Alias[], path: string): boolean {
  return aliases.some(({ find }) => (typeof find === 'string' ? path.startsWith(`${find}/`) : path.search(find) >= 0))
}

/** Vite would also find `logo.png.ts`, and an alias gives a path whether or not a file is there. */
async function namesFile(context: Rollup.PluginContext, path: string, importer: string): Promise<boolean> {
  try {
    const resolved = await context.resolve(path, importer)
    const file = fileOf(resolved?.id ?? '')
    return posix.extname(file) === posix.extname(path) && statSync(file).isFile()
  } catch {
    return false
  }
}

async function findAsset(context: Rollup.PluginContext, address: string, importer: string): Promise<Asset[]> {
  const { path, query, fragment } = parse(address)
  const { assetsInclude, build, resolve } = context.environment.config
  if (!posix.extname(path)) return []
  if (path.startsWith('/') && !hasAlias(resolve.alias, path)) return []
  // As in a template, `~` may mark the start of an import.
  for (const specifier of new Set([path, path.replace(/^~\/?/, '')])) {
    if (!(await namesFile(context, specifier, importer))) continue
    const parameters = query ? [query] : []
    // This gives an address for any kind of file, whatever other plugins make of its plain import.
    if (!query || !assetsInclude(path)) parameters.push('url')
    // Browsers take no `data:` address in `<use>`. But a library cannot know where its files will be served.
    if (fragment && !build.lib) parameters.push('no-inline')
    return [{ address, specifier: `${specifier}?${parameters.join('&')}`, fragment }]
  }
  return []
}

export class Assets {
  /** The names of the files that each module's addresses end in, by the module's id. */
  readonly #names = new Map<string, string[]>()

  /** Those of a module's addresses that name a file. */
  async find(context: Rollup.PluginContext, addresses: string[], id: string): Promise<Asset[]> {
    this.#names.set(
      id,
      addresses.map(address => posix.basename(parse(address).path)),
    )
    return (await Promise.all(addresses.map(address => findAsset(context, address, id)))).flat()
  }

  /** The modules that may compile differently once this file comes or goes. */
  usersOf(file: string, { moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
    const name = posix.basename(fileOf(file))
    return [...this.#names].flatMap(([id, names]) => (names.includes(name) && moduleGraph.getModuleById(id)) || [])
  }
}

export function assetsPlugin(assets: Assets): Plugin {
  let server: ViteDevServer | undefined
  return {
    name: 'ovs:assets',
    apply: 'serve',
    configureServer(devServer) {
      server = devServer
    },
    // A server without hot updates never calls the next hook.
    watchChange(file, { event }) {
      if (event === 'update') return
      for (const environment of Object.values(server?.environments ?? {})) {
        for (const module of assets.usersOf(file, environment)) environment.moduleGraph.invalidateModule(module)
      }
    },
    hotUpdate({ type, file, modules }) {
      const users = type === 'update' ? [] : assets.usersOf(file, this.environment)
      if (users.length > 0) return [...modules, ...users]
    },
  }
}
