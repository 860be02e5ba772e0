// Refuses a Vite that is too old. A framework brings its own, which the package's peer range does not reach.
// Vite tells a plugin its version only from 7 on, so this looks for what the plugin needs.
import type { Plugin } from 'vite'

function tooOld(found: string): Error {
  const message = `vite-plugin-ovs needs Vite 6.3 or later, and runs in ${found}. If a tool such as VitePress 1 brings that Vite, override it in package.json.`
  // The calls in a stack would only show the inside of the plugin.
  return Object.assign(new Error(message), { stack: message })
}

export function viteVersionPlugin(): Plugin {
  return {
    name: 'ovs:vite-version',
    enforce: 'pre',
    configResolved(config) {
      if (!config.environments) throw tooOld('Vite 5 or earlier')
    },
    load: {
      // No id is empty, so only a Vite that ignores filters comes here.
      filter: { id: /^$/ },
      handler() {
        if (this.environment && !('viteVersion' in this.meta)) throw tooOld('an earlier Vite 6')
      },
    },
  }
}
