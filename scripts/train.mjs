// The work that `tune.mjs` has the addon count. It leaves out the benchmarks' corpus, so that they stay a fair test.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transform } from 'vite-plugin-ovs'
import { findOptionsFile, readOptionsFile } from 'vite-plugin-ovs/internal'
import { filesIn } from './projects.mjs'
import { root } from './run.mjs'

const ROUNDS = 50
const MODES = [{}, { dev: true }, { ssr: true }]

const files = ['examples', 'npm'].flatMap(folder => filesIn(join(root, folder)))
for (const filename of files.filter(file => /\.(?:ovs|cssts)$/.test(file))) {
  const source = readFileSync(filename, 'utf8')
  const optionsFile = findOptionsFile(dirname(filename))
  const cssts = /** @type {import('vite-plugin-ovs').CsstsOptions | undefined} */ (
    optionsFile && readOptionsFile(optionsFile)
  )
  for (let round = 0; round < ROUNDS; round++) for (const mode of MODES) transform(source, { filename, cssts, ...mode })
}
