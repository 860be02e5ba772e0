// The two virtual modules in the dev server.
//
// The set of atoms grows while a page loads, and a browser runs a URL once. So a file's import
// resolves to a snapshot: a module that holds a copy of the set, taken after that file was
// compiled. A snapshot runs before its importer does, and the newest one that ran is what the page
// shows. Hot-updating one shared module would paint too early, and would make Vite give every
// importer a new URL, and so a second copy of its state.
// The server keeps no outdated snapshot: asked for an old URL again, it gives the set as it is now.
import { posix } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { DevEnvironment, Plugin } from 'vite'
import { isBundledDev } from './environments.js'
import { ATOMS, INLINE_SHEET_ID, INLINE_SHEET_REQUEST, SHEET, SHEET_ID } from './ids.js'
import type { Project } from './project.js'
import { clientCode, SNAPSHOT_EVENT } from './sheet-client.js'

const CLIENT_ID = '\0virtual:cssts/client.js'
const SNAPSHOT_PREFIX = '\0virtual:cssts/snapshot-'
const snapshotId = (number: number) => `${SNAPSHOT_PREFIX}${number}.js`
/** How long the set must rest before a snapshot. It only keeps them few; any value is correct. */
const DEBOUNCE_MS = 20

/** Vitest has a client environment too, which Node runs. */
function inBrowser({ config }: DevEnvironment): boolean {
  return config.consumer === 'client' && !config.dev.moduleRunnerTransform
}

/** Whether a module can be asked for by its URL. In a bundle, a snapshot arrives only with a file that imports it. */
function servesUrls(environment: DevEnvironment): boolean {
  return inBrowser(environment) && !isBundledDev(environment)
}

/** Unlike Vite's `invalidateModule`, this leaves the importers alone, which a server would otherwise run again. */
function dropCode({ moduleGraph }: DevEnvironment, id: string): void {
  const module = moduleGraph.getModuleById(id)
  if (module?.transformResult) moduleGraph.updateModuleTransformResult(module, null)
}

export function sheetDevPlugin(project: Project): Plugin {
  let snapshotNumber = 0
  /** The version of the set at the latest snapshot, until a change calls for a new one. */
  let versionAtSnapshot: number | undefined
  let atomsImported = false

  function advanceIfChanged(): void {
    if (versionAtSnapshot !== undefined && versionAtSnapshot !== project.version) {
      snapshotNumber++
      versionAtSnapshot = undefined
    }
  }

  function currentSnapshotId(): string {
    advanceIfChanged()
    return snapshotId(snapshotNumber)
  }

  function dropOutdated(environment: DevEnvironment): void {
    const { moduleGraph } = environment
    for (let number = 0; number <= snapshotNumber; number++) dropCode(environment, snapshotId(number))
    // On a server every snapshot imports the bare id, and none imports the forms with a query.
    dropCode(environment, SHEET_ID)
    for (const module of moduleGraph.getModulesByFile(SHEET_ID) ?? [])
      if (module.id !== SHEET_ID) moduleGraph.invalidateModule(module)
  }

  async function atomsSettled(): Promise<void> {
    let version
    do {
      version = project.version
      await sleep(DEBOUNCE_MS)
    } while (version !== project.version)
  }

  async function sheetFor(environment: DevEnvironment): Promise<string | undefined> {
    if (!servesUrls(environment)) return environment.config.consumer === 'client' ? project.atoms.css() : undefined
    const url = `${SHEET_ID}?direct`
    // Vite would add the module after loading it, and a change in between could not invalidate it.
    await environment.moduleGraph.ensureEntryFromUrl(url)
    const result = await environment.transformRequest(url)
    if (!result) throw new Error(`Vite did not load \`${SHEET}\`, so the page would have no atoms.`)
    return result.code
  }

  async function loadSnapshot(environment: DevEnvironment): Promise<string> {
    if (inBrowser(environment)) await atomsSettled()
    // An older snapshot may load late, and must not hide a change from the current one.
    advanceIfChanged()
    const { version } = project
    versionAtSnapshot = version
    const atoms = atomsImported ? project.atoms.literal() : '{}'
    return [
      // Frameworks look for CSS in the server's module graph, to put it in the first HTML.
      environment.config.consumer === 'server' ? `import ${JSON.stringify(SHEET_ID)}` : '',
      `import { csstsAtom, show } from ${JSON.stringify(CLIENT_ID)}`,
      `show(${version}, ${JSON.stringify(await sheetFor(environment))}, ${atoms})`,
      'export { csstsAtom, csstsAtom as default }',
    ].join('\n')
  }

  const cleanups: (() => void)[] = []

  return {
    name: 'ovs:sheet-dev',
    apply: 'serve',
    configureServer({ environments, config }) {
      const { client } = environments
      const latestSnapshot = () => ({
        version: project.version,
        // How Vite spells a virtual module in a URL.
        url: posix.join(config.base, '@id', currentSnapshotId().replace('\0', '__x00__')),
      })
      let timer: NodeJS.Timeout | undefined
      function announce(): void {
        Object.values(environments).forEach(dropOutdated)
        // No import brings the snapshot after a file is deleted, or loses its last atom.
        clearTimeout(timer)
        timer = setTimeout(() => client.hot.send(SNAPSHOT_EVENT, latestSnapshot()), DEBOUNCE_MS).unref()
      }
      project.onChange.add(announce)
      cleanups.push(() => {
        project.onChange.delete(announce)
        clearTimeout(timer)
      })
      client.hot.on(SNAPSHOT_EVENT, (_, page) => page.send(SNAPSHOT_EVENT, latestSnapshot()))
    },
    closeBundle() {
      // On a restart the new server starts before the old one closes.
      if (this.environment?.name === 'client') cleanups.shift()?.()
    },
    resolveId: {
      filter: { id: /virtual:cssts/ },
      handler(id) {
        if (!project.inVite) return
        if (id === ATOMS && !atomsImported) {
          atomsImported = true
          project.notifyChange()
        }
        if (id === SHEET || id === ATOMS) return currentSnapshotId()
        if (this.environment?.mode === 'dev' && inBrowser(this.environment)) {
          // Astro gives a page a script for each style sheet that it has found on the server.
          if (id === SHEET_ID) return currentSnapshotId()
          if (INLINE_SHEET_REQUEST.test(id) || id === INLINE_SHEET_ID) return INLINE_SHEET_ID
        }
        if (id.startsWith(`${SHEET}?`)) return `\0${id}`
        if (id.startsWith(SHEET_ID) || id.startsWith(SNAPSHOT_PREFIX) || id === CLIENT_ID) return id
      },
    },
    load: {
      filter: { id: /virtual:cssts/ },
      handler(id) {
        if (this.environment?.mode !== 'dev') return
        if (id === CLIENT_ID) return clientCode(this.environment, servesUrls(this.environment))
        // A live binding: the importer's other imports may add atoms after this module has run.
        if (id === INLINE_SHEET_ID)
          return `import '${SHEET}'\nexport { sheet as default } from ${JSON.stringify(CLIENT_ID)}`
        // Given no map, Vite would make one of the whole sheet.
        if (id.startsWith(SNAPSHOT_PREFIX))
          return loadSnapshot(this.environment).then(code => ({ code, map: { mappings: '' } }))
        if (id.startsWith(SHEET_ID)) return project.atoms.css()
      },
    },
  }
}
