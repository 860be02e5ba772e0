// The style sheet as a `.ce.ovs` file imports it: as text, which the runtime puts into each shadow root.
import type { Plugin } from 'vite'
import { SHEET } from './ids.js'

const NAME = 'virtual:ovs/shadow-sheet'
const ID = `\0${NAME}`

const FINISHED = `export { default } from '${SHEET}?inline'`

// The dev server's sheet grows with each file that loads. The page's own copy is always up to date, so this follows it.
const GROWING = `import { shallowRef } from 'vue'
import '${SHEET}'
const sheet = shallowRef('')
const style = globalThis.document?.querySelector('style[data-vite-dev-id$="${SHEET}"]')
if (style) {
  sheet.value = style.textContent
  new MutationObserver(() => (sheet.value = style.textContent)).observe(style, { childList: true })
}
export default sheet`

export function shadowSheetPlugin(): Plugin {
  return {
    name: 'ovs:shadow-sheet',
    resolveId: {
      filter: { id: /^virtual:ovs\/shadow-sheet$/ },
      handler: id => (id === NAME ? ID : undefined),
    },
    load: {
      filter: { id: /virtual:ovs\/shadow-sheet$/ },
      handler(id) {
        if (id !== ID) return
        // A server has no shadow root to put it in.
        if (this.environment?.config.consumer === 'server') return `export default ''`
        return this.environment?.config.command === 'serve' ? GROWING : FINISHED
      },
    },
  }
}
