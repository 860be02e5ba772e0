// Astro builds static pages, then its server, then the browser's code. It takes the sheets of these builds for the
// same file and keeps the first, which would lack the atoms of a `client:only` component.
import { readdir } from 'node:fs/promises'
import type { Plugin } from 'vite'
import type { Filter } from './filter.js'
import { SHEET, SHEET_ID } from './ids.js'
import type { Project } from './project.js'
import { addToEverySheet, findUndelivered } from './sheet-shared.js'

async function* filesIn(folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
    if (entry.isDirectory()) yield* filesIn(`${folder}/${entry.name}`)
    else if (entry.isFile()) yield `${folder}/${entry.name}`
  }
}

export function sheetAstroPlugin(project: Project, filters: Filter[]): Plugin {
  let inAstro = false
  let scan: Promise<void> | undefined
  /** The modules of the first build that has the sheet. */
  let delivered: ReadonlySet<string> | undefined

  async function addSourceFiles(): Promise<void> {
    const sources: string[] = []
    for await (const file of filesIn(project.root)) if (filters.some(({ test }) => test(file))) sources.push(file)
    await addToEverySheet(project, sources)
  }

  return {
    name: 'ovs:sheet-astro',
    apply: 'build',
    configResolved({ plugins }) {
      inAstro = plugins.some(({ name }) => name.startsWith('astro:'))
    },
    buildStart: () => (inAstro ? (scan ??= addSourceFiles()) : undefined),
    renderStart() {
      if (!inAstro || !this.getModuleInfo(SHEET_ID)) return
      delivered ??= new Set(this.getModuleIds())
      const missed = findUndelivered(project, delivered, this.getModuleIds())
      if (missed) {
        this.error(
          `The atoms of ${missed} would be missing from \`${SHEET}\`: that file is outside the project, and Astro ` +
            "has built the sheet without it. Import it in a page's frontmatter too; in a static page, if there is one.",
        )
      }
    },
  }
}
