// Converts three libraries that others wrote, builds each from its `.vue` and its `.ovs` files, and compares the HTML.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as vite from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { open, repository } from '../support/bundlers.js'
import { hostEnv, installHost } from '../support/hosts.js'
import { run } from '../support/installs.js'
import { copyElementPlus, copyReka, filesIn } from '../support/typed-libraries.js'

const SIDES = ['before', 'after']
const TIMEOUT = 900_000
let app, printed

/** Adds the package's compiled modules, in which each component is then its source. */
function addElementPlusModules(root, packages) {
  const from = join(packages, 'element-plus/es')
  for (const file of filesIn(from).filter(file => /(?<!_lang)\.mjs$/.test(file))) {
    const code = readFileSync(file, 'utf8')
    const [, source] = /from "(\.\/[\w-]+\.vue)_vue_type_script_/.exec(code) ?? []
    const target = join(root, file.slice(from.length))
    cpSync(file, target)
    if (source) writeFileSync(target, `export { default } from '${source}'\n`)
  }
}

beforeAll(async () => {
  app = await installHost('migrate')
  const packages = app.path('node_modules')
  cpSync(app.path('entries'), app.path('before'), { recursive: true })
  app.write('before/package.json', { type: 'module' })
  copyReka(app.path('before/reka-ui'), packages)
  copyElementPlus(app.path('before/element-plus'), packages)
  addElementPlusModules(app.path('before/element-plus'), packages)
  cpSync(join(packages, '@nuxt/ui/dist/runtime'), app.path('before/nuxt-ui'), { recursive: true })
  cpSync(app.path('before'), app.path('after'), { recursive: true })
  const command = join(repository, 'npm/ovs-migrate/dist/command/main.js')
  printed = await run(app.path('after'), ['node', command, '--write', '--force'], hostEnv)
}, TIMEOUT)

test('at least 98% of the components convert, and compile with no warning', () => {
  const count = (side, extension) => filesIn(app.path(side)).filter(file => file.endsWith(extension)).length
  const warned = new Set(printed.match(/\S+(?=: The compiler warns)/g)).size
  const [total, converted] = [count('before', '.vue'), count('after', '.ovs')]
  console.log(`${converted} of ${total} convert, ${warned} with a warning\n${printed.slice(printed.indexOf('Notes:'))}`)
  expect(total).toBeGreaterThan(750)
  expect(count('after', '.vue')).toBe(total - converted)
  expect((converted - warned) / total).toBeGreaterThanOrEqual(0.98)
})

/**
 * Runs in the page. Comments are Vue's own marks, and the order and spelling of attributes mean nothing. Vue's compiler
 * for servers differs in a few places from its compiler for browsers, which OVS follows; docs/migrating.md lists them.
 */
function normalise([results, isServer]) {
  function levelOut(element) {
    for (const name of ['true-value', 'false-value']) element.removeAttribute(name)
    if (element.matches('.el-upload-list')) element.removeAttribute('name')
    if (element.matches('.el-popper')) element.style.removeProperty('display')
  }
  function describe(node) {
    if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : ''
    const content = [...(node.content ?? node).childNodes].map(describe).join('')
    if (isServer && node.localName === 'template') return content
    if (isServer && node.matches('.el-select-dropdown__empty')) return ''
    if (isServer) levelOut(node)
    const valueOf = ({ name, value }) =>
      name === 'style' ? node.style.cssText : name === 'class' ? value.trim() : value
    const attributes = [...node.attributes]
      .filter(it => valueOf(it) || !['class', 'style'].includes(it.name))
      .map(it => ` ${it.name.replace(/^data-v-[\da-f]{8}/, 'data-v-scope')}="${valueOf(it)}"`)
    return `<${node.localName}${attributes.sort().join('')}>${content}</>`
  }
  for (const result of Object.values(results))
    if (!result.error)
      result.html = describe(Object.assign(document.createElement('template'), { innerHTML: result.html }))
  return results
}

/** Builds both sides, one after the other, and prints what each took. */
async function buildBoth(folder, ...flags) {
  for (const side of SIDES) {
    const start = performance.now()
    await app.run(['vite', 'build', '--config', 'vite.config.js', ...flags], { SIDE: side })
    const seconds = (performance.now() - start) / 1000
    const code = Buffer.concat(filesIn(app.path(`${side}/dist/${folder}`)).map(file => readFileSync(file)))
    const sizes = [code, gzipSync(code)].map(({ length }) => Math.round(length / 1000))
    console.log(`${folder}, ${side}: ${seconds.toFixed(1)} s, ${sizes[0]} KB, ${sizes[1]} KB gzipped`)
  }
}

function compare(where, [before, after]) {
  const shown = Object.keys(before).filter(scene => !before[scene].error)
  const components = new Set(shown.map(scene => scene.split(' ')[0]))
  const different = shown.filter(scene => before[scene].html !== after[scene]?.html)
  console.log(`${where}: ${components.size} components in ${shown.length} scenes, ${different.length} different`)
  const pick = results => Object.fromEntries(different.map(scene => [scene, results[scene]]))
  expect(pick(after)).toEqual(pick(before))
  expect(components.size).toBeGreaterThan(600)
}

test('they show the same HTML in a browser', { timeout: TIMEOUT }, async () => {
  await buildBoth('browser')
  const results = SIDES.map(async side => {
    const server = await vite.preview({
      root: app.path(side),
      configFile: false,
      build: { outDir: 'dist/browser' },
      preview: { port: 0, host: '127.0.0.1' },
    })
    const { page } = await open('about:blank')
    await page.route(
      url => url.hostname !== '127.0.0.1',
      route => route.abort(),
    )
    await page.goto(server.resolvedUrls.local[0])
    const shown = await page.evaluate(() => window.results).finally(() => server.close())
    return page.evaluate(normalise, [shown, false])
  })
  compare('browser', await Promise.all(results))
})

test('they show the same HTML on a server', { timeout: TIMEOUT }, async () => {
  await buildBoth('server', '--ssr', 'server.js')
  const { page } = await open('about:blank')
  const results = SIDES.map(async side => {
    await app.run(['node', `${side}/dist/server/server.js`, `${side}.json`], { NODE_ENV: 'production' })
    return page.evaluate(normalise, [JSON.parse(app.read(`${side}.json`)), true])
  })
  const [before, after] = await Promise.all(results)
  // One more: Vue drops the attributes that fall through a `Transition` at these roots.
  for (const scene of Object.keys(before).filter(it => /\/(?:tag|(?:menu-)?collapse-transition) filled$/.test(it))) {
    expect(after[scene].html).toContain('given" data-given="1"')
    after[scene].html = after[scene].html.replace(/(?: class="given"| given(")) data-given="1"/, '$1')
  }
  compare('server', [before, after])
})
