// Types from other files, under the real bundlers.
import vue from '@vitejs/plugin-vue'
import { watch } from 'rollup'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { createSSRApp } from 'vue'
import { app, build, createProject, openDev, serve, vites } from '../support/bundlers.js'

const propsOf = members => `export interface Props { ${members} }`
const showing = specifier => `import type { Props } from '${specifier}'
const props = defineProps<Props>()
p { JSON.stringify(props) }`
const sfcShowing = (specifier, lang = 'ts') => `<script setup lang="${lang}">
import type { Props } from '${specifier}'
const props = defineProps<Props>()
</script>
<template><i>{{ JSON.stringify(props) }}</i></template>`

/** A watcher arms some time after a build ends, and has no event for it; so save until it has seen the save. */
async function expectRebuild(project) {
  await expect.poll(() => project.read('dist/App.js')).toContain('first')
  const save = () => (project.write('types.ts', propsOf('second?: boolean')), project.read('dist/App.js'))
  await expect.poll(save, { interval: 300 }).toContain('second')
}

const watched = { 'App.ovs': showing('./types'), 'types.ts': propsOf('first?: boolean') }
const external = ['vue', 'vite-plugin-ovs/runtime']

it('Rollup rebuilds when a type changes', async () => {
  const project = createProject(watched)
  const output = { file: project.path('dist/App.js') }
  const watcher = watch({ input: project.path('App.ovs'), external, plugins: [ovs()], output })
  onTestFinished(() => watcher.close())
  await expectRebuild(project)
})

it('a nested block takes the atoms of an import, through an index, and follows an edit to them', async () => {
  const styles = color => `const own = css { color${color} }\nconst card = css { own, top0 }\nexport { card as raised }`
  const project = createProject({
    ...app,
    'App.ovs': `import { card } from './styles'
import Old from './Old.vue'
p(class = css { $$sm { card } }) { Old { } }`,
    'Old.vue': `<script setup lang="cssts">
import { card } from './styles'
const wide = css { $$sm { card } }
</script>
<template><i :class="wide"></i></template>`,
    'styles/index.ts': "export * from './index'\nexport * from './more'",
    'styles/more.ts': "export { raised as card } from './card.cssts'",
    'styles/card.cssts': styles('Red'),
  })
  const { page } = await openDev(await serve(vites[0][1], project, { plugins: [ovs(), vue()] }))
  const classes = () => page.$$eval('p, i', all => all.map(it => it.className)).catch(() => [])
  await expect.poll(classes).toEqual(['sm:color_red sm:top_0', 'sm:color_red sm:top_0'])
  project.write('styles/card.cssts', styles('Blue'))
  await expect.poll(classes).toEqual(['sm:color_blue sm:top_0', 'sm:color_blue sm:top_0'])
})

describe.each(vites)('%s', (_, vite) => {
  it('rebuilds when a type changes', async () => {
    const project = createProject(watched)
    const lib = { entry: 'App.ovs', formats: ['es'], fileName: 'App' }
    const build = { lib, rollupOptions: { external }, emptyOutDir: false, watch: {} }
    const watcher = await vite.build({
      root: project.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [ovs()],
      build,
    })
    onTestFinished(() => watcher.close())
    await expectRebuild(project)
  })

  it('follows aliases, and the types of a package past an alias to its code', async () => {
    const project = createProject({
      ...app,
      'App.ovs': `import type { A } from '~/a'
import type { B } from 'lib:b'
import type { C } from '@root/c'
import type { D } from 'kit'
defineProps<A & B & C & D>()
p { }`,
      ...Object.fromEntries(
        [...'ABC'].map(it => [`lib/${it.toLowerCase()}.ts`, `export type ${it} = { from${it}: 1 }`]),
      ),
      'node_modules/kit/index.d.ts': 'export type D = { fromD: 1 }',
      'node_modules/kit/bundle.js': '',
    })
    const alias = [
      { find: '~', replacement: project.path('lib') },
      { find: /^lib:(\w+)/, replacement: project.path('lib/$1.ts') },
      { find: '@root', replacement: '/lib' },
      { find: /^kit$/, replacement: 'kit/bundle.js' },
    ]
    const { js, logs } = await build(vite, project, { resolve: { alias } })
    expect(js.match(/from[A-D]\b/g)).toEqual(['fromA', 'fromB', 'fromC', 'fromD'])
    expect(logs.join()).not.toContain('resolved')
  })

  it('updates the components that use a type, without a reload', async () => {
    const outside = createProject({ 'far.ts': 'export interface Far { far?: boolean }' })
    const project = createProject({
      ...app,
      'App.ovs': `import { ref } from 'vue'
import Own from './Own.ovs'
import Sfc from './Sfc.vue'
import { Base } from './Base.ovs'
const n = ref(0)
div { button(onClick() { n.value++ }) { n }; Own { }; Sfc { }; Base { } }`,
      'Own.ovs': showing('./types'),
      'Sfc.vue': sfcShowing('./Base.ovs'),
      'types.ts': `import type { Props as Base } from './Base.ovs'
import type { Far } from '${outside.path('far')}'
import type { Late } from './late'
export interface Props extends Base, Far, Late { }`,
      'Base.ovs': `${propsOf('a?: boolean')}\nexport view Base() { hr { } }`,
    })
    const tab = await openDev(await serve(vite, project, { plugins: [ovs(), vue()] }))
    await tab.text('p').toBe('{"a":false,"far":false}')
    await tab.page.click('button')

    project.edit('Base.ovs', 'a?:', 'b?:')
    await tab.text('p').toBe('{"b":false,"far":false}')
    await tab.text('i').toBe('{"b":false}')
    outside.edit('far.ts', 'far?:', 'away?:')
    await tab.text('p').toBe('{"b":false,"away":false}')
    project.write('late.ts', 'export interface Late { late?: boolean }')
    await tab.text('p').toBe('{"b":false,"away":false,"late":false}')
    project.edit('types.ts', 'Base, Far, ', '')
    await tab.text('p').toBe('{"late":false}')
    await tab.text('button').toBe('1')
    expect(tab.loads).toBe(1)
  })

  it('compiles again for a server without hot updates', async () => {
    const project = createProject(watched)
    const { server } = await serve(vite, project, { server: { hmr: false } })
    const code = async () => (await server.environments.ssr.transformRequest('/App.ovs')).code
    expect(await code()).toContain('first')
    project.edit('types.ts', 'first', 'second')
    await expect.poll(code).toContain('second')
  })

  it('gives a .vue file the types of .ovs, .cssts and <script lang="cssts">', async () => {
    const sources = {
      Ovs: sfcShowing('./A.ovs'),
      Barrel: sfcShowing('./barrel', 'cssts'),
      Paths: sfcShowing('@/b.cssts'),
      Script: sfcShowing('./C.vue'),
    }
    const project = createProject({
      ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`${name}.vue`, text])),
      'tsconfig.json': { compilerOptions: { moduleResolution: 'bundler', paths: { '@/*': ['./*'] } } },
      'A.ovs': `import { ref } from 'vue'
import type { Props as Base } from './b.cssts'
enum Tone { Warm }
namespace Kit { export const size = 1; export type Flag = boolean }
class Store { run() { } }
const { a, b } = { a: ref(), b: 1 }
interface Props extends Base { ovs?: Kit.Flag, tone?: Tone, store?: Store }
export view A(props: Props) { p(+hidden) { } }
export { type Props, a, b, Store }`,
      'b.cssts': `export const b = css { top0 }\n${propsOf('cssts?: boolean')}`,
      'barrel.ts': `export * from './A.ovs'`,
      'C.vue': `<script lang="cssts">const c = css { top0 }\n${propsOf('script?: boolean')}</script>`,
    })
    const { server } = await serve(vite, project, { plugins: [vue(), ovs()] })
    const shown = {}
    for (const name of Object.keys(sources)) {
      const html = await renderToString(createSSRApp((await server.ssrLoadModule(`/${name}.vue`)).default), {})
      shown[name] = html.match(/\w+(?=&quot;:false)/g).toSorted()
    }
    expect(shown).toEqual({ Ovs: ['cssts', 'ovs'], Barrel: ['cssts', 'ovs'], Paths: ['cssts'], Script: ['script'] })
  })
})
