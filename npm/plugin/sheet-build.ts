// `virtual:cssts.css` in a Vite build. It loads before the last file is compiled, so it loads empty,
// and is filled once the module graph is complete.
import type { Plugin, Rollup } from 'vite'
import { SHEET_ID } from './ids.js'
import type { Project } from './project.js'

type Transform = (this: Rollup.PluginContext, code: string, id: string) => Promise<{ code: string }>

function transformOf(context: Rollup.PluginContext, name: string): Transform {
  const hook = context.environment.plugins.find(plugin => plugin.name === name)?.transform
  if (!hook) return context.error(`This version of Vite has no \`${name}\` plugin, which the style sheet needs.`)
  return (typeof hook === 'function' ? hook : hook.handler) as unknown as Transform
}

export function sheetBuildPlugin(project: Project): Plugin {
  return {
    name: 'ovs:sheet',
    apply: 'build',
    resolveId: {
      filter: { id: /^virtual:cssts\.css$/ },
      handler: () => (project.inVite ? SHEET_ID : undefined),
    },
    load: {
      filter: { id: /virtual:cssts\.css$/ },
      handler: id => (project.inVite && id === SHEET_ID ? '' : undefined),
    },
    async renderStart() {
      if (!project.inVite || !this.getModuleInfo(SHEET_ID)) return
      const css = project.atoms.css(project.atomSourcesAmong(this.getModuleIds()))
      const { code } = await transformOf(this, 'vite:css').call(this, css, SHEET_ID)
      // This replaces the text that Vite keeps for the module, and later writes, minifies and hashes.
      await transformOf(this, 'vite:css-post').call(this, code, SHEET_ID)
    },
  }
}
