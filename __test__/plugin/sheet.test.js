// `virtual:cssts.css` and `virtual:csstsAtom`.
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { rollup, watch } from 'rollup'
import ovs, { AtomSet, transform } from 'vite-plugin-ovs'
import cssts from 'vite-plugin-ovs/cssts'
import { describe, expect, it, onTestFinished } from 'vitest'
import { app, assetsOf, build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const sources = {
  'a.cssts': 'export default css { paddingTop1px, colorRed$$hover, gap2px$$md }',
  'b.ovs': `export const later = () => import('./deep.cssts')\np(class = css { padding4px, colorRed$$hover }) { }`,
  'lazy.ovs': 'p(class = css { displayGrid$$sm, colorBlue$$active }) { }',
  'deep.cssts': 'export default css { zIndex7 }',
}

const graph = {
  ...sources,
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': `import 'virtual:cssts.css'
import a from './a.cssts'
import * as b from './b.ovs'
globalThis.kept = [a, b, () => import('./lazy.ovs')]`,
  'unused.cssts': 'export default css { zIndex404 }',
}

function expectedSheet() {
  const atoms = new AtomSet()
  for (const [filename, code] of Object.entries(sources)) transform(code, { filename, atoms })
  return atoms.css()
}

/** Holds up each module by a different time in each round. */
function jitter(round) {
  let seed = round + 1
  const wait = () => sleep((seed = (seed * 48_271) % 2_147_483_647) % 8)
  return [
    { name: 'before', transform: { order: 'pre', handler: wait } },
    { name: 'after', transform: { order: 'post', handler: wait } },
  ]
}

const classesIn = css => [...new Set(css.match(/(?<=\.)[\w-]+_\w+/g))].sort()
const rollupOptions = (project, plugins) => ({ input: project.path('main.js'), external: ['vue'], plugins })

async function rollUp(project, plugins, more) {
  const bundle = await rollup({ ...rollupOptions(project, plugins), ...more })
  return { ...assetsOf((await bundle.generate({})).output), cache: bundle.cache }
}

async function expectStable(buildWith) {
  const names = new Set()
  for (let round = 0; round < 20; round++) {
    const { sheets, css } = await buildWith([ovs(), ...jitter(round)])
    // Vite 8 leaves a mark of its own at the end of an unminified sheet.
    expect(css.replace('/*$vite$:1*/', '').trim()).toBe(expectedSheet().trim())
    names.add(sheets.map(sheet => sheet.fileName).join())
  }
  expect(names.size).toBe(1)
}

const watched = {
  'main.js': `export { default as a } from './a.cssts'\nexport { default as b } from './b.cssts'\nexport { default as c } from './c.cssts'\nexport { csstsAtom } from 'virtual:csstsAtom'`,
  'a.cssts': 'export default css { gap1px, top1px }',
  'b.cssts': 'export default css { gap2px }',
  'c.cssts': 'export default css { gap3px }',
}

async function expectWatching(project) {
  // A watcher arms some time after a build ends, and has no event for it; so save until it has seen the save.
  async function save(name, text, classes) {
    await expect
      .poll(
        () => {
          const found = existsSync(project.path('dist/style.css')) ? classesIn(project.read('dist/style.css')) : []
          if (String(found) !== String(classes)) project.write(name, text)
          return found
        },
        { interval: 250 },
      )
      .toEqual(classes)
  }
  await expect
    .poll(() => classesIn(project.read('dist/style.css')))
    .toEqual(['gap_1px', 'gap_2px', 'gap_3px', 'top_1px'])
  await save('a.cssts', 'export default css { gap1px }', ['gap_1px', 'gap_2px', 'gap_3px'])
  await save('main.js', watched['main.js'].replace(/.*b\.cssts.*/, ''), ['gap_1px', 'gap_3px'])
  await expect.poll(() => project.read('dist/main.js').match(/gap\dpx/g)).toEqual(['gap1px', 'gap3px'])
  await save('main.js', watched['main.js'], ['gap_1px', 'gap_2px', 'gap_3px'])
}

describe('Rollup', () => {
  it('writes the same complete sheet 20 times', async () => {
    const project = createProject(graph)
    await expectStable(plugins => rollUp(project, plugins))
  })

  it('drops rules in watch mode', async () => {
    const project = createProject(watched)
    const watcher = watch({
      ...rollupOptions(project, [ovs()]),
      output: { dir: project.path('dist'), assetFileNames: '[name][extname]' },
    })
    onTestFinished(() => watcher.close())
    await expectWatching(project)
  })

  it('is complete with the cache of another plugin instance', async () => {
    const project = createProject(graph)
    const { cache } = await rollUp(project, [ovs()])
    expect((await rollUp(project, [ovs()], { cache })).css).toBe(expectedSheet())
  })
})

describe.each(vites)('%s', (_, vite) => {
  const lib = { entry: 'main.js', formats: ['es'], fileName: 'main', cssFileName: 'style' }
  const plain = { minify: false, cssMinify: false, rollupOptions: { external: ['vue'] } }

  describe('build', () => {
    it.each([
      ['with lazy chunks', {}],
      ['in library mode', { lib }],
      ['for a server', { ssr: 'main.js', ssrEmitAssets: true }],
      ['without cssCodeSplit', { cssCodeSplit: false }],
    ])('writes the same complete sheet 20 times, %s', async (_, options) => {
      const project = createProject(graph)
      await expectStable(plugins => build(vite, project, { plugins, build: { ...plain, ...options, write: false } }))
    })

    it('hashes the name by the content, and runs PostCSS or Lightning CSS', async () => {
      const project = createProject(graph)
      const run = css => build(vite, project, { css, build: { rollupOptions: plain.rollupOptions, write: false } })
      const first = await run()
      project.edit('deep.cssts', 'zIndex7', 'zIndex8')
      expect((await run()).sheets[0].fileName).not.toBe(first.sheets[0].fileName)
      const toRem = {
        postcssPlugin: 'to-rem',
        Declaration: { padding: declaration => void (declaration.value = '.25rem') },
      }
      expect((await run({ postcss: { plugins: [toRem] } })).css).toContain('.padding_4px{padding:.25rem}')
      expect((await run({ transformer: 'lightningcss' })).css).toContain('.z-index_8{z-index:8}')
    })

    it('fills the atom module, minified too, from lazy files', async () => {
      const project = createProject({
        'main.js': `import all, { csstsAtom } from 'virtual:csstsAtom'
export const names = Object.keys(all).sort(), same = all === csstsAtom, gap = csstsAtom.gap5px
export const later = () => import('./late.cssts')`,
        'late.cssts': `import { csstsAtom } from 'virtual:csstsAtom'\nexport default [css { gap5px }, csstsAtom.top2px]`,
      })
      const { css } = await build(vite, project, { build: { lib, minify: true, sourcemap: true } })
      const module = await import(pathToFileURL(project.path('dist/main.js')))
      expect(module).toMatchObject({ names: ['gap5px', 'top2px'], same: true })
      expect(Object.keys(module.gap)).toEqual(['gap_5px'])
      expect(classesIn(css)).toEqual(['gap_5px', 'top_2px'])
    })

    it('keeps two instances apart, and two builds of one instance', async () => {
      const run = (atom, plugin) =>
        build(
          vite,
          createProject({
            'main.js': `export { default } from './a.cssts'`,
            'a.cssts': `export default css { ${atom} }`,
          }),
          { plugins: [plugin, ...jitter(atom.length)], build: { lib, write: false } },
        ).then(({ css }) => classesIn(css))
      const shared = ovs()
      expect(await Promise.all([run('gap1px', shared), run('top22px', ovs({ cssts: { classPrefix: 'b-' } }))])).toEqual(
        [['gap_1px'], ['b-top_22px']],
      )
      expect(await run('gap3px', shared)).toEqual(['gap_3px'])
    })

    it('drops rules in watch mode', async () => {
      const project = createProject(watched)
      const watcher = await vite.build({
        root: project.root,
        configFile: false,
        logLevel: 'silent',
        plugins: [ovs()],
        build: { ...plain, lib, emptyOutDir: false, watch: {} },
      })
      onTestFinished(() => watcher.close())
      await expectWatching(project)
    })
  })

  describe('development', () => {
    it('paints styled from a cold start and in a lazy chunk, behind a slow CSS plugin', async () => {
      // Each file notes the margin that its class gives at the moment when it runs.
      const probe = (size, imports = '') => `${imports}\nmeasure(Object.keys(css { marginTop${size}px })[0])`
      const chain = Object.fromEntries(
        [1, 2, 3, 4].map(n => [`${n}.cssts`, probe(n, n < 4 ? `import './${n + 1}.cssts'` : '')]),
      )
      const project = createProject({
        'index.html': `<link rel="icon" href="data:,"><p></p><script>
          const seen = [], p = document.querySelector('p')
          function measure(name) { p.className = name; seen.push(getComputedStyle(p).marginTop) }
        </script><script type="module" src="/main.js"></script>`,
        'main.js': `import './1.cssts'\nimport './first.cssts'\nwindow.later = () => import('./lazy.cssts')`,
        ...chain,
        'first.cssts': probe(5),
        'lazy.cssts': probe(6),
      })
      const slow = {
        name: 'slow',
        enforce: 'pre',
        transform: (_, id) => sleep(id.includes('.css?') ? 200 : id.endsWith('.cssts') ? 60 : 0),
      }
      const { page, problems } = await open((await serve(vite, project, { plugins: [slow, ovs()] })).url)
      await page.evaluate('later()')
      expect(await page.evaluate('seen')).toEqual(['4px', '3px', '2px', '1px', '5px', '6px'])
      // A module with an old snapshot ran late, and must not have brought it back.
      expect(await page.evaluate(`measure('margin-top_4px'), seen.at(-1)`)).toBe('4px')
      expect(problems).toEqual([])
    })

    it('drops the rules of a removed atom, block or file, also after a reload', async () => {
      const project = createProject({
        ...app,
        'App.ovs': `import a from './a.cssts'\nimport b from './b.cssts'\np(class = [a, b, css { gap1px, top1px }]) { 'x' }`,
        'a.cssts': 'export default css { gap2px }',
        'b.cssts': 'export default css { gap3px }',
      })
      const tab = await openDev(await serve(vite, project))
      const classes = () => expect.poll(async () => classesIn(await tab.page.locator('style').textContent()))
      await classes().toEqual(['gap_1px', 'gap_2px', 'gap_3px', 'top_1px'])
      project.edit('App.ovs', ', top1px', '')
      await classes().toEqual(['gap_1px', 'gap_2px', 'gap_3px'])
      project.write('a.cssts', `export default 'plain'`)
      await classes().toEqual(['gap_1px', 'gap_3px'])
      project.write('App.ovs', `p(class = css { gap1px }) { 'y' }`)
      await tab.text('p').toBe('y')
      expect(tab.loads).toBe(1)
      project.remove('b.cssts')
      await classes().toEqual(['gap_1px'])
      // Vite itself reloads the page for a deleted module, so this may be the second reload.
      await expect.poll(() => tab.page.reload().then(() => true)).toBe(true)
      await classes().toEqual(['gap_1px'])
    })

    it('has the order of a build among other CSS, runs PostCSS, and keeps the atom module current', async () => {
      const project = createProject({
        ...app,
        'main.js': `import './before.css'\n${app['main.js']}\nimport './after.css'\nimport { csstsAtom } from 'virtual:csstsAtom'\nwindow.atoms = csstsAtom`,
        'before.css': '.own { margin-top: 9px }',
        'after.css': '.own { margin-left: 9px }',
        'App.ovs': `p(class = css { 'own', marginTop1px, marginLeft1px, marginRight1px, marginBottom0 }) { }`,
      })
      const css = {
        postcss: {
          plugins: [
            {
              postcssPlugin: 'widen',
              Declaration: { 'margin-right': declaration => void (declaration.value = '5px') },
            },
          ],
        },
      }
      await build(vite, project, { css })
      const built = await open((await preview(vite, project)).url)
      const dev = await openDev(await serve(vite, project, { css }))
      const names = ({ page }) => expect.poll(() => page.evaluate('Object.keys(atoms).sort()'))
      for (const tab of [built, dev]) {
        await tab.style('p', 'margin').toBe('1px 5px 0px 9px')
        await names(tab).toEqual(['marginBottom0', 'marginLeft1px', 'marginRight1px', 'marginTop1px'])
      }
      project.write('App.ovs', 'p(class = css { gap1px }) { }')
      await names(dev).toEqual(['gap1px'])
    })
  })

  describe('<script lang="cssts">', () => {
    const component = `<!-- <script lang="cssts">not code</script> -->
<script lang='cssts'>
export const outer = css { marginLeft2px }
</script>

<script setup lang="cssts">
import { ref } from 'vue'
import Child from './Child.vue'
const { start = 0 } = defineProps<{ start?: number }>()
const count = ref<number>(start)
const look = css { marginTop1px }
</script>

<template>
  <button :class="[outer, look]" @click="count++">count {{ count }}<Child /></button>
</template>`
    const files = {
      ...app,
      'main.js': app['main.js'].replace('App.ovs', 'App.vue'),
      'App.vue': component,
      'Child.vue': `<script setup>import look from './look.cssts'</script><template><i :class="look">!</i></template>`,
      'look.cssts': 'export default css { marginTop7px }',
    }

    it('builds with the plugin for CssTs alone, which leaves .ovs files be', async () => {
      const project = createProject(files)
      const plugins = () => [vue(), cssts({ classPrefix: 'x-' })]
      const { css } = await build(vite, project, { plugins: plugins() })
      expect(classesIn(css)).toEqual(['x-margin-left_2px', 'x-margin-top_1px', 'x-margin-top_7px'])
      const tab = await open((await preview(vite, project)).url)
      await tab.style('button', 'margin').toBe('1px 0px 0px 2px')
      await tab.text('button').toBe('count 0!')

      project.write('main.js', `import './App.ovs'`)
      project.write('App.ovs', 'p { }')
      await expect(build(vite, project, { plugins: plugins() })).rejects.toThrow('App.ovs')
    })

    it('hot-updates save after save, and recovers from an error', async () => {
      const project = createProject(files)
      const tab = await openDev(await serve(vite, project, { plugins: [vue(), ovs()] }))
      await tab.page.click('button')
      project.edit('App.vue', 'count {{', 'clicks {{')
      await tab.text('button').toBe('clicks 1!')
      for (const size of [1, 2, 3]) {
        project.edit('App.vue', `marginTop${size}px`, `marginTop${size + 1}px`)
        await tab.style('button', 'margin').toBe(`${size + 1}px 0px 0px 2px`)
      }
      expect(tab.problems).toEqual([])

      project.edit('App.vue', 'marginTop4px', 'marginTop4')
      await tab.overlay().toMatch(/marginTop4px[^]*App\.vue:11:20/)
      project.edit('App.vue', 'marginTop4', 'marginTop4px')
      await tab.overlay().toBe('')
      project.write(
        'App.vue',
        `<script setup>const word = 'plain'</script><template><button>{{ word }}</button></template>`,
      )
      await tab.text('button').toBe('plain')
      await tab.css().not.toMatch(/margin-top_4px|margin-left_2px/)
      expect(tab.loads).toBe(1)
    })
  })
})
