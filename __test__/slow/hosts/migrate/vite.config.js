// Builds the libraries in the folder $SIDE from their sources. It stands in for the build of each library.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ui from '@nuxt/ui/vite'
import vue from '@vitejs/plugin-vue'
import ovs from 'vite-plugin-ovs'

const root = resolve(process.env.SIDE)
const firstOf = (...files) => files.find(existsSync)

/** Without Nuxt, @nuxt/ui replaces a few components. Element Plus has numbered the modules whose names clash. */
function resolveSource(id, importer = '') {
  const path = join(dirname(importer), id)
  const [, name] = /\/nuxt-ui\/components\/(.*)\.(?:vue|ovs)$/.exec(path) ?? []
  if (name) {
    const places = ['vue/overrides/vue-router', 'vue/components'].map(folder => `${root}/nuxt-ui/${folder}/${name}`)
    return firstOf(...places.flatMap(place => [`${place}.vue`, `${place}.ovs`]))
  }
  const numbered = importer.includes('/element-plus/') && firstOf(`${path}2.mjs`)
  if (numbered && !readFileSync(numbered, 'utf8').startsWith('export { default }')) return numbered
}

export default ({ isSsrBuild }) => ({
  root,
  logLevel: 'error',
  plugins: [
    { name: 'sources', enforce: 'pre', resolveId: { filter: { id: /^\.\.?\/(?!.*\.m?js$)/ }, handler: resolveSource } },
    ui({ root: resolve('.'), prose: true, content: true }).filter(({ name }) =>
      /^nuxt:ui:(?:templates|app-config)$/.test(name),
    ),
    vue(),
    process.env.SIDE === 'after' && ovs(),
  ],
  resolve: {
    alias: [
      { find: /^@\//, replacement: `${root}/reka-ui/src/` },
      { find: /^@element-plus\/(?!icons-vue)/, replacement: `${root}/element-plus/` },
      { find: '#imports', replacement: `${root}/nuxt-ui/vue/stubs/vue-router.js` },
      { find: '#build/ui-image-component', replacement: `${root}/image.js` },
      // The real one asks a server for each icon.
      { find: /^@iconify\/vue$/, replacement: `${root}/icons.js` },
    ],
  },
  ssr: { noExternal: true },
  build: {
    outDir: isSsrBuild ? 'dist/server' : 'dist/browser',
    reportCompressedSize: false,
    modulePreload: false,
    // A component that needs Nuxt, or an optional package, fails when it is loaded.
    rolldownOptions: { shimMissingExports: true, external: /^(?:@inertiajs|@tanstack\/charts|@nuxt\/icon|@tiptap)/ },
  },
})
