// Vite's dependency scan. `dev.test.js` has the plain imports, and the `.ovs` files of packages.
import vue from '@vitejs/plugin-vue'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { app, createProject, openDev, serve, vites } from '../support/bundlers.js'

/** Each file imports a package of its own, which the scan finds only through that file. */
const FOUND = {
  bare: 'Bare.ovs',
  index: 'folder/index.ovs',
  aliased: 'Aliased.ovs',
  subpath: 'Subpath.ovs',
  queried: 'Queried.ovs',
  'script-glob': 'by-script/A.ovs',
  'relative-glob': 'pages/(group)/[id].ovs',
  'glob-of-script': 'pages/helper.js',
  'root-glob': 'rooted/A.ovs',
  'alias-glob': 'aliased/A.cssts',
  'base-glob': 'based/A.ovs',
  'vue-glob': 'by-vue/A.ovs',
  entry: 'entries/A.ovs',
}
const LEFT_OUT = { negated: 'pages/Draft.ovs', raw: 'texts/A.ovs' }

const files = Object.entries({ ...FOUND, ...LEFT_OUT }).flatMap(([name, file]) => [
  [file, `import name from '${name}'\n${file.endsWith('.ovs') ? 'p { name }' : 'export default name'}`],
  [`node_modules/${name}/package.json`, { name, type: 'module', main: 'index.js' }],
  [`node_modules/${name}/index.js`, `export default '${name}'`],
])

describe.each(vites)('%s', (_, vite) => {
  it('follows imports with no extension, globs and entries, so that the page loads once', async () => {
    const project = createProject({
      ...app,
      ...Object.fromEntries(files),
      'package.json': { type: 'module', imports: { '#subpath': './Subpath.ovs' } },
      'main.js': `${app['main.js'].replace('App.ovs', 'App')}\nimport.meta.glob('./by-script/*.ovs', { eager: true })`,
      'Part.vue': `<script setup lang="cssts">import.meta.glob('./by-vue/*.ovs', { eager: true })</script><template>!</template>`,
      'App.ovs': `import Bare from './Bare'
import Index from './folder'
import Aliased from 'shortcut'
import Subpath from '#subpath'
import Queried from './Queried.ovs?copy'
import Part from './Part.vue'
const lazy = {
  ...import.meta.glob<object>(['./pages/**/*', '!**/Draft.ovs']),
  ...import.meta.glob(['/rooted/*.ovs', '@/aliased/*.cssts']),
  ...import.meta.glob('./*.ovs', { base: './based' }),
  ...import.meta.glob('./texts/*', { query: '?raw' }),
}
window.loadAll = async () => (await Promise.all(Object.values(lazy).map(load => load()))).length
main { Bare { } Index { } Aliased { } Subpath { } Queried { } Part { } }`,
    })
    const dev = await serve(vite, project, {
      plugins: [ovs(), vue()],
      resolve: { extensions: ['.js', '.ovs'], alias: { shortcut: project.path('Aliased.ovs'), '@': project.root } },
      optimizeDeps: { entries: ['index.html', 'entries/*.ovs'] },
    })
    const { depsOptimizer } = dev.server.environments.client
    await depsOptimizer.scanProcessing
    const { discovered, optimized } = depsOptimizer.metadata
    expect(Object.keys({ ...discovered, ...optimized }).sort()).toEqual([...Object.keys(FOUND), 'vue'].sort())

    const tab = await openDev(dev)
    await tab.text('main').toBe('bareindexaliasedsubpathqueried!')
    expect(await tab.page.evaluate('loadAll()')).toBe(6)
    expect(tab).toMatchObject({ loads: 1, problems: [] })
  })
})
