// `defineStyle`, in a browser.
import { describe, expect, it } from 'vitest'
import { app, build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const files = {
  ...app,
  '_sizes.scss': '$wide: 11px;',
  'App.ovs': `import { ref } from 'vue'

defineStyle(\`footer { margin-top: 12px }\`)

view Child() {
  section { p(id = 'inner') { }; em { } }
}

view Card() {
  const gap = ref(1)
  defineStyle(\`
    p { margin: 3px }
    div :deep(em) { margin-top: 4px }
    button { margin-top: \${gap.value + 'px'} }
  \`)
  defineStyle.scss(\`
    @use './sizes';
    div { b { margin-top: sizes.$wide } }
  \`)
  defineStyle.sass(\`
    s
      margin-top: 2px * 4
  \`)
  const classes = defineStyle(\`.title { margin-top: 6px }\`)
  div {
    p(id = 'own') { }
    Child { }
    button(onClick() { gap.value++ }) { gap }
    b(id = 'bold') { }
    s { }
    h2(class = classes.title) { }
  }
}

export default view App() {
  Card { }
  p(id = 'outer') { }
  b(id = 'plain') { }
  h3(class = 'title', style = 'font-size: 0') { }
  footer { }
}`,
}

async function expectStyles(tab) {
  const margins = {
    '#own': 3,
    '#inner': 16,
    '#outer': 16,
    em: 4,
    button: 1,
    '#bold': 11,
    '#plain': 0,
    s: 8,
    h2: 6,
    h3: 0,
    footer: 12,
  }
  for (const [selector, pixels] of Object.entries(margins)) await tab.style(selector, 'margin-top').toBe(`${pixels}px`)
  await tab.page.click('button')
  await tab.style('button', 'margin-top').toBe('2px')
  expect(tab.problems).toEqual([])
}

it('gives each kind of value its variable, and takes the older spellings of a template', async () => {
  const project = createProject({
    ...app,
    'App.ovs': `import { ref } from 'vue'
view Box(props) {
  const [n, hex, text] = [ref(2), ref('f00'), ref('a"b\\')\\\\')]
  const theme = ref({ gap: '5px' }), tint = ref('blue')
  defineStyle(\`
    p { margin: \${n}px -\${n.value}px \${n}\${n}px \${n}.5px; color: #\${hex}; background: url(#\${text}) }
    p::before { content: 'No. \${n} \${text}' }
    i { color: v-bind(tint); margin: v-bind('theme.gap') v-bind( props.gap ) v-bind("theme.value.gap") }
    ::v-slotted(b) { margin-top: 7px }
    div ::v-deep(u) { margin-top: 8px }
    ::v-global(s) { margin-top: 9px }
  \`)
  div(onClick() { n.value++; tint.value = 'lime' }) { p { }; i { }; props.children }
}
view Declared() {
  defineStyle('em { margin-top: v-bind(gap) }')
  defineProps(['gap'])
  em { }
}
view Pattern({ gap = '11px' }) {
  defineStyle('q { margin-top: v-bind(gap) }')
  q { }
}
Box(gap = '6px') { b { u { } } }
Declared(gap = '10px') { }
Pattern { }
s { }`,
  })
  const [[, vite]] = vites
  const dev = await serve(vite, project)
  const tab = await openDev(dev)
  await tab.style('p', 'margin').toBe('2px -2px 22px 2.5px')
  await tab.style('p', 'color').toBe('rgb(255, 0, 0)')
  await tab.style('p', 'background-image').toContain('#a\\"b\')\\\\')
  const content = await tab.page.$eval('p', p => getComputedStyle(p, '::before').content)
  expect(JSON.parse(content)).toBe('No. 2 a"b\')\\')
  await tab.style('i', 'margin').toBe('5px 6px')
  for (const [selector, pixels] of Object.entries({ b: 7, u: 8, s: 9, em: 10, q: 11 }))
    await tab.style(selector, 'margin-top').toBe(`${pixels}px`)
  await tab.page.click('p')
  await tab.style('p', 'margin').toBe('3px -3px 33px 3.5px')
  await tab.style('i', 'color').toBe('rgb(0, 255, 0)')
  expect([...tab.problems, ...dev.logs.filter(log => log.includes('App.ovs'))]).toEqual([])
})

describe.each(vites)('%s', (_, vite) => {
  it('scopes, preprocesses and binds styles in a build', async () => {
    const project = createProject(files)
    await build(vite, project)
    await expectStyles(await open((await preview(vite, project)).url))
  })

  it('does the same in development, and hot-updates them with the state kept', async () => {
    const project = createProject(files)
    const tab = await openDev(await serve(vite, project))
    await expectStyles(tab)

    project.edit('App.ovs', 'margin: 3px', 'margin: 5px')
    await tab.style('#own', 'margin-top').toBe('5px')
    project.edit('_sizes.scss', '11px', '13px')
    await tab.style('#bold', 'margin-top').toBe('13px')
    await tab.text('button').toBe('2')
    project.edit('App.ovs', 'margin-top: 6px', 'margin-top: 7px')
    await tab.style('h2', 'margin-top').toBe('7px')

    // Every later block now has another index.
    project.edit('App.ovs', 'defineStyle(`footer { margin-top: 12px }`)', '')
    await tab.style('footer', 'margin-top').toBe('0px')
    await tab.style('#bold', 'margin-top').toBe('13px')
    await tab.style('#own', 'margin-top').toBe('5px')
    await tab.style('h2', 'margin-top').toBe('7px')
    expect(tab).toMatchObject({ loads: 1, problems: [] })
  })

  it("reaches slot content and static HTML, and has its variables in a server's HTML", async () => {
    const project = createProject({
      ...app,
      'App.ovs': `view Box(props) {
  defineStyle(\`:slotted(b) { margin-left: \${props.gap} } p { margin-top: 5px }\`)
  div { props.children; ${"p { i { 'static' } }\n".repeat(8)} }
}
Box(gap = '4px') { b { } }`,
      'server.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.ovs'
export default await renderToString(createSSRApp(App))`,
    })
    expect((await build(vite, project)).js).toContain('<p data-v-')
    const tab = await open((await preview(vite, project)).url)
    await tab.style('b', 'margin-left').toBe('4px')
    await tab.style('p', 'margin-top').toBe('5px')
    await build(vite, project, { build: { ssr: 'server.js', outDir: 'server' } })
    expect((await import(project.path('server/server.js'))).default).toMatch(/^<div style="--[\w-]+:4px;"/)
  })

  it('reports an error in a block at the line in its file', async () => {
    const project = createProject({ ...app, 'App.ovs': '\n\ndefineStyle.scss(`\n  p { top: $missing }\n`)\np { }' })
    await expect(build(vite, project)).rejects.toThrow(/Undefined variable[^]*App\.ovs 4:12/)
  })
})
