// The two virtual modules in the dev server.
//
// The set of atoms grows while a page loads, and a browser runs a URL once. So a file's import
// resolves to an edition: a module that holds a snapshot of the set, taken after that file was
// compiled. An edition runs before its importer does, and the newest one that ran is what the page
// shows. Hot-updating one shared module would paint too early, and would make Vite give every
// importer a new URL, and so a second copy of its state.
import { posix } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { DevEnvironment, Plugin } from 'vite'
import { ATOMS, SHEET, SHEET_ID } from './ids.js'
import type { Project } from './project.js'
import { clientCode, EVENT } from './sheet-client.js'

const CLIENT_ID = '\0virtual:cssts/client.js'
const EDITION = '\0virtual:cssts/edition-'
/** How long the set must rest before a snapshot. It only keeps editions few; any value is correct. */
const QUIET_MS = 20

/** Vitest has a client environment too, which Node runs. */
function inBrowser({ config }: DevEnvironment): boolean {
  return config.consumer === 'client' && !config.dev.moduleRunnerTransform
}

export function sheetDevPlugin(project: Project): Plugin {
  let edition = 0
  /** The version of the set at the latest snapshot, until a change starts a new edition. */
  let snapshotAt: number | undefined
  let atomsImported = false

  function currentEdition(): string {
    if (snapshotAt !== undefined && snapshotAt !== project.version) {
      edition++
      snapshotAt = undefined
    }
    return `${EDITION}${edition}.js`
  }

  async function quiet(): Promise<void> {
    let version
    do {
      version = project.version
      await sleep(QUIET_MS)
    } while (version !== project.version)
  }

  async function sheetFor(environment: DevEnvironment): Promise<string | undefined> {
    if (!inBrowser(environment)) return environment.config.consumer === 'client' ? project.atoms.css() : undefined
    const url = `${SHEET_ID}?direct`
    // Vite would add the module after loading it, and a change in between could not invalidate it.
    await environment.moduleGraph.ensureEntryFromUrl(url)
    return (await environment.transformRequest(url))?.code
  }

  async function loadEdition(environment: DevEnvironment): Promise<string> {
    if (inBrowser(environment)) await quiet()
    // An older edition may load late, and must not hide a change from the current one.
    currentEdition()
    const version = (snapshotAt = project.version)
    const atoms = atomsImported ? project.atoms.literal() : '{}'
    return [
      // Frameworks look for CSS in the server's module graph, to put it in the first HTML.
      environment.config.consumer === 'server' ? `import ${JSON.stringify(SHEET_ID)}` : '',
      `import { csstsAtom, show } from ${JSON.stringify(CLIENT_ID)}`,
      `show(${version}, ${JSON.stringify(await sheetFor(environment))}, ${atoms})`,
      'export { csstsAtom, csstsAtom as default }',
    ].join('\n')
  }

  const stops: (() => void)[] = []

  return {
    name: 'ovs:sheet-dev',
    apply: 'serve',
    configureServer({ environments, config }) {
      const { client } = environments
      const url = () => posix.join(config.base, '@id', currentEdition().replace('\0', '__x00__'))
      let timer: NodeJS.Timeout | undefined
      function announce(): void {
        for (const { moduleGraph } of Object.values(environments)) {
          // The forms with a query hold the text. The bare one is empty, and every file imports it.
          for (const module of moduleGraph.getModulesByFile(SHEET_ID) ?? [])
            if (module.id !== SHEET_ID) moduleGraph.invalidateModule(module)
        }
        // No import brings the edition after a file is deleted, or loses its last atom.
        clearTimeout(timer)
        timer = setTimeout(() => client.hot.send(EVENT, { version: project.version, url: url() }), QUIET_MS).unref()
      }
      project.onChange.add(announce)
      stops.push(() => {
        project.onChange.delete(announce)
        clearTimeout(timer)
      })
      client.hot.on(EVENT, (_, page) => page.send(EVENT, { version: project.version, url: url() }))
    },
    closeBundle() {
      // On a restart the new server starts before the old one closes.
      if (this.environment?.name === 'client') stops.shift()?.()
    },
    resolveId: {
      filter: { id: /virtual:cssts/ },
      handler(id) {
        if (!project.inVite) return
        if (id === ATOMS && !atomsImported) {
          atomsImported = true
          project.changed()
        }
        if (id === SHEET || id === ATOMS) return currentEdition()
        if (id.startsWith(`${SHEET}?`)) return `\0${id}`
        if (id.startsWith(SHEET_ID) || id.startsWith(EDITION) || id === CLIENT_ID) return id
      },
    },
    load: {
      filter: { id: /virtual:cssts/ },
      handler(id) {
        if (this.environment?.mode !== 'dev') return
        if (id === CLIENT_ID) return clientCode(this.environment, inBrowser(this.environment))
        // Given no map, Vite would make one of the whole sheet.
        if (id.startsWith(EDITION)) return loadEdition(this.environment).then(code => ({ code, map: { mappings: '' } }))
        if (id.startsWith(SHEET_ID)) return id === SHEET_ID ? '' : project.atoms.css()
      },
    },
  }
}
