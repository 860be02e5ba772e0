// Addresses that name a file, with Vue's own plugin as the judge.
import vue from '@vitejs/plugin-vue'
import ovs, { transform } from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { app, build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const svg = (width, padding = 0) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"><rect id="up" width="${width}" height="1"/>${' '.repeat(padding)}</svg>`

/** All but the first are too large to be inlined. */
const images = {
  'small.svg': svg(1),
  'a.svg': svg(2, 5000),
  'art/b c.svg': svg(3, 5000),
  'node_modules/icons/package.json': { name: 'icons' },
  'node_modules/icons/d.svg': svg(4, 5000),
}
const aliases = project => ({ resolve: { alias: { '@': project.path('art'), '/@art': project.path('art') } } })

const ASSETS = [
  ['img', 'src', './small.svg'],
  ['img', 'src', './a.svg'],
  ['img', 'src', './a.svg#up'],
  ['img', 'src', './a.svg?inline'],
  ['img', 'src', './art/b%20c.svg'],
  ['img', 'src', '@/b c.svg'],
  ['img', 'src', '/@art/b c.svg'],
  ['img', 'src', '~icons/d.svg'],
  ['img', 'src', 'icons/d.svg'],
  ['img', 'srcset', './a.svg 1x, https://example.com/x.png 2x, @/b%20c.svg#up 3x'],
  ['source', 'srcset', 'data:image/gif;base64,AAAA 1x, ./a.svg, ./small.svg 2x'],
  ['source', 'src', './a.svg'],
  ['video', 'src', './a.svg'],
  ['video', 'poster', './a.svg'],
  ['image', 'href', './a.svg'],
  ['use', 'xlink:href', './a.svg#up'],
  ['a', 'href', './a.svg'],
  ['img', 'alt', './a.svg'],
  ['use', 'href', '#up'],
  ['img', 'src', '//example.com/a.svg'],
]

/** A template would not build with most of these, or would import them. */
const OTHERS = ['./none.svg', '@/none.svg', '/a.svg', 'a.svg', './server', './art', './100%.svg', '#x.svg', '', '.']

const inOvs = ([tag, name, address]) => `${tag}('${name}' = '${address}') { }`
const inVue = ([tag, name, address]) => `<${tag} ${name}="${address}" />`

describe.each(vites)('%s', (_, vite) => {
  it('gives a server the addresses that a template has, and leaves the others', async () => {
    const project = createProject({
      ...images,
      'Own.ovs': `div {\n${ASSETS.map(inOvs).join('\n')}\n}`,
      'Twin.vue': `<template><div>${ASSETS.map(inVue).join('')}</div></template>`,
      'Others.ovs': `div {\n${OTHERS.map(address => inOvs(['img', 'src', address])).join('\n')}\n}`,
      'server.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Own from './Own.ovs'
import Twin from './Twin.vue'
import Others from './Others.ovs'
export default await Promise.all([Own, Twin, Others].map(view => renderToString(createSSRApp(view))))`,
    })
    const config = { ...aliases(project), plugins: [ovs(), vue()], base: '/shop/', build: { ssr: 'server.js' } }
    await build(vite, project, config)
    const [own, twin, others] = (await import(project.path('dist/server.js'))).default
    expect(own.split('><')).toEqual(twin.split('><'))
    expect(own).toMatch(/<video poster="\/shop\/assets\/a-[\w-]+\.svg">/)
    expect([...others.matchAll(/<img src(?:="(.*?)")?>/g)].map(found => found[1] ?? '')).toEqual(OTHERS)
  })

  it('inlines the assets of a library, of any type', async () => {
    const project = createProject({
      ...images,
      'photo.heic': 'photo',
      'Lib.ovs': "div { img(src = './a.svg#up'); img(src = './photo.heic?v=2') }",
    })
    const lib = { entry: 'Lib.ovs', formats: ['es'] }
    const { output, js } = await build(vite, project, { build: { lib, rollupOptions: { external: ['vue'] } } })
    expect(output).toHaveLength(1)
    expect(js).toContain('data:image/svg+xml')
    expect(js).toContain(`base64,${btoa('photo')}`)
  })

  const page = {
    ...app,
    ...images,
    'App.ovs': `import { ref } from 'vue'
const n = ref(0)
const early = img(id = 'setup', src = './a.svg') { }
div {
  button(onClick() { n.value++ }) { n }
  early
  img(id = 'hoisted', src = '@/b c.svg') { }
  img(id = 'merged', ...{ alt: n.value }, srcset = '~icons/d.svg 2x') { }
  section { ${"p { i { 'static' } }\n".repeat(8)} p { img(id = 'static', src = './a.svg') { } } }
  svg { use(href = './small.svg#up') { } }
  img(id = 'late', src = './late.svg') { }
}`,
  }
  const width = (tab, id) => expect.poll(() => tab.page.$eval(id, image => image.naturalWidth))

  async function expectImages(tab) {
    for (const [id, pixels] of Object.entries({ '#setup': 2, '#hoisted': 3, '#merged': 2, '#static': 2 }))
      await width(tab, id).toBe(pixels)
    await expect.poll(() => tab.page.$eval('use', use => use.getBBox().width)).toBe(1)
  }

  it('shows the images of a build, in hoisted props and beside static HTML', async () => {
    const project = createProject(page)
    expect((await build(vite, project, { ...aliases(project), base: './' })).js).toContain('<p><i>static')
    await expectImages(await open((await preview(vite, project)).url))
  })

  it('shows them in development, and follows files that come, change and go', async () => {
    const project = createProject(page)
    const tab = await openDev(await serve(vite, project, aliases(project)))
    await expectImages(tab)
    await tab.page.click('button')

    project.write('late.svg', svg(5))
    await width(tab, '#late').toBe(5)
    project.write('late.svg', svg(6))
    await width(tab, '#late').toBe(6)
    await tab.text('button').toBe('1')
    project.edit('App.ovs', "'setup', src = './a.svg'", "'setup', src = './small.svg'")
    await width(tab, '#setup').toBe(1)
    expect(tab.loads).toBe(1)

    project.remove('late.svg')
    await expect.poll(() => tab.page.getAttribute('#late', 'src')).toBe('./late.svg')
  })
})

it('imports nothing without Vite', () => {
  expect(transform("img(src = './package.json') { }").code).toContain("src: './package.json'")
})
