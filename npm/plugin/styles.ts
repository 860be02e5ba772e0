// Sends `defineStyle` blocks through Vite's CSS pipeline.
import { readFile } from 'node:fs/promises'
import type { DevEnvironment, Plugin, Rollup } from 'vite'
import { isBundledDev } from './environments.js'
import { fileOf, STYLE_REQUEST } from './ids.js'
import { Flag } from './native.js'
import type { Project } from './project.js'
import { blockOf, contentAtItsLine, scopeCss } from './style-blocks.js'

/** After an edit the browser asks for a file and its styles at once, and the styles may come first. */
async function compileSourceFile(environment: DevEnvironment, file: string): Promise<void> {
  const { root } = environment.config
  const known = [...(environment.moduleGraph.getModulesByFile(file) ?? [])].find(({ id }) => id === file)
  const url = known?.url ?? (file.startsWith(`${root}/`) ? file.slice(root.length) : `/@fs/${file.replace(/^\//, '')}`)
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
  return {
    name: 'ovs:styles',
    load: {
      filter,
      async handler(id) {
        if (!project.inVite) return
        if (isBundledDev(this.environment)) await readBlocks(this, project, fileOf(id))
        else if (this.environment.mode === 'dev') await compileSourceFile(this.environment, fileOf(id))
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
