// Tells the server's build which modules the browser's build has. Nuxt may run the two at the same time.
import type { Plugin } from 'vite'

export class ClientGraph {
  /** Resolves when the browser's build has loaded its last module. It is absent until that build starts. */
  ids: Promise<ReadonlySet<string>> | undefined
  #finish: ((ids: ReadonlySet<string>) => void) | undefined

  readonly plugin: Plugin

  constructor() {
    const finish = (ids: Iterable<string>) => this.#finish?.(new Set(ids))
    this.plugin = {
      name: 'ovs:nuxt-client-graph',
      apply: 'build',
      applyToEnvironment: ({ name }) => name === 'client',
      buildStart: () => void (this.ids = new Promise(resolve => (this.#finish = resolve))),
      buildEnd() {
        finish(this.getModuleIds())
      },
    }
  }
}
