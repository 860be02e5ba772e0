// Runs every code block of the manual. A runner takes the blocks under one heading, and adds what they leave out.
import { execSync } from 'node:child_process'
import { chmodSync, existsSync, symlinkSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { Linter } from 'eslint'
import * as vite from 'vite'
import ovs, { transform } from 'vite-plugin-ovs'
import { expect, onTestFinished, test } from 'vitest'
import manifest from '../../package.json'
import { migrationRunners } from './migration-runners.js'
import { slowRunners } from '../slow/manual-runners.js'
import { app, build, createProject, open, preview, repository, serve } from '../support/bundlers.js'
import { startEditor } from '../support/editor.js'
import { format } from '../support/formatting.js'
import { createFolder, withoutRust } from '../support/installs.js'
import { pages, readPage } from '../support/manual.js'
import { startTsserver } from '../support/tsserver.js'
import { tools, tsconfig } from '../support/typed-project.js'

const PROGRAMS = { ovs: join(repository, manifest.bin.ovs), 'ovs-tsc': join(tools, 'tsc.js') }

/** A project that has the packages installed. */
function project(files) {
  const created = createProject(files)
  created.link()
  for (const [name, folder] of [
    ['cssts-ui', 'cssts-ui'],
    ['ovs-language-tools', 'language-tools'],
  ])
    symlinkSync(join(repository, 'npm', folder), created.path(`node_modules/${name}`), 'junction')
  for (const [name, script] of Object.entries(PROGRAMS)) {
    created.write(`node_modules/.bin/${name}`, `#!/bin/sh\nexec node '${script}' "$@"\n`)
    chmodSync(created.path(`node_modules/.bin/${name}`), 0o755)
  }
  return created
}

// `npx` must not fetch a package of the same name.
const offline = { ...withoutRust, npm_config_offline: 'true' }
const shell = (script, cwd, env = offline) => execSync(`set -e\n${script}`, { cwd, encoding: 'utf8', env })
const failing = (script, cwd) => shell(`${script} || true`, cwd)
const bin = path => `node '${join(repository, 'node_modules', path)}'`
const PRETTIER = bin('prettier/bin/prettier.cjs')

/** Builds an app, and opens it in Chromium. The page has no warning or error when the test ends. */
async function show(files, cssts) {
  const created = project({ ...app, ...(typeof files === 'string' ? { 'App.ovs': files } : files) })
  await build(
    vite,
    created,
    files['vite.config.js'] ? { configFile: created.path('vite.config.js') } : { plugins: [ovs({ cssts }), vue()] },
  )
  const tab = await open((await preview(vite, created)).url)
  onTestFinished(() => expect(tab.problems).toEqual([]))
  return tab
}

const showVue = (source, files) =>
  show({ 'App.vue': source, 'main.js': app['main.js'].replace('.ovs', '.vue'), ...files })
const showStyle = (block, cssts) => show(`p(class = ${block}) { 'text' }`, cssts)
const classes = tab => tab.page.getAttribute('p', 'class')

async function typeAName({ page }) {
  expect(await page.isDisabled('text=Save')).toBe(true)
  await page.getByLabel('Name').fill('Ada')
  await page.click('text=Save')
}

const runners = {
  ...migrationRunners({ project, shell, show }),

  async 'README.md#vite-plugin-ovs'(source, commands) {
    const tab = await show(source)
    await tab.page.click('li')
    await tab.text('ul').toBe('So What ♥Naima ♥')
    await tab.style('b', 'color').toBe('rgb(220, 20, 60)')
    // These rebuild what the other tests are using. `.ci/run` runs the tests, and plugin/example.test.js serves the app.
    expect([...commands.matchAll(/^npm (?:run )?([\w:]+)/gm)].map(([, name]) => manifest.scripts[name])).toEqual([
      'node scripts/start.mjs',
      'node scripts/test.mjs',
      'node scripts/test.mjs --slow',
    ])
  },

  async 'README.md#in-your-app'(config) {
    await (await show({ 'vite.config.js': config, 'App.ovs': 'p { 1 }' })).text('p').toBe('1')
  },

  async 'docs/prop-types.md#props-and-events-from-types'(kit, source) {
    await (await show({ 'kit.ts': kit, 'App.ovs': source })).text('p').toBe('false')
  },

  'ARCHITECTURE.md#the-way-of-one-file'(source, output) {
    const words = code =>
      code
        .replace(/\b_/g, '')
        .replace('void 0', 'undefined')
        .match(/[a-z]\w*/gi)
        .join(' ')
    const plain = output.replace('TEXT, site', 'h1').replace('KEYED_FRAGMENT', '')
    expect(words(transform(source).code)).toContain(words(plain))
  },

  'npm/create-ovs/README.md#create-ovs'(commands) {
    const [first, ...rest] = commands.trim().split('\n')
    const printed = shell(
      first.replace('npm create ovs@latest', `node '${repository}/npm/create-ovs/dist/main.js'`),
      createFolder().root,
    )
    expect(printed).toContain(rest.join('\n  '))
  },

  async 'docs/language.md#the-language'(source) {
    const tab = await show(source)
    await tab.page.click('li')
    await tab.text('li:has(.badge)').toBe('Blue in Green♥')
  },

  async 'docs/language.md#state-in-a-body'(body) {
    const tab = await show(
      `import { computed, ref } from 'vue'\nconst lines = ref([{ id: 1, price: 2 }, { id: 2, price: 3 }])\ntable { ${body} }`,
    )
    await tab.page.click('tr + tr')
    await tab.text('table').toBe('26')
  },

  async 'docs/components.md#slots'(element) {
    const tab =
      await show(`const rows = [{ id: 7, name: 'Tea', weight: 2 }], loading = { value: true }, column = { value: 'id' }
      view Spinner() { '…' }
      view Grid(props) {
        const slots = defineSlots()
        p { for (const name of ['cell', 'footer', 'cell-name', 'id', 'default']) { slots[name]({ row: props.rows[0] }); '|' } }
      }
      ${element}`)
    await tab.text('p').toBe('2kg|…Loading|Tea|7|No rows|')
  },

  async 'docs/cssts.md#cssts'(source) {
    const tab = await show(`const open = { value: true }\n${source}`)
    await tab.style('#app div', 'gap').toBe('12px')
    await tab.style('#app div', 'font-weight').toBe('700')
  },

  async 'docs/cssts.md#setup'(config, component) {
    await (await showVue(component, { 'vite.config.js': config })).style('h1.x-margin_0', 'font-size').toBe('32px')
  },

  async 'docs/cssts.md#tokens'(call) {
    const block = `css { colorBrand, bgBlue500, marginTopNGutter, border: '1px solid var(--color-brand)' }`
    const config = `import ovs from 'vite-plugin-ovs'\nexport default { plugins: [${call}] }`
    const tab = await show({ 'vite.config.js': config, 'App.ovs': `p(class = ${block}) { }` })
    await tab.style('p', 'border-top-color').toBe('rgb(34, 102, 68)')
    await tab.style('p', 'margin-top').toBe('-18px')
    await tab.page.emulateMedia({ colorScheme: 'dark' })
    await tab.style('p', 'color').toBe('rgb(136, 204, 153)')
  },

  async 'docs/cssts.md#relatives'(source) {
    const tab = await show(source)
    await tab.page.click('span')
    await tab.style('span', 'color').toBe('rgb(0, 0, 255)')
    await tab.style('span', 'font-weight').toBe('700')
  },

  async 'docs/cssts.md#blocks'(source) {
    const tab = await show(`${source}\nul(class = list, data-state = 'open') { li { } }`)
    await tab.style('ul', 'display').toBe('grid')
    await tab.style('li', 'padding-top').toBe('4px')
  },

  async 'docs/cssts.md#keyframes'(block) {
    const { page } = await showStyle(block)
    expect(
      await page.$eval('p', it =>
        it
          .getAnimations()[0]
          .effect.getKeyframes()
          .map(step => step.offset),
      ),
    ).toEqual(expect.arrayContaining([0, 0.5, 0.8]))
    // The minifier has left the duration in the shorthand that has no name.
    expect(await page.$eval('p', it => getComputedStyle(it).animationDuration)).toBe('1s')
  },

  async 'docs/cssts.md#in-a-class'(source) {
    const { page } = await show(source)
    expect(await page.$$eval('p, b', all => all.map(it => it.className))).toEqual(source.match(/(?<=\/\/ ).*/g))

    // A template makes a string of a value before the view gets it.
    const tab = await showVue(
      `<script setup>import Tag from './Tag.ovs'; import { blue } from './a.cssts'</script><template><Tag :class="blue" /></template>`,
      { 'Tag.ovs': 'p(class = css { colorRed }) { }', 'a.cssts': 'export const blue = css { colorBlue }' },
    )
    expect(await classes(tab)).toBe('color_blue')
  },

  async 'docs/cssts.md#literal-entries'(source) {
    const tab = await show(`${source}\np(class = page) { }`)
    await tab.style('p', 'grid-template-columns').toBe('192px 1fr')
    await tab.style('p', '-webkit-line-clamp').toBe('2')
  },

  async 'docs/cssts.md#variants'(block) {
    const tab = await showStyle(block)
    expect(await classes(tab)).toContain('dark:hover:color_white')
    await tab.style('p', 'display').toBe('none')
  },

  async 'docs/cssts.md#shared-pseudo-styles'(source) {
    const tab = await show(`${source}\np(class = saveButton$$hover) { 'text' }`, {
      pseudoUtils: { hover: { opacity: 0.9 } },
    })
    expect(source).toContain(`class="${await classes(tab)}"`)
    await tab.page.hover('p')
    await tab.style('p', 'opacity').toBe('0.9')
  },

  async 'docs/cssts.md#merging'(view, calls) {
    await (await show(view)).style('span', 'color').toBe('rgb(0, 0, 0)')
    const source = `const base = css { colorRed, top0 }, alarm = css { colorLime }, danger = true\n${calls.replace(/^\w+\(.*\)/gm, call => `p(class = ${call}) { }`)}`
    const { page } = await show(source)
    expect(await page.$$eval('p', all => all.map(it => [...it.classList].sort().join(' ')))).toEqual([
      'card_title color_lime top_0',
      'color_blue top_0',
    ])
  },

  async 'docs/cssts.md#options'(call) {
    const config = `import ovs from 'vite-plugin-ovs'\nexport default { plugins: [${call}] }`
    const tab = await show({ 'vite.config.js': config, 'App.ovs': 'p(class = css { brand, centred$$tablet }) { }' })
    await tab.style('p', 'color').toBe('rgb(66, 184, 131)')
    await tab.style('p', 'display').toBe('grid')
  },

  async 'docs/cssts.md#virtual-modules'(line) {
    await (await show(`${line}\np(class = csstsAtom.displayFlex) { }`)).style('p', 'display').toBe('flex')
  },

  async 'docs/plugin.md#the-plugin'(config) {
    const files = {
      'vite.config.js': config,
      'App.ovs': "import B from './B.vue'\np { B { } }",
      'B.vue': '<template><b>both</b></template>',
    }
    await (await show(files)).text('p b').toBe('both')
  },

  async 'docs/plugin.md#server-rendering'(link) {
    const created = project({
      'index.html': `<link rel="icon" href="data:,">${link}<p class="margin-top_3px"></p>`,
      'App.ovs': 'p(class = css { marginTop3px }) { }',
    })
    const { server, url } = await serve(vite, created)
    await server.ssrLoadModule('/App.ovs')
    await (await open(url)).style('p', 'margin-top').toBe('3px')
  },

  'docs/plugin.md#rollup'(config) {
    const created = project({
      'rollup.config.js': config,
      'src/main.js': "export { default } from './A.ovs'",
      'src/A.ovs': 'p(class = css { top0 }) { }',
    })
    expect(
      shell(`${bin('rollup/dist/bin/rollup')} --config --silent\ncat dist/assets/style*.css`, created.root),
    ).toContain('.top_0')
  },

  'docs/plugin.md#types'(options) {
    const main =
      "import App from './App.ovs'\nimport { csstsAtom } from 'virtual:csstsAtom'\nexport const wrong: number = App.any ? 1 : csstsAtom"
    const created = project({ 'tsconfig.json': tsconfig(JSON.parse(options).compilerOptions), 'main.ts': main })
    expect(failing(bin('typescript/bin/tsc'), created.root).match(/^.*error TS\d+/gm)).toEqual([
      'main.ts(3,14): error TS2322',
    ])
  },

  'docs/plugin.md#the-api'(script) {
    const created = project({ 'script.js': `${script}\nconsole.log(code, map.sources, css)` })
    expect(shell('node script.js', created.root)).toMatch(/export default[^]*Hi\.ovs[^]*\.color_red/)
  },

  'docs/cli.md#the-ovs-command'(commands) {
    expect(shell(commands, project({ 'src/App.ovs': 'p(class = css { top0 }) { }' }).root)).toMatch(
      /export default[^]*\.top_0[^]*"mappings"/,
    )
  },

  'docs/editor.md#ovs-tsc'(commands, source) {
    const created = project({ 'tsconfig.json': tsconfig(), 'App.ovs': source })
    const lines = [...failing('npx ovs-tsc', created.root).matchAll(/^App\.ovs\((\d+)/gm)].map(match =>
      Number(match[1]),
    )
    expect(lines).toEqual(source.split('\n').flatMap((line, index) => (line.includes('// error') ? index + 1 : [])))
    created.write('App.ovs', source.replace(/.*\/\/ error.*/g, ''))
    shell(commands, created.root)
    expect(created.read('types/App.ovs.d.ts')).toContain('export default')
  },

  async 'docs/editor.md#cssts-options'(config) {
    const files = {
      'vite.config.js': config,
      'cssts.json': '{ "theme": { "brand": { "color": "teal" } } }',
      'App.ovs': 'p(class = css { brand }) { }',
    }
    await (await show(files)).style('p', 'color').toBe('rgb(0, 128, 128)')
  },

  'docs/editor.md#with-vue-files'(options) {
    const component =
      '<script setup lang="cssts">\nconst look = css { top0 }\n</script>\n<template><p :class="look">{{ look.a.nope }}</p></template>'
    const created = project({ 'tsconfig.json': tsconfig({}, JSON.parse(options)), 'A.vue': component })
    expect(failing(bin('vue-tsc/bin/vue-tsc.js'), created.root)).toMatch(
      /^A\.vue\(4,\d+\): error TS2339.*'boolean'\.\n$/,
    )
  },

  async 'docs/editor.md#neovim-and-other-editors'(lua, options) {
    const created = project({
      'tsconfig.json': tsconfig(JSON.parse(options).compilerOptions),
      'A.ovs': 'export const size = 1',
      'main.ts': "import { size } from './A.ovs'",
    })
    // The tests have no Neovim, so another client starts the program that the configuration names.
    const [, name] = /'([\w-]+)', '--stdio'/.exec(lua)
    const { bin } = JSON.parse(created.read('node_modules/ovs-language-tools/package.json'))
    const editor = await startEditor(created.root, { server: join(tools, '..', bin[name]) })
    onTestFinished(() => editor.stop())
    expect(await editor.hover(editor.at('main.ts', 'si‸ze'))).toContain('const size: 1')

    const [ask, file] = [startTsserver(created.root), created.path('main.ts')]
    await ask('updateOpen', { openFiles: [{ file }] })
    expect((await ask('quickinfo', { file, line: 1, offset: 11 })).displayString).toContain('const size: 1')
  },

  'docs/format.md#setup'(options, command) {
    const created = project({ '.prettierrc.json': options, 'src/A.ovs': 'p{"a"}' })
    shell(command.replace('npx prettier', PRETTIER), created.root)
    expect(created.read('src/A.ovs')).toBe("p { 'a' }\n")
  },

  async 'docs/format.md#layout'(source) {
    expect(await format(source.replace(/,\n */g, ','), { semi: false, singleQuote: true })).toBe(source)
  },

  'npm/prettier-plugin-ovs/README.md#prettier-plugin-ovs'(command) {
    const created = project({ '.prettierrc.json': '{}', 'src/A.ovs': 'p{1}' })
    shell(command.replace('npx prettier', PRETTIER), created.root)
    expect(created.read('src/A.ovs')).toBe('p { 1 }\n')
  },

  'docs/lint.md#setup'(config, command) {
    const created = project({ 'eslint.config.js': config, 'src/A.ovs': 'let a = window.name\np(className = a) { }' })
    shell(command.replace('npx eslint', bin('eslint/bin/eslint.js')), created.root)
    expect(created.read('src/A.ovs')).toBe('const a = window.name\np(class = a) { }')
  },

  async 'npm/eslint-plugin-ovs/README.md#eslint-plugin-ovs'(config) {
    const loaded = await import(project({ 'eslint.config.js': config }).path('eslint.config.js'))
    expect(new Linter().verify("p(className = 'a') { }", loaded.default, 'A.ovs')).toMatchObject([
      { ruleId: 'ovs/react-prop' },
    ])
  },

  async 'docs/ui.md#cssts-ui'(component, source) {
    await typeAName(await showVue(component))
    await typeAName(await show(source))
  },

  async 'docs/ui.md#themes'(css) {
    const source =
      "import { Button } from 'cssts-ui'\nimport './own.css'\nimport 'cssts-ui/style.css'\nButton(tone = 'primary') { 'Go' }"
    await (
      await show({ 'App.ovs': source, 'own.css': css })
    )
      .style('button', 'background-color')
      .toBe('rgb(122, 62, 224)')
  },

  async 'docs/ui.md#table'(source) {
    await (await show(source)).text('tbody').toBe('TeaPaid')
  },

  async 'npm/cssts-ui/README.md#cssts-ui'(component) {
    await (await showVue(component)).text('button').toBe('Save')
  },
}

const blocks = Object.assign({}, ...pages.map(page => readPage(page).blocks))

test('each block has a runner', () => {
  const counts = object => Object.fromEntries(Object.entries(object).map(([key, { length }]) => [key, length]))
  expect(counts({ ...runners, ...slowRunners })).toEqual(counts(blocks))
})

test.each(Object.keys(runners))('%s', key => runners[key](...blocks[key]), 180_000)

test.each(pages)('the links of %s lead somewhere', page => {
  const broken = readPage(page).links.filter(link => {
    const [path, anchor] = link.split('#')
    const target = path ? posix.join(dirname(page), path) : page
    return !existsSync(join(repository, target)) || (anchor && !readPage(target).anchors.includes(anchor))
  })
  expect(broken).toEqual([])
})
