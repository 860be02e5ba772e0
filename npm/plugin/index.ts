import type { Plugin, PluginOptions } from '../../index.js'
import { AtomSet } from './atom-set.js'
import { checkOptions } from './check.js'
import { createPlugins } from './plugins.js'
import { transform, transformAsync, transformMany } from './transform.js'

export { AtomSet, ovs as vitePluginOvs, transform, transformAsync, transformMany }

// What `require()` gives, so that a CommonJS configuration can call it as it calls Vue's plugin.
const commonJsExport = Object.assign(ovs, {
  default: ovs,
  vitePluginOvs: ovs,
  AtomSet,
  transform,
  transformAsync,
  transformMany,
})
export { commonJsExport as 'module.exports' }

export default function ovs(options: PluginOptions = {}): Plugin[] {
  checkOptions(options, 'ovs()', {
    include: 'pattern',
    exclude: 'pattern',
    customElement: 'patternOrBoolean',
    cssts: 'object',
  })
  return createPlugins(options, ['ovs', 'cssts'])
}
