// Outside Vite nothing knows `?inline`, by which a custom element asks for the text of a `defineStyle` block.
import type { Plugin } from 'vite'
import { fileOf, INLINE_STYLE_REQUEST } from './ids.js'
import type { Project } from './project.js'
import { blockOf, contentAtItsLine, scopeCss } from './style-blocks.js'

const INLINE_PREFIX = '\0ovs-inline:'

/** With its query escaped, no other plugin takes it for CSS. */
function inlineId(request: string): string {
  return `${INLINE_PREFIX}${encodeURIComponent(request)}.js`
}

export function inlineStylesPlugin(project: Project): Plugin {
  return {
    name: 'ovs:inline-styles',
    // Only Vite reads `apply`.
    apply: () => false,
    resolveId: {
      filter: { id: INLINE_STYLE_REQUEST },
      handler: id => (INLINE_STYLE_REQUEST.test(id) ? inlineId(id) : undefined),
    },
    load: {
      filter: { id: /ovs-inline:/ },
      async handler(id) {
        if (!id.startsWith(INLINE_PREFIX)) return
        const request = decodeURIComponent(id.slice(INLINE_PREFIX.length))
        const [block, file] = [blockOf(project, request)!, fileOf(request)]
        if (block.module || block.lang !== 'css') {
          const message =
            'Outside Vite, the defineStyle of a custom element takes plain CSS and is not assigned to a variable.'
          this.error({ message, id: file, loc: { file, line: block.line, column: block.column } })
        }
        const css = await scopeCss(contentAtItsLine(block), block, file)
        return { code: `export default ${JSON.stringify(css.trim())}`, moduleType: 'js' }
      },
    },
  }
}
