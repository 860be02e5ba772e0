// Sends the style sheet and the `defineStyle` blocks through `@tsdown/css`, which writes a library's CSS file.
// Without that package, tsdown refuses them with a message that names it.
import type { Plugin, Rollup } from 'vite'
import { fileOf, INLINE_SHEET_ID, INLINE_SHEET_REQUEST, INLINE_STYLE_REQUEST, SHEET, STYLE_REQUEST } from './ids.js'
import type { Project } from './project.js'
import { blockOf, contentAtItsLine, scopeCss } from './style-blocks.js'

/** The first compiles CSS, and the second keeps it for the output. tsdown puts the user's plugins between them. */
const STAGES = ['@tsdown/css', '@tsdown/css:collect']
const SHEET_IN_TSDOWN = 'virtual:cssts/tsdown.css'

type Transform = (this: Rollup.PluginContext, code: string, id: string) => Promise<{ code: string } | undefined>

export function tsdownCssPlugin(project: Project): Plugin {
  let stages: (Transform | undefined)[] | undefined
  const isBlock = (id: string) => stages && STYLE_REQUEST.test(id) && !INLINE_STYLE_REQUEST.test(id)
  return {
    name: 'ovs:tsdown-css',
    // Only Vite reads `apply`.
    apply: () => false,
    buildStart({ plugins }) {
      const found = STAGES.map(name => (plugins as Plugin[]).find(plugin => plugin.name === name))
      stages = found[0] && found.map(plugin => (plugin?.transform as { handler?: Transform } | undefined)?.handler)
    },
    resolveId: {
      // tsdown would look for the text of `?inline` on disk.
      order: 'pre',
      filter: { id: [/^virtual:cssts\.css/, STYLE_REQUEST] },
      handler(id) {
        if (!stages) return
        if (id === SHEET) return SHEET_IN_TSDOWN
        if (INLINE_SHEET_REQUEST.test(id)) return INLINE_SHEET_ID
        if (isBlock(id)) return id
      },
    },
    load: {
      filter: { id: [/^virtual:cssts\/tsdown\.css$/, STYLE_REQUEST] },
      handler(id) {
        // The sheet is known only after the last file is compiled.
        if (id === SHEET_IN_TSDOWN) return { code: '', moduleSideEffects: true }
        const block = isBlock(id) && blockOf(project, id)
        if (block) return { code: contentAtItsLine(block), moduleSideEffects: true }
      },
    },
    transform: {
      filter: { id: STYLE_REQUEST },
      async handler(css, id) {
        const block = isBlock(id) && blockOf(project, id)
        if (block) return { code: await scopeCss(css, block, fileOf(id)), map: { mappings: '' } }
      },
    },
    async renderStart() {
      if (!stages || !this.getModuleInfo(SHEET_IN_TSDOWN)) return
      let css = project.atoms.css(project.atomSourcesAmong(this.getModuleIds()))
      for (const stage of stages) {
        const result = await stage?.call(this, css, SHEET_IN_TSDOWN)
        if (!result)
          return this.error('This version of @tsdown/css gives vite-plugin-ovs no way to add its style sheet.')
        css = result.code
      }
    },
  }
}
