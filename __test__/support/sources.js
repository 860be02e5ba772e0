// Every OVS program in the repository: its files, the examples in its docs, and the sources in its tests.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSync, Visitor } from 'oxc-parser'
import { transform } from 'vite-plugin-ovs'
import { filesIn } from '../../scripts/projects.mjs'
import { repository } from './typed-project.js'

/** What a test puts into a template is not known here, so a name stands for it. */
function stringsIn(file, text) {
  const found = []
  new Visitor({
    Literal: ({ value }) => typeof value === 'string' && found.push(value),
    TemplateLiteral: ({ quasis }) => found.push(quasis.map(quasi => quasi.value.cooked).join('x')),
  }).visit(parseSync(file, text).program)
  return found.filter(string => /[{(]/.test(string))
}

function sourcesIn(file) {
  const read = () => readFileSync(file, 'utf8')
  if (/\.(?:ovs|cssts)$/.test(file)) return [read()]
  if (file.endsWith('.md')) return [...read().matchAll(/^```[jt]s\n(.*?)^```/gms)].map(match => match[1])
  return /(?:language[\\/].*|typescript)\.test\.js$/.test(file) ? stringsIn(file, read()) : []
}

function compiles(source) {
  try {
    return Boolean(transform(source, { sourceMap: false }))
  } catch {
    return false
  }
}

export function validSources() {
  const files = ['__test__', 'docs', 'examples', 'npm'].flatMap(folder => filesIn(join(repository, folder)))
  return [...new Set(files.flatMap(sourcesIn))].filter(compiles)
}
