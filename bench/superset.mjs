// Compiles every module in node_modules as OVS, and compares the result with oxc's. A difference fails it.
import { corpus, corpusPaths } from '../__test__/support/corpus.js'
import { differences } from '../__test__/support/superset.js'
import { amount, figure, table } from './measure.mjs'

const step = amount({ full: 1, quick: 40 })
const paths = corpusPaths().filter((_, index) => index % step === 0)

const rows = {}
for (const { name, kind, text } of corpus(paths)) {
  const row = (rows[kind] ??= { refused: 0, bytes: 0, module: 0, setup: 0, handler: 0, differences: 0 })
  const found = differences(text)
  if (found) row.bytes += Buffer.byteLength(text)
  else row.refused++
  for (const [place, difference] of Object.entries(found ?? {})) {
    row[place]++
    if (!difference) continue
    row.differences++
    // A declaration file never runs, and oxc may read more into it than TypeScript does.
    if (kind !== 'declarations') process.exitCode = 1
    console.error(`${name}, as a ${place}:\n${difference}\n`)
  }
}
table(
  'Distinct files of node_modules, compiled as OVS',
  ['Kind', 'Refused by oxc', 'As a module', 'Size', 'In setup', 'In a handler', 'Differences'],
  Object.entries(rows).map(([kind, row]) => [
    kind,
    row.refused,
    row.module,
    `${figure(row.bytes / 1e6)} MB`,
    row.setup,
    row.handler,
    row.differences,
  ]),
)
