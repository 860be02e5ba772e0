import type { CsstsOptions, Plugin, PluginOptions } from '../../index.js'
import { checkOptions, checkType } from './check.js'
import { createPlugins } from './plugins.js'

/** Compiles `.cssts` files and `<script lang="cssts">`, for a project without OVS. */
export default function cssts(options: CsstsOptions & Pick<PluginOptions, 'include' | 'exclude'> = {}): Plugin[] {
  checkType(options, 'object', 'The options of cssts()')
  const { include, exclude, ...rest } = options
  checkOptions({ include, exclude }, 'cssts()', { include: 'pattern', exclude: 'pattern' })
  return createPlugins({ include, exclude, cssts: rest }, ['cssts'])
}

const commonJsExport = Object.assign(cssts, { default: cssts })
export { commonJsExport as 'module.exports' }
