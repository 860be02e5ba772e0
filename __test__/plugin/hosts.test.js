// Servers, libraries and Rollup.
import { pathToFileURL } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rollup } from 'rollup'
import ovs from 'vite-plugin-ovs'
import cssts from 'vite-plugin-ovs/cssts'
import { describe, expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { app, assetsOf, build, createProject, open, preview, serve, vites } from '../support/bundlers.js'

const load = (project, name) => import(pathToFileURL(project.path(name)))
const render = async component => (await renderToString(createSSRApp(component))).replace(/<!--.*?-->/g, '')

const library = {
  'main.js': `export { default } from './Badge.ovs'\nexport { defineOvsComponent } from 'ovsjs'`,
  'Badge.ovs': `import { look } from './look.cssts'
defineStyle(\`b { top: 0 }\`)
const text: string = 'new'.toUpperCase()
b(class = css { look, colorBlue }) { text }`,
  'look.cssts': 'export const look = css { colorRed, gap1px }',
}

async function expectLibrary(project, css) {
  const { default: Badge, defineOvsComponent } = await load(project, 'dist/main.js')
  const [, scope] = (await render(Badge)).match(/^<b class="gap_1px color_blue" (data-v-\w+)>NEW<\/b>$/)
  expect(css).toContain(`b[${scope}]`)
  expect(css).toContain('.color_blue')
  expect(defineOvsComponent).toBeTypeOf('function')
}

const universal = {
  'index.html': app['index.html'],
  'main.js': `import { createSSRApp } from 'vue'
import App from './App.ovs'
const served = document.querySelector('button')
createSSRApp(App).mount('#app')
window.adopted = () => served === document.querySelector('button')`,
  'server.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { merge } from 'ovsjs'
import { merge as same } from 'vite-plugin-ovs/runtime'
import { csstsAtom } from 'virtual:csstsAtom'
import App from './App.ovs'
export async function render() {
  const context = {}
  const html = await renderToString(createSSRApp(App), context)
  return { html, modules: [...context.modules].sort(), oneRuntime: merge === same, atoms: Object.keys(csstsAtom).sort() }
}`,
  'App.ovs': `import { defineAsyncComponent, ref } from 'vue'
const Lazy = defineAsyncComponent(() => import('./parts/Lazy.ovs'))
view Pair(props) { dt { props.name }; dd { props.children } }
const count = ref(0)
main(class = css { marginTop3px }) {
  button(onClick() { count.value++ }) { 'count '; count }
  if (count.value) p { 'clicked' }
  dl { for (const name of ['a', '<b>']) Pair(key = name, name) { const own = ref(name); own; '' } }
  Lazy { }
}`,
  'parts/Lazy.ovs': `defineStyle(\`aside { margin-left: 2px }\`)\naside(class = css { marginTop4px }) { 'lazy' }`,
}

function expectRendered({ html, ...rest }) {
  expect(html).toContain('&lt;b&gt;')
  expect(rest).toEqual({
    modules: ['App.ovs', 'parts/Lazy.ovs'],
    oneRuntime: true,
    atoms: ['marginTop3px', 'marginTop4px'],
  })
}

async function expectHydration(url) {
  const tab = await open(url)
  await tab.style('aside', 'margin').toBe('4px 0px 0px 2px')
  await tab.page.click('button')
  await tab.text('main').toBe('count 1clickedaa<b><b>lazy')
  expect(await tab.page.evaluate('adopted()')).toBe(true)
  expect(tab.problems).toEqual([])
}

describe.each(vites)('%s', (_, vite) => {
  const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' }

  it('renders on the dev server, and hydrates', async () => {
    const project = createProject(universal)
    const { default: installed } = await import(`${project.install()}/dist/plugin/index.js`)
    const { server, url } = await serve(vite, project, { plugins: [installed()] })
    const rendered = await (await server.ssrLoadModule('/server.js')).render()
    expectRendered(rendered)
    expect(await (await fetch(`${url}@id/virtual:cssts.css`, { headers: { accept: 'text/css' } })).text()).toMatch(
      /^\.margin-top_4px/m,
    )
    project.write('served.html', universal['index.html'].replace('</div>', `${rendered.html}</div>`))
    await expectHydration(`${url}served.html`)
  })

  it('renders from a build, with a manifest, and hydrates', async () => {
    const project = createProject(universal)
    await build(vite, project, {
      build: { ssrManifest: true },
      define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
    })
    const { js } = await build(vite, project, { build: { ssr: 'server.js', outDir: 'server' } })
    expect(js).not.toMatch(/from ["']vite-plugin-ovs/)
    const rendered = await (await load(project, 'server/server.js')).render()
    expectRendered(rendered)
    const manifest = JSON.parse(project.read('dist/.vite/ssr-manifest.json'))
    expect(manifest[rendered.modules[1]].map(file => file.replace(/-[\w-]{8}\./, '.')).sort()).toEqual([
      '/assets/Lazy.css',
      '/assets/Lazy.js',
    ])
    project.edit('dist/index.html', '</div>', `${rendered.html}</div>`)
    await expectHydration((await preview(vite, project)).url)
  })

  it('builds a library, with the runtime inside or external', async () => {
    const project = createProject(library)
    const { css, js } = await build(vite, project, { build: { lib, rollupOptions: { external: ['vue'] } } })
    expect(js).not.toMatch(/from ["']vite-plugin-ovs|import\.meta\.hot|useSSRContext/)
    await expectLibrary(project, css)

    const lean = await build(vite, project, {
      build: { lib, rollupOptions: { external: ['vue', 'vite-plugin-ovs/runtime'] } },
    })
    expect(lean.output[0].imports.filter(name => name !== 'vue')).toEqual(['vite-plugin-ovs/runtime'])
    expect(lean.js.length).toBeLessThan(js.length)
  })

  it('fails a build with the position, the frame and the fix, and prints warnings', async () => {
    const project = createProject({ ...app, 'App.ovs': `main {\n  dvi { 'one' }\n}` })
    const error = await build(vite, project).catch(reason => reason)
    const printed = `${error.message}\n${error.frame}`
    for (const part of [/App\.ovs(?::| \()2:3/, /help: .*div/, /dvi \{ 'one' \}/]) expect(printed).toMatch(part)
    project.write('App.ovs', `\np(className = 'a') { }`)
    expect((await build(vite, project)).logs.join('\n')).toMatch(/App\.ovs(?::| \()2:3[^]*className/)
  })

  it('compiles what `include` and `exclude` say', async () => {
    const project = createProject({
      'main.js': `import './src/a.view?x'\nimport './src/b.page'\nimport './src/skip.view'\nimport './c.ovs'`,
      'src/a.view': 'globalThis.a = css { gap1px }',
      'src/b.page': 'globalThis.b = css { gap2px }',
      'src/skip.view': 'export default 1',
      'c.ovs': 'export default 1',
    })
    const untouched = []
    const spy = {
      name: 'spy',
      transform: (code, id) => void (code === 'export default 1' && untouched.push(id.split('/').pop())),
    }
    const plugin = ovs({ include: ['target/**/src/*.view', /\.page$/g], exclude: '**/skip.*' })
    const { css } = await build(vite, project, { plugins: [plugin, spy], build: { lib } })
    expect(css).toMatch(/gap_1px[^]*gap_2px/)
    expect(untouched.sort()).toEqual(['c.ovs', 'skip.view'])
  })

  it("compiles another plugin's virtual module, and nothing for an empty `include`", async () => {
    const project = createProject({ 'main.js': `import 'made.ovs'` })
    const maker = {
      name: 'maker',
      resolveId: id => (id === 'made.ovs' ? '\0made.ovs' : undefined),
      load: id => (id === '\0made.ovs' ? 'globalThis.a = css { gap1px }' : undefined),
    }
    const buildWith = options => build(vite, project, { plugins: [ovs(options), maker], build: { lib } })
    expect((await buildWith({ exclude: '**/skip.*' })).css).toContain('gap_1px')
    await expect(buildWith({ include: [] })).rejects.toThrow('made.ovs')
  })

  it('refuses a second instance', async () => {
    await expect(build(vite, createProject(app), { plugins: [ovs(), cssts()] })).rejects.toThrow('more than one')
  })
})

describe('Rollup', () => {
  async function rollUp(project, more) {
    const logs = []
    const bundle = await rollup({
      input: project.path('main.js'),
      external: ['vue'],
      plugins: [ovs()],
      onLog: (_, log) => logs.push(log),
      ...more,
    })
    return { ...assetsOf((await bundle.write({ dir: project.path('dist'), sourcemap: true })).output), logs }
  }

  it('bundles the runtime, writes one CSS asset and a source map', async () => {
    const project = createProject(library)
    const {
      sheets,
      css,
      logs,
      output: [{ code, map }],
    } = await rollUp(project)
    expect(sheets).toHaveLength(1)
    expect(logs).toEqual([])
    await expectLibrary(project, css)
    const lines = code.split('\n')
    const line = lines.findIndex(text => /new["']\.toUpperCase/.test(text))
    expect(
      originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].indexOf('toUpperCase') }),
    ).toMatchObject({ source: '../Badge.ovs', line: 3, column: 27 })
  })

  it.each([
    ['defineStyle.scss(`b { top: 0 }`)', 'defineStyle.scss needs Vite'],
    ['const classes = defineStyle(`.a { top: 0 }`)', 'A CSS module needs Vite'],
    ['dvi { }', 'dvi'],
  ])('reports %s at its line', async (line, message) => {
    const project = createProject({ ...library, 'Badge.ovs': `\n${line}\nb { }` })
    await expect(rollUp(project)).rejects.toMatchObject({
      message: expect.stringContaining(message),
      loc: { file: project.path('Badge.ovs'), line: 2 },
    })
  })

  it('takes ids with backslashes', async () => {
    const id = String.raw`C:\my app\src\Badge.ovs`
    const windows = {
      name: 'windows',
      resolveId: source => (source === 'entry' ? id : null),
      load: source => (source === id ? 'defineStyle(`b { top: 0 }`)\nb(class = css { gap1px }) { }' : null),
    }
    const { css } = await rollUp(createProject({}), {
      input: { main: 'entry' },
      plugins: [windows, ovs({ include: /src\/\w+\.ovs$/ })],
    })
    expect(css).toMatch(/b\[data-v-\w+\]/)
    expect(css).toContain('.gap_1px')
  })
})
