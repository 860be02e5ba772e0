// The style sheet reaches the page, at its place, or the build says why it cannot.
import { pathToFileURL } from 'node:url'
import { rollup } from 'rollup'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { app, build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' }
const page = script => `<link rel="icon" href="data:,"><p></p><script type="module" src="/${script}"></script>`
const widen = { postcssPlugin: 'widen', Declaration: { top: declaration => void (declaration.value = '5px') } }

const asText = {
  'main.js': `export { default } from 'virtual:cssts.css?inline'
export { default as look } from './look.cssts'
export const later = () => import('./late.cssts')`,
  'look.cssts': 'export default css { top1px }',
  'late.cssts': 'export default css { gap2px }',
}
const textOf = async project => (await import(pathToFileURL(project.path('dist/main.js')))).default
const isBare = id => !/^[./\0]/.test(id) && id !== 'main.js'

describe('Rollup', () => {
  it('gives the sheet as text', async () => {
    const project = createProject(asText)
    const bundle = await rollup({ input: project.path('main.js'), plugins: [ovs()], external: ['vue'] })
    await bundle.write({ dir: project.path('dist') })
    expect(await textOf(project)).toMatch(/\.gap_2px[^]*\.top_1px/)
  })

  it('fails if the sheet is external', async () => {
    const project = createProject(asText)
    const bundle = await rollup({ input: project.path('look.cssts'), plugins: [ovs()], external: isBare })
    await expect(bundle.generate({})).rejects.toThrow('`virtual:cssts.css` is external')
  })
})

describe.each(vites)('%s', (_, vite) => {
  it('gives the whole sheet as text in a build, after PostCSS and minified', async () => {
    const project = createProject(asText)
    await build(vite, project, { css: { postcss: { plugins: [widen] } }, build: { lib, sourcemap: true } })
    expect((await textOf(project)).trim()).toBe('.gap_2px{gap:2px}.top_1px{top:5px}')
  })

  it('keeps that text current in the dev server, and holds one copy of the sheet however many edits there were', async () => {
    const project = createProject({
      ...app,
      'main.js': `import text from 'virtual:cssts.css?inline'\n${app['main.js']}\nwindow.first = text\nwindow.now = () => text`,
      'App.ovs': `import look from './look.cssts'\np(class = [look, css { gap1px }]) { }`,
      'look.cssts': 'export default css { left7px }',
    })
    const dev = await serve(vite, project)
    const tab = await openDev(dev)
    expect(await tab.page.evaluate('first')).toMatch(/\.gap_1px[^]*\.left_7px/)
    for (const size of [1, 2, 3]) {
      project.edit('App.ovs', `gap${size}px`, `gap${size + 1}px`)
      await tab.style('p', 'gap').toBe(`${size + 1}px`)
    }
    expect(await tab.page.evaluate('now()')).toContain('.gap_4px')
    const modules = [...dev.server.environments.client.moduleGraph.idToModuleMap.values()]
    const kept = modules.flatMap(({ transformResult }) => transformResult?.code.match(/\.gap_\dpx/) ?? [])
    // The text as Vite has processed it, and the snapshot that carries it to the page.
    expect(kept).toEqual(['.gap_4px', '.gap_4px'])

    await tab.page.reload()
    await tab.style('p', 'gap').toBe('4px')
    expect(tab.problems).toEqual([])
  })

  it('lists the sheet in the SSR manifest for each lazy component that uses atoms', async () => {
    const project = createProject({
      'index.html': page('main.js'),
      'main.js': `window.pages = import.meta.glob('./*.ovs')`,
      'Own.ovs': `import { roomy } from './look.cssts'\ndefineStyle(\`p { top: 0 }\`)\np(class = [roomy, css { gap1px }]) { }`,
      'Borrowed.ovs': `import { roomy } from './look.cssts'\np(class = roomy) { }`,
      'Plain.ovs': 'p { }',
      'look.cssts': 'export const roomy = css { padding9px }',
    })
    await build(vite, project, { build: { ssrManifest: true } })
    const manifest = JSON.parse(project.read('dist/.vite/ssr-manifest.json'))
    const cssOf = name =>
      manifest[name]
        .filter(file => file.endsWith('.css'))
        .map(file => project.read(`dist${file}`))
        .join('')
    expect(cssOf('Own.ovs')).toMatch(/\.gap_1px[^]*p\[data-v-/)
    expect(cssOf('Borrowed.ovs')).toContain('.padding_9px')
    expect(cssOf('Plain.ovs')).toBe('')
  })

  it.each([
    ['with code', `import look from './shared.cssts'`, {}],
    ['alone', `import look from './NAME.cssts'`, {}],
    ['beside manual chunks', `import look from './shared.cssts'`, { manualChunks: () => undefined }],
  ])('keeps the place of a sheet that several pages share, %s', async (_, importLook, output) => {
    const look = 'export default css { marginTop1px, marginLeft1px, marginRight1px }'
    const files = { 'shared.cssts': look, 'reset.css': '.own { margin-right: 9px }' }
    for (const name of ['a', 'b']) {
      files[`${name}.html`] = page(`${name}.js`)
      files[`${name}.js`] = `import './reset.css'\nimport './${name}-before.css'
${importLook.replace('NAME', name)}
import './${name}-after.css'
document.querySelector('p').className = ['own', ...Object.keys(look)].join(' ')`
      files[`${name}.cssts`] = look
      files[`${name}-before.css`] = `.own { margin-top: 9px; margin-bottom: 0; ${name === 'a' ? 'top' : 'left'}: 3px }`
      files[`${name}-after.css`] = `.own { margin-left: ${name === 'a' ? 8 : 9}px }`
    }
    const project = createProject(files)
    const input = ['a.html', 'b.html'].map(project.path)
    const { logs } = await build(vite, project, { build: { rollupOptions: { input, output } } })
    expect(logs.join('\n')).not.toMatch(/warn|deprecated|empty chunk/i)
    const { url } = await preview(vite, project)
    const tab = await open(`${url}a.html`)
    await tab.style('p', 'margin').toBe('1px 1px 0px 8px')
    await tab.style('p', 'left').toBe('auto')
    await tab.page.goto(`${url}b.html`)
    await tab.style('p', 'margin').toBe('1px 1px 0px 9px')
    await tab.style('p', 'top').toBe('auto')
    expect(tab.problems).toEqual([])
  })

  const injectsStyles = {
    name: 'injects-styles',
    transform: (css, id) => void (id.endsWith('.css') && (injectsStyles.css = css)),
    renderChunk: code => `${code}\nglobalThis.css = ${JSON.stringify(injectsStyles.css)}`,
  }
  const withoutCssPost = {
    name: 'without-css-post',
    configResolved: ({ plugins }) => void (plugins.find(({ name }) => name === 'vite:css-post').name = 'renamed'),
  }

  it.each([
    ['is external', { build: { lib, rollupOptions: { external: isBare } } }],
    ['An alias or another plugin has replaced', { resolve: { alias: { 'virtual:cssts.css': '/empty.js' } } }],
    ['Another plugin took the text', { plugins: [ovs(), injectsStyles] }],
    ['has no `vite:css-post` plugin', { plugins: [ovs(), withoutCssPost] }],
  ])('fails where it cannot deliver the sheet: %s', async (message, config) => {
    const project = createProject({ ...asText, 'main.js': `export { default } from './look.cssts'`, 'empty.js': '' })
    await expect(build(vite, project, { build: { lib }, ...config })).rejects.toThrow(message)
  })
})
