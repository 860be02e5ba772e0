// What a browser downloads: the runtime in the example app, and corpus components against the same as templates.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import ovs from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { scratch, table, times } from './measure.mjs'

const COMPONENTS = 30

const sizesOf = code => [Buffer.byteLength(code), gzipSync(code).length]
const inBytes = size => `${size} bytes`

async function runtimeOfExample() {
  const { output } = await build({
    root: fileURLToPath(new URL('../examples/todo', import.meta.url)),
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        external: ['vue'],
        output: {
          codeSplitting: {
            includeDependenciesRecursively: false,
            groups: [{ name: 'ovs', test: /dist[\\/]runtime[\\/]/ }],
          },
        },
      },
    },
  })
  return output.find(chunk => chunk.name === 'ovs').code
}

/** The components in one chunk, with our runtime and without Vue. */
async function corpusBundle(syntax, extension, external = []) {
  const names = Array.from({ length: COMPONENTS }, (_, index) => `Page${index}`)
  const root = scratch('size', {
    ...Object.fromEntries(names.map((name, seed) => [name + extension, makeComponent(seed, 6)[syntax]])),
    'Child.js': 'export default globalThis.Child',
    'main.js': `${names.map(name => `import ${name} from './${name}${extension}'`).join('\n')}\nglobalThis.pages = [${names}]`,
  })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [ovs(), vue()],
    build: { write: false, rolldownOptions: { input: `${root}/main.js`, external: ['vue', ...external] } },
  })
  return output[0].code
}

table('The runtime in the example app', ['Minified', 'Gzipped'], [sizesOf(await runtimeOfExample()).map(inBytes)])

const templates = sizesOf(await corpusBundle('sfc', '.vue'))
const againstTemplates = code =>
  sizesOf(code).map((size, index) => `${inBytes(size)}, ${times(size / templates[index])}`)
table(
  `${COMPONENTS} corpus components, without Vue`,
  ['Sources', 'Minified', 'Gzipped'],
  [
    ['Templates', ...templates.map(inBytes)],
    ['OVS', ...againstTemplates(await corpusBundle('ovs', '.ovs'))],
    ['OVS, without its runtime', ...againstTemplates(await corpusBundle('ovs', '.ovs', [/[\\/]runtime\b/]))],
  ],
)
