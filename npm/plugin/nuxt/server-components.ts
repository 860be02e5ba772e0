// What Nuxt does for a `.vue` file that renders on the server alone: it sends the file's styles along, and leaves
// places for its slots. Each compiled view calls `served` as its setup starts, so this adds to that call.
//
//   import { served as _served } from "vite-plugin-ovs/runtime"
//   import "/app/Stats.server.ovs?ovs&type=style&index=0&lang.css"
//
//   import { served as _served$runtime } from "vite-plugin-ovs/runtime"
//   import _served$style0 from "/app/Stats.server.ovs?inline&used&ovs&type=style&index=0&lang.css"
//   function _served(file) { _served$nuxt({ file, styles: [_served$style0], … }); _served$runtime(file) }
import { fileURLToPath } from 'node:url'
import type { Nuxt } from 'nuxt/kit'
import type { Plugin, Rollup } from 'vite'
import { SHEET, slash } from '../ids.js'
import type { ClientGraph } from './client-graph.js'

const RUNTIME = slash(fileURLToPath(new URL('server-runtime.js', import.meta.url)))
const SERVED_IMPORT = /(?<=^import \{.*\bserved as )[\w$]+/m

/** Requests for the text of the CSS that the module puts on the page. Nuxt knows its own by `used`. */
async function styleRequests(context: Rollup.PluginContext, code: string): Promise<string[]> {
  const { isCSSRequest } = await import('vite')
  return context
    .parse(code)
    .body.flatMap(statement => (statement.type === 'ImportDeclaration' ? String(statement.source.value) : []))
    .filter(source => isCSSRequest(source) && source !== SHEET && !/[?&](?:inline|raw|url)\b/.test(source))
    .map(source => source.replace(/\?|$/, mark => (mark ? '?inline&used&' : '?inline&used')))
}

export function serverComponentsPlugin(client: ClientGraph, nuxt: Nuxt): Plugin {
  /** A `.server` file beside a `.client` one is only the first half of an ordinary component. */
  function isServerComponent(file: string): boolean {
    const components = nuxt.apps.default?.components ?? []
    const hasClientHalf = (name: string) => components.some(it => it.pascalName === name && it.mode === 'client')
    return components.some(
      it => it.filePath === file && (it.island || (it.mode === 'server' && !hasClientHalf(it.pascalName))),
    )
  }

  return {
    name: 'ovs:nuxt-server-components',
    applyToEnvironment: ({ name }) => name === 'ssr',
    transform: {
      filter: { id: /\.ovs$/, code: 'served as ' },
      async handler(code, id) {
        const served = SERVED_IMPORT.exec(code)?.[0]
        // The dev server links the styles of all that it renders.
        const styles = this.environment.mode === 'build' ? await styleRequests(this, code) : []
        const isIsland = isServerComponent(id)
        if (!served || (styles.length === 0 && !isIsland)) return
        const isServerOnly = styles.length > 0 && !(await client.ids)?.has(id)

        const names = styles.map((_, index) => `${served}$style${index}`)
        const details = `{ file, styles: [${names.join(', ')}], isIsland: ${isIsland}, isServerOnly: ${isServerOnly} }`
        const lines = [
          code.replace(SERVED_IMPORT, () => `${served}$runtime`),
          `import { startSetup as ${served}$nuxt } from ${JSON.stringify(RUNTIME)};`,
          ...styles.map((request, index) => `import ${names[index]} from ${JSON.stringify(request)};`),
          `function ${served}(file) { ${served}$nuxt(${details}); ${served}$runtime(file) }`,
        ]
        // None of the user's code has moved.
        return { code: lines.join('\n'), map: null }
      },
    },
  }
}
