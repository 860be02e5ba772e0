// Vite's SSR manifest lists for a module only the CSS of its own chunk. Lazy components share the sheet, so it is
// in another one, and a server would send their HTML without it.
import type { Plugin, Rollup } from 'vite'
import { SHEET_ID } from './ids.js'

/** The chunks that load `target` when they are loaded, and that chunk itself. */
function dependentsOf(target: Rollup.OutputChunk, chunks: Rollup.OutputChunk[]): Set<Rollup.OutputChunk> {
  const dependents = new Set([target])
  for (const { fileName } of dependents)
    for (const chunk of chunks) if (chunk.imports.includes(fileName)) dependents.add(chunk)
  return dependents
}

export function sheetManifestPlugin(): Plugin {
  return {
    name: 'ovs:sheet-manifest',
    apply: 'build',
    generateBundle: {
      // Before Vite removes the chunks that hold only CSS.
      order: 'pre',
      handler(_, bundle) {
        if (!this.environment?.config.build.ssrManifest) return
        const chunks = Object.values(bundle).filter(file => file.type === 'chunk')
        const sheetChunk = chunks.find(chunk => chunk.moduleIds.includes(SHEET_ID))
        if (!sheetChunk) return
        const dependents = dependentsOf(sheetChunk, chunks)
        // Every page links the sheet already, and a second link would move it behind the page's other CSS.
        if (chunks.every(chunk => !chunk.isEntry || dependents.has(chunk))) return

        const sheetFiles = [...sheetChunk.viteMetadata!.importedCss]
        for (const chunk of dependents) {
          if (chunk.isEntry) continue
          const { importedCss } = chunk.viteMetadata!
          const files = [...sheetFiles, ...importedCss]
          importedCss.clear()
          for (const file of files) importedCss.add(file)
        }
      },
    },
  }
}
