// `virtual:cssts.css?inline` in a build: the sheet as a string, which is known only after the last file is compiled.
import type { Plugin } from 'vite'
import { INLINE_SHEET_ID, INLINE_SHEET_REQUEST } from './ids.js'
import type { Project } from './project.js'
import { inlineLiteral } from './sheet-pipeline.js'

const PLACEHOLDER = '__CSSTS_SHEET__'

export function sheetInlinePlugin(project: Project): Plugin {
  return {
    name: 'ovs:sheet-inline',
    apply: 'build',
    resolveId: {
      filter: { id: INLINE_SHEET_REQUEST },
      handler: id => (INLINE_SHEET_REQUEST.test(id) ? INLINE_SHEET_ID : undefined),
    },
    load: {
      filter: { id: /virtual:cssts\/inline\.js$/ },
      // A call, so that no bundler copies the placeholder to each use; a pure one, so that it goes when unused.
      handler: id => (id === INLINE_SHEET_ID ? `export default /* @__PURE__ */ String(${PLACEHOLDER})` : undefined),
    },
    renderChunk: {
      // Before Vite's own hook, which writes the addresses of assets into the text.
      order: 'pre',
      async handler(code, chunk) {
        if (!chunk.moduleIds.includes(INLINE_SHEET_ID)) return
        const css = project.atoms.css(project.atomSourcesAmong(this.getModuleIds()))
        const literal = project.inVite ? await inlineLiteral(this, css) : JSON.stringify(css)
        return { code: code.replace(PLACEHOLDER, () => literal), map: null }
      },
    },
  }
}
