// `virtual:cssts.css` in a Vite build. It loads before the last file is compiled, so it loads as a placeholder,
// and is filled once the module graph is complete.
import type { Plugin, Rollup } from 'vite'
import { INLINE_SHEET_ID, SHEET, SHEET_ID } from './ids.js'
import type { Project } from './project.js'
import { fillSheet } from './sheet-pipeline.js'

const MARK = '--cssts-sheet-not-filled'
/** A rule, because Nuxt notes which style sheets are empty, and leaves out the links to them. */
const PLACEHOLDER = `:root { ${MARK}: 1 }`

const CAUSES = {
  external: `\`${SHEET}\` is external. Make the build's \`external\` option pass over ids that start with \`virtual:\`.`,
  replaced: `An alias or another plugin has replaced \`${SHEET}\`. Make it leave that id alone.`,
  copied: `Another plugin took the text of \`${SHEET}\` before it was filled. Make it leave that id alone.`,
}

export function sheetLost(cause: keyof typeof CAUSES): string {
  return `The rules of \`css { }\` would be missing from this build. ${CAUSES[cause]}`
}

function holdsPlaceholder(file: Rollup.OutputAsset | Rollup.OutputChunk): boolean {
  if (file.type === 'chunk') return file.code.includes(MARK)
  return file.fileName.endsWith('.css') && Buffer.from(file.source).includes(MARK)
}

export function sheetBuildPlugin(project: Project): Plugin {
  return {
    name: 'ovs:sheet',
    apply: 'build',
    resolveId: {
      filter: { id: /virtual:cssts\.css$/ },
      handler: id => (project.inVite && (id === SHEET || id === SHEET_ID) ? SHEET_ID : undefined),
    },
    load: {
      filter: { id: /virtual:cssts\.css$/ },
      handler: id => (project.inVite && id === SHEET_ID ? PLACEHOLDER : undefined),
    },
    async renderStart() {
      if (!project.inVite) return
      const ids = new Set(this.getModuleIds())
      const css = project.atoms.css(project.atomSourcesAmong(ids))
      if (ids.has(SHEET_ID)) return fillSheet(this, css)
      const { consumer, isWorker } = this.environment.config
      if (css.trim() === '' || ids.has(INLINE_SHEET_ID) || consumer === 'server' || isWorker) return
      const isExternal = [...ids].some(id => this.getModuleInfo(id)?.importedIds.includes(SHEET))
      this.error(sheetLost(isExternal ? 'external' : 'replaced'))
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (project.inVite && Object.values(bundle).some(holdsPlaceholder)) this.error(sheetLost('copied'))
      },
    },
  }
}
