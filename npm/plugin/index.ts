import type { Plugin, PluginOptions } from '../../index.js'
import { checkOptions } from './check.js'
import { createPlugins } from './plugins.js'

export { AtomSet } from './atom-set.js'
export { transform, transformAsync, transformMany } from './transform.js'
export { ovs as vitePluginOvs }

export default function ovs(options: PluginOptions = {}): Plugin[] {
  checkOptions(options, 'ovs()', { include: 'pattern', exclude: 'pattern', cssts: 'object' })
  return createPlugins(options, /\.(?:ovs|cssts)$/)
}
