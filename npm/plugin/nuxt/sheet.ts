// One style sheet for a whole Nuxt build, which every page links. It is that of the browser's build, which does not
// import server components, so it takes the atoms of all the app's files.
import { getLayerDirectories, type Nuxt, resolveFiles } from 'nuxt/kit'
import type { Plugin } from 'vite'
import { SHEET } from '../ids.js'
import type { Project } from '../project.js'
import { addToEverySheet, findUndelivered } from '../sheet-shared.js'
import type { ClientGraph } from './client-graph.js'
import { SOURCE_ID } from './transforms.js'

/** What Nuxt gets when it asks for the sheet's text, so that it neither writes it into each page nor drops its link. */
const LINKED_ID = '\0virtual:cssts/linked.js'

async function sourceFiles(nuxt: Nuxt): Promise<Set<string>> {
  const folders = getLayerDirectories(nuxt).flatMap(({ app, shared }) => [app, shared])
  const found = await Promise.all(
    folders.map(folder => resolveFiles(folder, '**/*.{ovs,cssts,vue}', { ignore: ['**/node_modules/**'] })),
  )
  // A module may register these from anywhere.
  const onServer = (nuxt.apps.default?.components ?? []).filter(({ mode, island }) => island || mode === 'server')
  return new Set([...found.flat(), ...onServer.map(({ filePath }) => filePath).filter(file => SOURCE_ID.test(file))])
}

export function oneSheetPlugin(project: Project, client: ClientGraph, nuxt: Nuxt): Plugin {
  return {
    name: 'ovs:nuxt-sheet',
    apply: 'build',
    async buildStart() {
      if (this.environment.name === 'client') await addToEverySheet(project, await sourceFiles(nuxt))
    },
    resolveId: {
      // Nuxt's own requests for the text have `used` in them.
      filter: { id: /virtual:cssts(?:\.css|\/linked\.js)(?:\?inline&used)?$/ },
      handler(id) {
        if (this.environment.config.consumer === 'server' || id.endsWith('&used')) return LINKED_ID
      },
    },
    load: {
      filter: { id: /virtual:cssts\/linked\.js$/ },
      handler: () => `export default ''`,
    },
    async renderStart() {
      const clientIds = this.environment.name === 'ssr' && (await client.ids)
      const missed = clientIds && findUndelivered(project, clientIds, this.getModuleIds())
      if (!missed) return
      this.error(
        `The atoms of ${missed} would be missing from \`${SHEET}\`: only the server imports that file, and it is ` +
          "outside the app's folders. Import it in a file that the browser loads too, such as a plugin.",
      )
    },
  }
}
