// `vite-plugin-ovs/nuxt`.
import { defineNuxtModule, type Nuxt } from 'nuxt/kit'
import type { Plugin } from 'vite'
import type { PluginOptions } from '../../../index.js'
import { checkOptions } from '../check.js'
import { SHEET } from '../ids.js'
import { createPlugins } from '../plugins.js'
import { Project } from '../project.js'
import { ClientGraph } from './client-graph.js'
import { lazyHydrationPlugin } from './lazy-hydration.js'
import { serverComponentsPlugin } from './server-components.js'
import { oneSheetPlugin } from './sheet.js'
import { nuxtTransformsPlugin, SOURCE_ID } from './transforms.js'
import { addTypes } from './types.js'

const NAME = 'vite-plugin-ovs/nuxt'

type ModuleOptions = Pick<PluginOptions, 'cssts'>

function vitePlugins(options: ModuleOptions, nuxt: Nuxt): Plugin[] {
  const project = new Project(options)
  const client = new ClientGraph()
  return [
    client.plugin,
    oneSheetPlugin(project, client, nuxt),
    ...createPlugins(options, ['ovs', 'cssts'], project),
    lazyHydrationPlugin(nuxt),
    serverComponentsPlugin(client, nuxt),
    nuxtTransformsPlugin(),
  ]
}

export default defineNuxtModule<ModuleOptions>({
  meta: { name: NAME, configKey: 'ovs', compatibility: { nuxt: '>=4.7.0' } },
  setup(options, nuxt) {
    checkOptions(options, NAME, { cssts: 'object' })
    const { builder, extensions, imports } = nuxt.options
    if (typeof builder === 'string' && !builder.includes('vite'))
      throw new Error(`${NAME} needs Nuxt's Vite builder, and \`builder\` is ${builder}.`)

    extensions.push('.ovs')
    imports.transform = { ...imports.transform, include: [...(imports.transform?.include ?? []), SOURCE_ID] }
    addTypes(nuxt)

    // Last, so that an atom wins over a global rule, also over one that another module adds.
    nuxt.hook('modules:done', () => {
      if (!nuxt.options.css.includes(SHEET)) nuxt.options.css.push(SHEET)
    })
    // First, as Nuxt's own plugins read JavaScript. `addVitePlugin` with `prepend` would make each of these
    // `enforce: 'pre'`, and so scope a `defineStyle` before Sass has run.
    nuxt.hook('vite:extend', ({ config }) => void (config.plugins ??= []).unshift(...vitePlugins(options, nuxt)))
  },
})
