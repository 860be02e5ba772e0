// Fills the fuzzer's corpus with the manual's examples and with generated programs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRandom, randomProgram } from '../__test__/support/random-program.js'

const docs = new URL('../docs/', import.meta.url)
const corpus = new URL('corpus/compile/', import.meta.url)
const pages = readdirSync(docs)
  .filter(name => name.endsWith('.md'))
  .map(name => readFileSync(new URL(name, docs), 'utf8'))
const examples = pages.flatMap(page =>
  [...page.matchAll(/```[jt]s\n([^]*?)```|`([^`\n]*[{(][^`\n]*)`/g)].map(found => found[1] ?? found[2]),
)
const programs = Array.from({ length: 100 }, (_, seed) =>
  randomProgram(createRandom(seed)).replace(/^[^]*?^main/m, 'main'),
)

mkdirSync(corpus, { recursive: true })
for (const [index, text] of [...examples, ...programs].entries()) writeFileSync(new URL(`seed-${index}`, corpus), text)
