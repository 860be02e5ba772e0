// `virtual:csstsAtom` in a build. Like the style sheet, it is known only after the last file is compiled.
import type { Plugin } from 'vite'
import { ATOMS } from './ids.js'
import type { Project } from './project.js'

const ID = `\0${ATOMS}`
const PLACEHOLDER = '__CSSTS_ATOMS__'

export function atomsBuildPlugin(project: Project): Plugin {
  return {
    name: 'ovs:atoms',
    apply: 'build',
    resolveId: {
      filter: { id: /^virtual:csstsAtom$/ },
      handler: id => (id === ATOMS ? ID : undefined),
    },
    load: {
      filter: { id: /virtual:csstsAtom$/ },
      // A call, so that no bundler copies the placeholder to each use; a pure one, so that it goes when unused.
      handler: id =>
        id === ID
          ? `export const csstsAtom = /* @__PURE__ */ Object(${PLACEHOLDER})\nexport default csstsAtom`
          : undefined,
    },
    renderChunk: {
      order: 'pre',
      handler(code, chunk) {
        if (!chunk.moduleIds.includes(ID)) return
        // On one line, so that the chunk's source map stays true.
        const literal = project.atoms.literal(project.atomSourcesAmong(this.getModuleIds())).replace(/\s*\n\s*/g, ' ')
        return { code: code.replace(PLACEHOLDER, () => literal), map: null }
      },
    },
  }
}
