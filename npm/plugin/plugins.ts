// Puts the plugin together. It is several, because its parts run at different points of Vite's order.
import type { Plugin } from 'vite'
import type { PluginOptions } from '../../index.js'
import { assetsPlugin } from './assets.js'
import { atomsBuildPlugin } from './atoms-build.js'
import { compilePlugin } from './compile.js'
import { configPlugin } from './config.js'
import { rollupCssPlugin } from './css-rollup.js'
import { tsdownCssPlugin } from './css-tsdown.js'
import { workerCssPlugin } from './css-worker.js'
import { customElementMatcher, moduleFilter } from './filter.js'
import { Project } from './project.js'
import { runtimePlugin } from './runtime.js'
import { scanPlugin } from './scan.js'
import { shadowSheetPlugin } from './shadow-sheet.js'
import { sheetAstroPlugin } from './sheet-astro.js'
import { sheetBuildPlugin } from './sheet-build.js'
import { sheetDevPlugin } from './sheet-dev.js'
import { sheetInlinePlugin } from './sheet-inline.js'
import { sheetManifestPlugin } from './sheet-manifest.js'
import { sheetOrderPlugin } from './sheet-order.js'
import { inlineStylesPlugin } from './styles-inline.js'
import { stylesPlugin } from './styles.js'
import { typeFilesPlugin } from './type-files.js'
import { viteVersionPlugin } from './vite-version.js'
import { vueScriptPlugin } from './vue-script.js'
import { vueTypesPlugin } from './vue-types.js'

export function createPlugins(options: PluginOptions, extensions: string[], project = new Project(options)): Plugin[] {
  project.hasViews = extensions.includes('ovs')
  const sources = moduleFilter(extensions, options)
  // Ids with `?vue` are the parts that @vitejs/plugin-vue cuts from a file.
  const vueFiles = moduleFilter(['vue'], { exclude: options.exclude }, [/[?&]vue(?:&|$)/])
  return [
    viteVersionPlugin(),
    configPlugin(project),
    runtimePlugin(),
    scanPlugin(project, sources, vueFiles),
    vueScriptPlugin(project, vueFiles),
    vueTypesPlugin(),
    compilePlugin(project, sources, customElementMatcher(options)),
    shadowSheetPlugin(),
    assetsPlugin(project.assets),
    typeFilesPlugin(project.typeFiles),
    workerCssPlugin(),
    inlineStylesPlugin(project),
    tsdownCssPlugin(project),
    rollupCssPlugin(project),
    stylesPlugin(project),
    sheetDevPlugin(project),
    sheetBuildPlugin(project),
    sheetInlinePlugin(project),
    sheetManifestPlugin(),
    sheetOrderPlugin(),
    sheetAstroPlugin(project, [sources, vueFiles]),
    atomsBuildPlugin(project),
  ]
}
