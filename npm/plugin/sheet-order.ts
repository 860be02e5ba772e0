// Keeps the sheet at the place of its first import, in a build with several HTML pages.
//
// The pages share the sheet, and Vite links shared CSS before or after all of a page's own, whatever the order of
// the imports. So the CSS that a page imports before the sheet gets chunks of its own, and the links are sorted.
//
//   import './reset.css'         <link href="before.css">
//   import App from './App.ovs'  <link href="shared.css">    with the sheet
//   import './theme.css'         <link href="page.css">
import type { Plugin, Rollup } from 'vite'
import { entriesOf, runsWith } from './execution-order.js'
import { relativeTo, SHEET_ID } from './ids.js'

const STYLE_LINK = /<link rel="stylesheet"[^>]* href="([^"]+)"[^>]*>/g
/** Imports with these give a string, and put nothing on the page. */
const NOT_ON_PAGE = /[?&](?:inline|inline-css|raw|url|transform-only)(?:&|$)/

interface Plan {
  /** The CSS modules of each page that has the sheet, in the order of their imports. */
  pages: Map<string, string[]>
  /** The chunk for each module that comes before the sheet on some page. */
  chunkNames: Map<string, string>
  /** The file that each CSS module has gone into. */
  files: Map<string, string>
}

async function makePlan(context: Rollup.PluginContext): Promise<Plan | undefined> {
  const { isCSSRequest } = await import('vite')
  const isStyle = (id: string) => isCSSRequest(id) && !NOT_ON_PAGE.test(id)
  const stylesOf = (root: string) => runsWith(context, root).filter(isStyle)

  const entries = entriesOf(context).map(entry => [entry, stylesOf(entry)] as const)
  const pages = new Map(entries.filter(([, styles]) => styles.includes(SHEET_ID)))
  if (pages.size === 0) return
  const before = [...pages.values()].map(styles => styles.slice(0, styles.indexOf(SHEET_ID)))

  // Two modules may share a chunk if the same pages and lazy imports load them, on the same side of the sheet.
  const lazy = [...context.getModuleIds()].filter(id => context.getModuleInfo(id)?.dynamicImporters.length).sort()
  const lists = [...entries.map(([, styles]) => styles), ...lazy.map(stylesOf), ...before].map(list => new Set(list))
  const namesByUse = new Map<string, string>()
  const chunkNames = new Map<string, string>()
  for (const id of before.flat()) {
    const use = lists.map(list => Number(list.has(id))).join('')
    if (!namesByUse.has(use)) namesByUse.set(use, `before-atoms-${namesByUse.size}`)
    chunkNames.set(id, namesByUse.get(use)!)
  }
  return { pages, chunkNames, files: new Map() }
}

/** Adds `chunkOf` to the user's own rules for chunks, in the form that those have. */
function withChunks(output: Rollup.OutputOptions, chunkOf: (id: string) => string | undefined): Rollup.OutputOptions {
  const { manualChunks } = output
  for (const option of ['codeSplitting', 'advancedChunks'] as const) {
    const rules = output[option]
    if (typeof rules !== 'object') continue
    const group = { name: (id: string) => chunkOf(id) ?? null, minSize: 0, minShareCount: 1 }
    return { ...output, [option]: { ...rules, groups: [...(rules.groups ?? []), group] } }
  }
  // Rollup's object form cannot be added to.
  if (typeof manualChunks === 'object' || output.preserveModules) return output
  return { ...output, manualChunks: (id, meta) => manualChunks?.(id, meta) ?? chunkOf(id) }
}

/** Sorts the links to these files into their order. Links to any other address stay where they are. */
function sortLinks(html: string, files: string[]): string {
  const rank = (href: string) => files.findIndex(file => `/${href}`.endsWith(`/${encodeURI(file)}`))
  const sorted = [...html.matchAll(STYLE_LINK)]
    .filter(([, href]) => rank(href) >= 0)
    .sort(([, a], [, b]) => rank(a) - rank(b))
  return html.replace(STYLE_LINK, (tag, href) => (rank(href) < 0 ? tag : sorted.shift()![0]))
}

export function sheetOrderPlugin(): Plugin {
  return {
    name: 'ovs:sheet-order',
    apply: 'build',
    // A plugin for each build, as it has state.
    applyToEnvironment: ({ config }) => config.consumer === 'client' && config.build.cssCodeSplit && orderPlugin(),
  }
}

function orderPlugin(): Plugin {
  let hasSeveralPages = false
  let plan: Plan | undefined
  return {
    name: 'ovs:sheet-order',
    options({ input = [] }) {
      const entries = typeof input === 'string' ? [input] : Object.values(input)
      hasSeveralPages = entries.length > 1 && entries.some(entry => entry.endsWith('.html'))
    },
    async buildEnd(error) {
      plan = hasSeveralPages && !error ? await makePlan(this) : undefined
    },
    outputOptions: output => (hasSeveralPages ? withChunks(output, id => plan?.chunkNames.get(id)) : undefined),
    renderChunk: {
      order: 'post',
      handler(_, { moduleIds, viteMetadata }) {
        const [file] = viteMetadata?.importedCss ?? []
        if (file) for (const id of moduleIds) plan?.files.set(id, file)
      },
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (!plan) return
        const { pages, files } = plan
        for (const [page, styles] of pages) {
          const html = bundle[relativeTo(this.environment.config.root, page)]
          if (html?.type !== 'asset' || typeof html.source !== 'string') continue
          html.source = sortLinks(html.source, [...new Set(styles.flatMap(id => files.get(id) ?? []))])
        }
      },
    },
  }
}
