// Script time in Chromium with Vue's production build: OVS, `v-memo` and JSX against the same template.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import vue from '@vitejs/plugin-vue'
import { chromium } from 'playwright-core'
import { build } from 'vite'
import ovs from '../dist/plugin/index.js'
import { findChromium } from '../scripts/chromium.mjs'
import { amount, figure, interleave, mapValues, median, scratch, table, times } from './measure.mjs'
import { pages } from './pages/sources.mjs'

const require = createRequire(import.meta.url)
const read = name => readFileSync(new URL(`pages/${name}`, import.meta.url), 'utf8')
const VERSIONS = { ovs: 'Page.ovs', template: 'Page.vue', memo: 'Memo.vue', jsx: 'Page.jsx' }
const UPDATES = ['update every tenth', 'select', 'swap', 'remove']
/** V8 optimises the same code differently from load to load, so each version is loaded several times. */
const LOADS = amount({ full: 3, quick: 1 })
const ROUNDS = amount({ full: 5, quick: 3 })

function compileJsx(source) {
  const options = { configFile: false, plugins: [require('@vue/babel-plugin-jsx')] }
  return require('@babel/core').transformSync(source, options).code
}

async function bundle(files, entry, isTable) {
  const main = `import { drive } from './driver.js'\nimport Page from './${entry}'\ndrive(Page, ${isTable})`
  const root = scratch('render', {
    'rows.js': read('rows.js'),
    'store.js': read('store.js'),
    'driver.js': read('driver.js'),
    'main.js': main,
    ...files,
    ...(entry === VERSIONS.jsx && { [entry]: compileJsx(files[entry]) }),
  })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [ovs(), vue()],
    build: { write: false, rolldownOptions: { input: `${root}/main.js` } },
  })
  return output[0].code
}

async function open(browser, code) {
  const tab = await browser.newPage()
  // Isolation gives `performance.now()` its fine resolution. The page is not displayed, so nothing is laid out.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
    'content-type': 'text/html',
  }
  await tab.route('**/*', route => route.fulfill({ headers, body: '<!doctype html><body hidden>' }))
  await tab.goto('http://localhost/')
  await tab.addScriptTag({ content: code, type: 'module' })
  await tab.waitForFunction('window.operations')
  return tab
}

async function measure(browser, bundles) {
  const loads = {}
  for (let load = 0; load < LOADS; load++) {
    const tabs = {}
    for (const [version, code] of Object.entries(bundles)) tabs[version] = await open(browser, code)
    for (const operation of await tabs.ovs.evaluate('operations')) {
      const contestants = mapValues(tabs, tab => () => tab.evaluate(name => window.sample(name), operation))
      ;(loads[operation] ??= []).push(mapValues(await interleave(contestants, ROUNDS), median))
      const shown = await Promise.all(Object.values(tabs).map(tab => tab.evaluate('html()')))
      if (new Set(shown).size > 1) throw new Error(`The versions show different pages after "${operation}".`)
    }
    await Promise.all(Object.values(tabs).map(tab => tab.close()))
  }
  return Object.entries(loads).map(([operation, all]) => ({
    operation,
    time: median(all.map(it => it.template)),
    ...mapValues(bundles, (_, version) => median(all.map(it => it[version] / it.template))),
  }))
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--js-flags=--expose-gc'],
})
const results = []
try {
  for (const [page, files] of Object.entries(pages)) {
    const bundles = {}
    for (const [version, entry] of Object.entries(VERSIONS))
      if (entry in files) bundles[version] = await bundle(files, entry, page.startsWith('Table'))
    results.push(...(await measure(browser, bundles)).map(result => ({ page, ...result })))
  }
  // Each cell is the geometric mean of the rows' ratios, and is empty if a row lacks that version.
  const ratios = rows =>
    ['ovs', 'memo', 'jsx'].map(version => {
      const mean = Math.exp(rows.reduce((sum, row) => sum + Math.log(row[version]), 0) / rows.length)
      return Number.isNaN(mean) ? '' : times(mean)
    })
  const updatesOf = page => results.filter(it => it.page === page && UPDATES.includes(it.operation))
  table(
    `Script time against a template, in Chromium ${browser.version()}`,
    ['Page', 'Operation', 'Template', 'OVS', '`v-memo`', 'JSX'],
    [
      ...results.map(it => [it.page, it.operation, `${figure(it.time)} ms`, ...ratios([it])]),
      ['**Geometric mean**', '', '', ...ratios(results)],
    ],
  )
  table(
    'The geometric mean of update, select, swap and remove',
    ['Page', 'OVS', '`v-memo`', 'JSX'],
    Object.keys(pages)
      .filter(page => updatesOf(page).length > 0)
      .map(page => [page, ...ratios(updatesOf(page))]),
  )
} finally {
  await browser.close()
}
