import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import vue from '@vitejs/plugin-vue'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { app, build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const counter = (name, id) => `export view ${name}() {
  const n = ref(0)
  button(id = '${id}', onClick() { n.value++ }) { \`${id} \${n.value}\` }
}`

const packageOf = (name, files, main = 'index.js') =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, type: 'module', main }), ...files }).map(([file, text]) => [
      `node_modules/${name}/${file}`,
      text,
    ]),
  )

describe.each(vites)('%s', (_, vite) => {
  async function start(files, config) {
    const project = createProject({ ...app, ...files })
    const dev = await serve(vite, project, config)
    return { project, dev, tab: await openDev(dev) }
  }

  describe('hot update', () => {
    it('keeps the state of each view until its own setup changes', async () => {
      const { project, tab } = await start({
        'App.ovs': `import { ref } from 'vue'
import { A, B } from './views.ovs'
const own = ref(0)
div {
  button(id = 'own', onClick() { own.value++ }) { \`own \${own.value}\` }
  A { }
  B { }
  for (const key of ['x', 'y']) {
    button(key, id = key, onClick() { inner.value++ }) {
      const inner = ref(0)
      \`inner \${inner.value}\`
    }
  }
}`,
        'views.ovs': `import { ref } from 'vue'\n${counter('A', 'a')}\n${counter('B', 'b')}`,
      })
      for (const id of ['#own', '#a', '#b', '#y']) await tab.page.click(id)

      project.edit('views.ovs', '`a $', '`A: $')
      await tab.text('#a').toBe('A: 1')
      project.edit('views.ovs', '`b $', '`B: $')
      await tab.text('#b').toBe('B: 1')
      await tab.page.click('#a')
      await tab.text('#a').toBe('A: 2')

      project.edit('App.ovs', '`inner $', '`in $')
      await tab.text('#y').toBe('in 1')
      await tab.text('#x').toBe('in 0')
      await tab.text('#own').toBe('own 1')
      await tab.text('#a').toBe('A: 2')

      project.edit('views.ovs', 'ref(0)', 'ref(10)')
      await tab.text('#a').toBe('A: 10')
      await tab.text('#b').toBe('B: 1')
      project.edit('App.ovs', 'own = ref(0)', 'own = ref(20)')
      await tab.text('#own').toBe('own 20')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it('keeps state through edits that reach more of setup, in a view that a file makes for each instance', async () => {
      const { project, tab } = await start({
        'App.ovs': `import { ref } from 'vue'
let clicks = 0
const shared = ref(0), spare = 'spare'
view Inner() {
  const own = ref(0)
  button(onClick() { own.value++; shared.value++; clicks++ }) { \`\${own.value} \${shared.value}\` }
}
div { Inner(); p { 'first' } }`,
      })
      await tab.page.click('button')
      project.edit('App.ovs', '${shared.value}`', '${shared.value} ${clicks} ${spare}`')
      await tab.text('button').toBe('1 1 1 spare')
      await tab.page.click('button')
      project.edit('App.ovs', `p { 'first' }`, `if (clicks) p { const word = ref('second'); word }`)
      await tab.text('p').toBe('second')
      project.edit('App.ovs', `ref('second')`, `ref('third')`)
      await tab.text('p').toBe('third')
      await tab.text('button').toBe('2 2 2 spare')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it("keeps all views on one copy of the module's state, and reloads none for a helper that only bodies use", async () => {
      const { project, tab } = await start({
        'App.ovs': `import { Add, Sum } from './total.ovs'\nimport { A } from './views.ovs'\nAdd { } Sum { } A { }`,
        'total.ovs': `import { ref } from 'vue'
const total = ref(0)
export view Add() { const step = 1; b(onClick() { total.value += step }) { 'add' } }
export view Sum() { i { \`sum \${total.value}\` } }`,
        'views.ovs': `import { ref } from 'vue'\nconst label = () => 'old'\n${counter('A', 'a').replace('`a $', 'label(); ` $')}`,
      })
      for (const selector of ['b', '#a']) await tab.page.click(selector)
      project.edit('total.ovs', '`sum', '`all')
      await tab.text('i').toBe('all 1')
      project.edit('total.ovs', 'step = 1', 'step = 5')
      await tab.text('i').toBe('all 0')
      await tab.page.click('b')
      await tab.text('i').toBe('all 5')
      project.edit('views.ovs', 'old', 'new')
      await tab.text('#a').toBe('new 1')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it('follows a file that gains a view or a prop, or stops being a component', async () => {
      const { project, tab } = await start({
        'App.ovs': `import Part from './Part.ovs'\ndiv { Part(title = 't') { } }`,
        'Part.ovs': `export default p { 'one' }`,
      })
      project.edit('Part.ovs', 'one', 'two')
      await tab.text('p[title]').toBe('two')
      project.write('Part.ovs', `view Word() { b { 'three' } }\np { Word(); props.title }`)
      await tab.text('p:not([title])').toBe('threet')
      project.write('Part.ovs', `export default () => p { 'four' }`)
      await tab.text('p').toBe('four')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it('brings importers the other exports of a file, and an edited .cssts file', async () => {
      const { project, tab } = await start({
        'App.ovs': `import { A, title } from './views.ovs'\nimport { look } from './look.cssts'\ndiv { h1(class = look) { title }; A { } }`,
        'views.ovs': `import { ref } from 'vue'\nexport const title = 'First'\n${counter('A', 'a')}`,
        'look.cssts': 'export const look = css { marginTop3px }',
      })
      await tab.page.click('#a')
      project.edit('views.ovs', '`a $', '`A: $')
      await tab.text('#a').toBe('A: 1')
      project.edit('views.ovs', 'First', 'Second')
      await tab.text('h1').toBe('Second')
      project.edit('look.cssts', 'marginTop3px', 'marginTop5px')
      await tab.style('h1', 'margin-top').toBe('5px')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it('mounts afresh the views whose setup or state calls use a changed auto-import', async () => {
      const autoImport = {
        name: 'auto-import',
        enforce: 'post',
        transform: (code, id) =>
          id.endsWith('.ovs') ? `${code}\nimport { useWord } from '/word.js'\nimport { ref } from 'vue'` : undefined,
      }
      const { project, tab } = await start(
        {
          'App.ovs': `import { A, Early, Late } from './views.ovs'\ndiv { A { }; Early { }; Late { } }`,
          'views.ovs': `${counter('A', 'a')}
export view Early() { const word = useWord(); const later = () => notDefined; b { word } }
export view Late() { i { const word = useWord(); word } }`,
          'word.js': `export const useWord = () => 'old'`,
        },
        { plugins: [ovs(), autoImport] },
      )
      await tab.page.click('#a')
      project.edit('word.js', 'old', 'new')
      await tab.text('b').toBe('new')
      await tab.text('i').toBe('new')
      await tab.text('#a').toBe('a 1')
      expect(tab).toMatchObject({ loads: 1, problems: [] })
    })

    it('does not run other modules again when an atom changes', async () => {
      const { project, tab } = await start({
        'App.ovs': `import { look } from './look.cssts'\np(class = css { look, marginTop1px }) { }`,
        'look.cssts': 'window.runs = (window.runs ?? 0) + 1\nexport const look = css { colorRed }',
      })
      for (const size of [1, 2, 3]) {
        await tab.style('p', 'margin-top').toBe(`${size}px`)
        project.edit('App.ovs', `marginTop${size}px`, `marginTop${size + 1}px`)
      }
      await tab.style('p', 'margin-top').toBe('4px')
      expect(await tab.page.evaluate('runs')).toBe(1)
    })
  })

  it('shows an error in the overlay and the terminal, and recovers', async () => {
    const { project, dev, tab } = await start({ 'App.ovs': `main {\n  dvi { 'one' }\n  spna { }\n}` })
    const report = /dvi[^]*help: .*div[^]*App\.ovs:2:3[^]*dvi \{ 'one' \}[^]*App\.ovs:3:3/
    await tab.overlay().toMatch(report)
    expect(dev.logs.join('\n')).toMatch(report)

    project.write('App.ovs', `main { 'one' }`)
    await tab.page.waitForSelector('main')
    project.write('App.ovs', `main { 'two'`)
    await tab.overlay().toContain('App.ovs:1:')
    project.write('App.ovs', `main { 'two' }`)
    await tab.text('main').toBe('two')
    await tab.overlay().toBe('')
  })

  it('prints warnings with their position', async () => {
    const project = createProject({ 'App.ovs': `\np(className = 'a') { }` })
    // Vite 7 would not close while it waits for a page to ask for the bundled dependencies.
    const { server, logs } = await serve(vite, project, { optimizeDeps: { noDiscovery: true } })
    await server.transformRequest('/App.ovs')
    expect(logs.join('\n')).toMatch(/className[^]*App\.ovs:2:3/)
  })

  it('maps a stack trace to the line and column, in development and built', async () => {
    const source = `const label: string = '按钮 😀'
div {
  button(title = '😀', onClick() { window.trace = Error('here').stack }) { label }
}`
    const expected = {
      source: expect.stringMatching(/App\.ovs$/),
      line: 3,
      column: source.split('\n')[2].indexOf('Error'),
    }
    async function topFrame({ page }) {
      await page.click('button')
      const [, url, line, column] = (await page.evaluate('trace')).match(/(http\S+):(\d+):(\d+)/)
      const [, mapUrl] = (await (await fetch(url)).text()).match(/sourceMappingURL=(\S+)\s*$/)
      const map = new TraceMap(await (await fetch(new URL(mapUrl, url))).text())
      return originalPositionFor(map, { line: Number(line), column: column - 1 })
    }
    const { project, tab } = await start({ 'App.ovs': source })
    expect(await topFrame(tab)).toMatchObject(expected)
    await build(vite, project, { build: { sourcemap: true } })
    expect(await topFrame(await open((await preview(vite, project)).url))).toMatchObject(expected)
  })

  it('lets .ovs, .vue and .ts files import each other, under any path, base and query', async () => {
    const project = createProject(
      {
        ...app,
        'App.ovs': `import Middle from './Middle.vue'
import raw from './界面 one/叶 子.ovs?raw'
import url from './界面 one/叶 子.ovs?url'
import Again from './界面 one/叶 子.ovs?copy=2'
div { Middle { }; pre { raw }; a { typeof url }; Again(id = 'again', word = 'again') }`,
        'Middle.vue': `<script setup lang="ts">import { Leaf, word } from './barrel'</script><template><Leaf id="leaf" :word="word" /></template>`,
        'barrel.ts': `export { default as Leaf } from './界面 one/叶 子.ovs'\nexport const word: string = 'leaf'`,
        '界面 one/叶 子.ovs': `defineStyle(\`b { margin-left: 7px }\`)\nb(class = css { marginTop3px }) { props.word }`,
      },
      '项目 with space',
    )
    const config = () => ({ plugins: [vue(), ovs()], base: '/site/' })
    async function check(tab) {
      await tab.text('#leaf').toBe('leaf')
      await tab.text('#again').toBe('again')
      await tab.text('pre').toBe(project.read('界面 one/叶 子.ovs'))
      await tab.text('a').toBe('string')
      await tab.style('#leaf', 'margin').toBe('3px 0px 0px 7px')
      expect(tab.problems).toEqual([])
    }
    await build(vite, project, { ...config(), base: './' })
    await check(await open((await preview(vite, project)).url))
    const tab = await openDev(await serve(vite, project, config()))
    await check(tab)
    project.write(
      '界面 one/叶 子.ovs',
      `defineStyle(\`b { margin-left: 8px }\`)\nb(class = css { marginTop4px }) { props.word }`,
    )
    await tab.style('#leaf', 'margin').toBe('4px 0px 0px 8px')
  })

  it('finds dependencies before the page loads, and compiles the .ovs files of packages', async () => {
    const dependency = name => packageOf(name, { 'index.js': `export default '${name}'` })
    const project = createProject({
      ...app,
      ...dependency('from-ovs'),
      ...dependency('from-cssts'),
      ...dependency('from-vue'),
      ...dependency('from-lazy'),
      ...packageOf('kit', {
        'index.js': `export { default as Chip } from './Chip.ovs'`,
        'Chip.ovs': `i(class = css { marginTop6px }) { 'chip' }`,
        'Deep.ovs': `defineStyle(\`u { margin-top: 9px }\`)\nu { 'deep' }`,
      }),
      'App.ovs': `import { $OvsHtmlTag, merge } from 'ovsjs'
import { merge as same } from 'vite-plugin-ovs/runtime'
import one from 'from-ovs'
import { Chip } from 'kit'
import Deep from 'kit/Deep.ovs'
import two from '@/two.cssts'
import Three, { named } from './Three.vue'
window.later = () => import('./Lazy.ovs')
div { p { one; two; Three { }; named; String(merge === same) }; Chip { }; Deep { }; $OvsHtmlTag.h1({}, ['by hand']) }`,
      'two.cssts': `import two from 'from-cssts'\nexport const look = css { gap1px }\nexport default two`,
      'Three.vue': `<script lang="cssts">export const named: string = '!'</script>
<script setup lang="cssts">import three from 'from-vue'\nconst look = css { gap2px }</script>
<template><b :class="look">{{ three }}</b></template>`,
      'Lazy.ovs': `import four from 'from-lazy'\np { four }`,
    })
    const { default: installed } = await import(`${project.install()}/dist/plugin/index.js`)
    const dev = await serve(vite, project, { plugins: [installed(), vue()], resolve: { alias: { '@': project.root } } })
    const { depsOptimizer } = dev.server.environments.client
    await depsOptimizer.scanProcessing
    expect(Object.keys({ ...depsOptimizer.metadata.discovered, ...depsOptimizer.metadata.optimized }).sort()).toEqual([
      'from-cssts',
      'from-lazy',
      'from-ovs',
      'from-vue',
      'kit',
      'vue',
    ])

    const tab = await openDev(dev)
    await tab.text('p').toBe('from-ovsfrom-csstsfrom-vue!true')
    await tab.text('h1').toBe('by hand')
    await tab.style('i', 'margin-top').toBe('6px')
    await tab.style('u', 'margin-top').toBe('9px')
    expect(await tab.page.evaluate('__VUE_INSTANCE_SETTERS__.length')).toBe(1)
    expect(tab).toMatchObject({ loads: 1, problems: [] })
  })
})
