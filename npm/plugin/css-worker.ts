// Keeps CSS out of a worker's bundle. Vite would add code that puts it into the `document`, which a worker lacks.
import type { Plugin } from 'vite'
import { INLINE_STYLE_REQUEST, SHEET, STYLE_REQUEST } from './ids.js'

const EMPTY = '\0virtual:ovs/empty.js'

/** A CSS module and an inline block are imported for their values. */
function onlyAddsRules(id: string): boolean {
  const block = STYLE_REQUEST.exec(id)
  return block ? !block[2] && !INLINE_STYLE_REQUEST.test(id) : id === SHEET
}

export function workerCssPlugin(): Plugin {
  return {
    name: 'ovs:worker-css',
    enforce: 'pre',
    apply: 'build',
    resolveId: {
      filter: { id: [/^virtual:cssts\.css$/, STYLE_REQUEST] },
      handler(id) {
        if (this.environment?.config.isWorker && onlyAddsRules(id)) return EMPTY
      },
    },
    load: {
      filter: { id: /virtual:ovs\/empty\.js$/ },
      handler: id => (id === EMPTY ? 'export {}' : undefined),
    },
  }
}
