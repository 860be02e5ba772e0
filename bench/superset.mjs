import { corpus, corpusPaths } from '../__test__/support/corpus.js'
import { asModule, asStatements, inPlaces, oxcAccepts } from '../__test__/support/superset.js'
const rows = {}
const re = new RegExp(process.argv[2] ?? '')
let n=0
for (const { name, kind, text } of corpus(corpusPaths().filter(p => re.test(p)))) {
  const row = rows[kind] ??= { refused: 0, module: 0, MB: 0, setup: 0, handler: 0, differences: 0 }
  if (++n%1000==0) console.error(n, name)
  if (!oxcAccepts(text)) { row.refused++; continue }
  row.MB += text.length / 1e6
  const statements = asStatements(text)
  for (const [place, difference] of Object.entries({ module: asModule(text), ...statements && inPlaces(statements) })) {
    row[place]++
    if (difference) { row.differences++; console.log(`## ${name} (${place})\n${difference}`) }
  }
}
console.table(rows); console.log(process.cpuUsage())
