// `vite-plugin-ovs/router`: vue-router's plugin for file routes, taught to read `definePage()` in an `.ovs` page.
//
// The router reads each page from disk, and knows only `.vue` files and scripts. So this hands it the call as a script:
// while it builds its tree, for `name`, `path` and their like, and as a module, for what has to run.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { Plugin } from 'vite'
import type * as api from '../../types/router.js'
import { checkType } from './check.js'
import { MACRO, routeScript, withoutMacro } from './define-page.js'
import { fileOf, slash, STYLE_REQUEST } from './ids.js'
import { addon } from './native.js'
import type { Project } from './project.js'

interface PageInfo {
  meta?: object
  runtimeMetaKeys?: string[]
  hasRemainingProperties?: boolean
}

/** What `extendRoute` gets. `node` is private: the public setters have no way to say that a page has code to import. */
interface Route {
  components: Map<string, string>
  node: {
    setCustomRouteBlock(file: string, overrides: object): void
    setDefinePageMeta(file: string, meta: object | undefined): void
    setDefinePageImport(file: string, isNeeded: boolean, runtimeMetaKeys?: string[]): void
  }
}

interface Options {
  extensions?: string[]
  extendRoute?(route: Route): unknown
}

/** The part of `vue-router/unplugin` that is used here. */
interface Unplugin {
  default: { vite(options: Options): Plugin | Plugin[] }
  extractDefinePageInfo(code: string, filename: string): PageInfo | undefined
}

const NODE_METHODS = ['setCustomRouteBlock', 'setDefinePageMeta', 'setDefinePageImport'] as const
const UNKNOWN_ROUTER = 'vite-plugin-ovs/router needs vue-router 5.7, or a later version that reads pages the same way.'

/** The router asks for `Page.ovs?definePage&lang.ovs`, and takes the language from the name before the query. */
const PAGE_REQUEST = /\.ovs(?:\.js)?\?(?:.*&)?definePage\b.*/
const SCRIPT_SUFFIX = '.ovs.js?definePage&lang.js'

function loadRouter(): Unplugin {
  let router: Partial<Unplugin>
  try {
    router = createRequire(import.meta.url)('vue-router/unplugin')
  } catch (cause) {
    throw new Error(UNKNOWN_ROUTER, { cause })
  }
  if (!router.extractDefinePageInfo) throw new Error(UNKNOWN_ROUTER)
  return router as Unplugin
}

export default function router(userOptions: api.RouterOptions = {}): Plugin[] {
  checkType(userOptions, 'object', 'The options of the router')
  const options = userOptions as Options
  const { default: unplugin, extractDefinePageInfo } = loadRouter()
  const pages = new Set<string>()
  let project: Project

  /** A page with errors has no route of its own. The request for the page reports them. */
  async function scriptOf(file: string): Promise<string> {
    const source = await readFile(file, 'utf8')
    if (!source.includes(MACRO)) return ''
    const outcome = addon.compile(source, file, 0, project.atoms)
    return outcome.errors ? '' : routeScript(outcome.code)
  }

  async function readPage({ node }: Route, file: string): Promise<void> {
    if (!NODE_METHODS.every(name => typeof node?.[name] === 'function')) throw new Error(UNKNOWN_ROUTER)
    pages.add(slash(file))
    const info = extractDefinePageInfo(await scriptOf(file), `${file}.js`) ?? {}
    const { meta, runtimeMetaKeys, hasRemainingProperties = false, ...overrides } = info
    node.setCustomRouteBlock(file, overrides)
    node.setDefinePageMeta(file, meta)
    node.setDefinePageImport(file, hasRemainingProperties, runtimeMetaKeys)
  }

  const definePage: Plugin = {
    name: 'ovs:define-page',
    enforce: 'pre',
    configResolved({ plugins }) {
      project = plugins.find(({ name }) => name === 'ovs:config')?.api?.project
      if (!project) throw new Error('vite-plugin-ovs/router needs ovs() in `plugins` too.')
    },
    resolveId: {
      filter: { id: PAGE_REQUEST },
      async handler(id, importer) {
        const page = await this.resolve(id.replace(PAGE_REQUEST, '.ovs'), importer)
        return page?.id.replace(/\.ovs$/, SCRIPT_SUFFIX)
      },
    },
    load: {
      filter: { id: PAGE_REQUEST },
      handler(id) {
        const file = id.replace(PAGE_REQUEST, '.ovs')
        this.addWatchFile(file)
        return scriptOf(file)
      },
    },
  }

  const removeMacro: Plugin = {
    name: 'ovs:remove-define-page',
    // After the compiler.
    enforce: 'post',
    transform: {
      filter: { id: { include: /\.ovs(?:\?|$)/, exclude: STYLE_REQUEST }, code: MACRO },
      async handler(code, id) {
        if (pages.has(fileOf(id))) return { code: await withoutMacro(code), map: null }
      },
    },
  }

  const routes = unplugin.vite({
    ...options,
    extensions: options.extensions ?? ['.vue', '.ovs'],
    async extendRoute(route) {
      for (const file of route.components.values()) if (file.endsWith('.ovs')) await readPage(route, file)
      await options.extendRoute?.(route)
    },
  })
  return [definePage, ...[routes].flat(), removeMacro]
}
