// The part of the runtime that the example app ships.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { table } from './measure.mjs'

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
const { code } = output.find(chunk => chunk.name === 'ovs')
table(
  'The runtime in the example app',
  ['Minified', 'Gzipped'],
  [[`${Buffer.byteLength(code)} bytes`, `${gzipSync(code).length} bytes`]],
)
