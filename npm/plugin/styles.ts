// Sends `defineStyle` blocks through Vite's CSS pipeline.
import { readFile } from 'node:fs/promises'
import type { DevEnvironment, Plugin, Rollup } from 'vite'
import { isBundledDev } from './environments.js'
import { fileOf, STYLE_REQUEST } from './ids.js'
import { Flag } from './native.js'
import type { Project } from './project.js'
import { blockOf, contentAtItsLine, scopeCss } from './style-blocks.js'

/** After an edit the browser asks for a file and its styles at once, and the styles may come first. */
async function compileSourceFile(own: DevEnvironment, others: DevEnvironment[], file: string): Promise<void> {
  // A file that only a server runs must stay out of the browser's graph: Astro reloads the page only for such files.
  const environment = [own, ...others].find(({ moduleGraph }) => moduleGraph.getModuleById(file)) ?? own
  const { root } = environment.config
  const url =
    environment.moduleGraph.getModuleById(file)?.url ??
    (file.startsWith(`${root}/`) ? file.slice(root.length) : `/@fs/${file.replace(/^\//, '')}`)
  // The file's own request reports its errors, and until they are fixed the last good styles stay.
  await environment.transformRequest(url).catch(() => {})
}

/** The same in bundled dev mode, where nothing can ask for the file. */
async function readBlocks(context: Rollup.PluginContext, project: Project, file: string): Promise<void> {
  context.addWatchFile(file)
  const flags = context.environment.config.isProduction ? 0 : Flag.DEV
  const { styles } = project.compile(await readFile(file, 'utf8'), file, flags)
  if (styles) project.styles.set(file, styles)
}

export function stylesPlugin(project: Project): Plugin {
  const filter = { id: STYLE_REQUEST }
  /** Nuxt has two dev servers. */
  const environments = new Set<DevEnvironment>()
  return {
    name: 'ovs:styles',
    configureServer(server) {
      for (const environment of Object.values(server.environments)) environments.add(environment)
    },
    closeBundle() {
      if (this.environment?.mode === 'dev') environments.delete(this.environment)
    },
    load: {
      filter,
      async handler(id) {
        if (!project.inVite) return
        if (isBundledDev(this.environment)) await readBlocks(this, project, fileOf(id))
        else if (this.environment.mode === 'dev')
          await compileSourceFile(this.environment, [...environments], fileOf(id))
        const block = blockOf(project, id)
        return { code: block ? contentAtItsLine(block) : '', moduleSideEffects: true }
      },
    },
    // Vite runs this after the preprocessors, and before it turns the CSS into a module.
    transform: {
      filter,
      async handler(css, id) {
        const block = project.inVite && blockOf(project, id)
        if (block) return { code: await scopeCss(css, block, fileOf(id)), map: { mappings: '' } }
      },
    },
  }
}
