// Vite's configuration.
import type { Plugin } from 'vite'
import type { Project } from './project.js'

const NAME = 'ovs:config'

/** Vue's bundler build warns unless these are defined. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

function refuseSecondInstance(plugins: readonly { name: string }[]): void {
  if (plugins.filter(plugin => plugin.name === NAME).length > 1)
    throw new Error(
      '`plugins` has more than one ovs() or cssts(), and there is one `virtual:cssts.css`. Keep one: ovs() includes CssTs.',
    )
}

export function configPlugin(project: Project): Plugin {
  return {
    name: NAME,
    // For `vite-plugin-ovs/router`, which compiles pages with the same options.
    api: { project },
    config({ define = {} }) {
      return {
        resolve: { dedupe: ['vue'] },
        define: Object.fromEntries(Object.entries(VUE_FLAGS).filter(([flag]) => !(flag in define))),
      }
    },
    configResolved(config) {
      refuseSecondInstance(config.plugins)
      project.root = config.root
      project.inVite = true
    },
    buildStart(options) {
      if (!project.inVite) refuseSecondInstance(options.plugins as Plugin[])
    },
  }
}
