// Rows with state in a body, against a view for each row: script time and heap in Chromium, at 10,000 rows.
import { chromium } from 'playwright-core'
import { build } from 'vite'
import ovs from '../dist/plugin/index.js'
import { findChromium } from '../scripts/chromium.mjs'
import { amount, figure, interleave, mapValues, median, scratch, table, times } from './measure.mjs'

const ROUNDS = amount({ full: 11, quick: 3 })

const STATE = `const count = ref(1)
  const total = computed(() => row.price * count.value)
  onUnmounted(() => gone.push(total))`
const tr = key => `tr(${key}onClick() { count.value++ })`
const CELLS = `td { row.label } td { count } td { total }`
const page = (item, views = '') => `import { computed, onUnmounted, ref } from 'vue'
  import { gone, rows } from './store.js'
  ${views}
  table { tbody { for (const row of rows.value) ${item} } }`

const VERSIONS = {
  view: page(`Row(key = row.id, row)`, `view Row({ row }) { ${STATE}\n${tr('')} { ${CELLS} } }`),
  'In the element': page(`${tr('key = row.id, ')} { ${STATE}\n${CELLS} }`),
  'In the turn': page(`{ ${STATE}\n${tr('key = row.id, ')} { ${CELLS} } }`),
}

const STORE = `import { shallowRef } from 'vue'
export const rows = shallowRef([]), gone = []`

const DRIVER = `import { createApp, nextTick } from 'vue'
import Page from './Page.ovs'
import { gone, rows } from './store.js'

let nextId = 0
const make = length => Array.from({ length }, () => ({ id: nextId++, label: 'row ' + nextId, price: nextId % 7 }))
const fill = () => (rows.value = make(10_000))
const clear = () => (rows.value = [])
const append = () => (rows.value = rows.value.concat(make(1)))
const OPERATIONS = { create: [clear, fill, 1], 'append one': [fill, append, 10], clear: [fill, clear, 1] }

async function settle(change) {
  change()
  await nextTick()
  gone.length = 0
}
window.sample = async name => {
  const [prepare, act, repeats] = OPERATIONS[name]
  await settle(prepare)
  gc()
  const start = performance.now()
  for (let repeat = 0; repeat < repeats; repeat++) await settle(act)
  return (performance.now() - start) / repeats
}
window.show = isFull => settle(isFull ? fill : clear)
createApp(Page).mount(document.body)`

async function open(browser, source) {
  const root = scratch('state', { 'Page.ovs': source, 'store.js': STORE, 'main.js': DRIVER })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [ovs()],
    build: { write: false, rolldownOptions: { input: `${root}/main.js` } },
  })
  const tab = await browser.newPage()
  // The page is not displayed, so nothing is laid out.
  await tab.setContent('<!doctype html><body hidden>')
  await tab.addScriptTag({ content: output[0].code, type: 'module' })
  await tab.waitForFunction('window.sample')
  return tab
}

/** What the rows add to the JavaScript heap, in MB. */
async function heapOfRows(tab) {
  const session = await tab.context().newCDPSession(tab)
  const used = async isFull => {
    await tab.evaluate(`show(${isFull})`)
    await session.send('HeapProfiler.collectGarbage')
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
  }
  const empty = await used(false)
  return (await used(true)) - empty
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--js-flags=--expose-gc'],
})
try {
  const tabs = {}
  for (const [version, source] of Object.entries(VERSIONS)) tabs[version] = await open(browser, source)
  const row = (name, unit, { view, ...others }) => [
    name,
    `${figure(view)} ${unit}`,
    ...Object.values(others).map(value => times(value / view)),
  ]
  const rows = []
  for (const operation of ['create', 'append one', 'clear']) {
    const contestants = mapValues(tabs, tab => () => tab.evaluate(name => window.sample(name), operation))
    rows.push(row(operation, 'ms', mapValues(await interleave(contestants, ROUNDS), median)))
    const shown = await Promise.all(Object.values(tabs).map(tab => tab.evaluate('document.body.textContent')))
    if (new Set(shown).size > 1) throw new Error(`The versions show different pages after "${operation}".`)
  }
  const heaps = mapValues(tabs, tab => () => heapOfRows(tab))
  rows.push(row('heap', 'MB', mapValues(await interleave(heaps, 1), median)))
  const head = ['Operation', 'A view for each row', ...Object.keys(VERSIONS).slice(1)]
  table(`10,000 rows with state, in Chromium ${browser.version()}`, head, rows)
} finally {
  await browser.close()
}
