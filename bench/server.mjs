// `renderToString` of a Vite server build: OVS against the same page as a template.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import ovs from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { amount, figure, race, scratch, table, times } from './measure.mjs'
import { pages } from './pages/sources.mjs'

const ROUNDS = amount({ full: 61, quick: 9 })
const RENDERS = 20
const pageFile = name => readFileSync(new URL(`pages/${name}`, import.meta.url), 'utf8')

/** Thirty components of the corpus, in one page. */
function corpusPage() {
  const names = Array.from({ length: 30 }, (_, seed) => `Part${seed}`)
  const imports = extension => names.map(name => `import ${name} from './${name}.${extension}'\n`).join('')
  const files = {
    'Page.ovs': `${imports('ovs')}div { ${names.map(name => `${name} { }`).join('\n')} }`,
    'Page.vue': `<script setup>${imports('vue')}</script><template><div>${names.map(name => `<${name} />`).join('')}</div></template>`,
    'Child.ovs': 'article { h3 { props.title } b { props.count } props.children }',
    'Child.vue': `<script setup>defineProps(['title', 'count'])</script><template><article><h3>{{ title }}</h3><b>{{ count }}</b><slot /></article></template>`,
  }
  names.forEach((name, seed) => {
    const { ovs, sfc } = makeComponent(seed, 6)
    files[`${name}.ovs`] = ovs.replace('./Child', './Child.ovs')
    files[`${name}.vue`] = sfc.replace('./Child', './Child.vue')
  })
  return files
}

async function load(title, files, extension) {
  const main = `import { fill } from './store.js'\nfill()\nexport { default } from './Page.${extension}'`
  const root = scratch(`server/${title.replaceAll(' ', '-')}-${extension}`, {
    ...files,
    'store.js': pageFile('store.js'),
    'rows.js': pageFile('rows.js'),
    'main.js': main,
  })
  await build({ root, configFile: false, logLevel: 'error', plugins: [ovs(), vue()], build: { ssr: 'main.js' } })
  const { default: Page } = await import(pathToFileURL(`${root}/dist/main.js`))
  return () => renderToString(createSSRApp(Page))
}

/** A server sends the bytes, which makes V8 join the pieces of the string. */
const repeated = render => async () => {
  for (let count = 0; count < RENDERS; count++) Buffer.byteLength(await render())
}

/** The two differ in the comments that mark fragments, in how they write an empty value, and in the root's attribute order. */
const comparable = html =>
  html.replace(/<!--.*?-->|=""|\s+(?=<)|(?<=>)\s+/g, '').replace(/<\w+ .*?>/g, tag => tag.split(/[ >]/).sort())

const rows = []
const measured = { Corpus: corpusPage(), Table: pages.Table, 'Table of components': pages['Table of components'] }
for (const [title, files] of Object.entries(measured)) {
  const [ours, template] = [await load(title, files, 'ovs'), await load(title, files, 'vue')]
  assert.equal(comparable(await ours()), comparable(await template()))
  const time = await race({ ours: repeated(ours), template: repeated(template) }, ROUNDS)
  rows.push([title, `${figure(time.template / RENDERS)} ms`, times(time.ours / time.template)])
}
table('Rendering on a server', ['Page', 'Template', 'OVS'], rows)
