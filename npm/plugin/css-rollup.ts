// Plain Rollup knows no CSS, so the style sheet and the `defineStyle` blocks become one asset.
import type { Plugin } from 'vite'
import { executionOrder } from './execution-order.js'
import { fileOf, SHEET, SHEET_ID, STYLE_REQUEST } from './ids.js'
import type { Project } from './project.js'
import { sheetLost } from './sheet-build.js'
import { blockOf, contentAtItsLine, scopeCss } from './style-blocks.js'

const withoutNul = (virtualId: string) => virtualId.slice(1)

export function rollupCssPlugin(project: Project): Plugin {
  const isCss = (id: string) => id === SHEET_ID || (id.startsWith('\0') && STYLE_REQUEST.test(id))
  return {
    name: 'ovs:css-asset',
    // Only Vite reads `apply`.
    apply: () => false,
    resolveId: {
      filter: { id: [/^virtual:cssts\.css$/, STYLE_REQUEST] },
      // The NUL keeps other CSS plugins away from modules that are empty JavaScript.
      handler: id => (id === SHEET || STYLE_REQUEST.test(id) ? `\0${id}` : undefined),
    },
    load: {
      filter: { id: [/virtual:cssts\.css$/, STYLE_REQUEST] },
      handler(id) {
        if (!isCss(id)) return
        const block = blockOf(project, withoutNul(id))
        if (block && (block.module || block.lang !== 'css')) {
          const file = fileOf(withoutNul(id))
          const what = block.module ? 'A CSS module' : `defineStyle.${block.lang}`
          this.error({
            message: `${what} needs Vite's CSS pipeline. Under Rollup alone, defineStyle takes plain CSS and is not assigned to a variable.`,
            id: file,
            loc: { file, line: block.line, column: block.column },
          })
        }
        return { code: 'export {}', moduleType: 'js' }
      },
    },
    async renderStart() {
      const order = executionOrder(this)
      if (order.includes(SHEET)) this.error(sheetLost('external'))
      const parts = await Promise.all(
        order.filter(isCss).map(id => {
          const block = blockOf(project, withoutNul(id))
          return block
            ? scopeCss(contentAtItsLine(block), block, fileOf(withoutNul(id)))
            : project.atoms.css(project.atomSourcesAmong(order))
        }),
      )
      const source = parts.filter(Boolean).join('\n')
      if (source) this.emitFile({ type: 'asset', name: 'style.css', source })
    },
  }
}
