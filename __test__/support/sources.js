// Every OVS program in the repository: its files, the examples in its docs, and the sources in its tests.
// What counts as a program is decided without the compiler, so one that stops compiling is a failure.
import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { parseSync, Visitor } from 'oxc-parser'
import { transform } from 'vite-plugin-ovs'
import { findOptionsFile, readOptionsFile } from 'vite-plugin-ovs/internal'
import { filesIn } from '../../scripts/projects.mjs'
import { repository } from './typed-project.js'

/** `name {`, `name(…) {` or a macro's call. */
const LOOKS_LIKE_CODE = /(?:^|[\s;])[A-Za-z][\w.]*(?:\(.*\))? \{|\bdefine[A-Z]\w+[(<]/

/** The strings of a test file that are programs. One with a `${}` in it is not known until the test runs. */
function programsInTest(file, text) {
  const titles = new Set()
  const strings = []
  new Visitor({
    CallExpression({ callee, arguments: [first] }) {
      if (/^(?:test|it|describe)\b/.test(text.slice(callee.start, callee.end))) titles.add(first)
    },
    Property: ({ key }) => titles.add(key),
    Literal(node) {
      if (typeof node.value === 'string' && !titles.has(node)) strings.push(node.value)
    },
    TemplateLiteral(node) {
      if (node.expressions.length === 0 && !titles.has(node)) strings.push(node.quasis[0].value.cooked)
    },
  }).visit(parseSync(file, text).program)
  const isHtml = string => string.trimStart().startsWith('<')
  return strings.filter(string => LOOKS_LIKE_CODE.test(string) && !isHtml(string))
}

/** A block that shows a mistake says so with `// error`. */
function programsInPage(text) {
  const blocks = [...text.matchAll(/^```[jt]s\n(.*?)^```/gms)].map(match => match[1])
  return blocks.filter(block => !block.includes('// error'))
}

function programsIn(file) {
  const read = () => readFileSync(file, 'utf8')
  if (/\.(?:ovs|cssts)$/.test(file)) return [read()]
  if (file.endsWith('.md')) return programsInPage(read())
  return /(?:language[\\/].*|typescript)\.test\.js$/.test(file) ? programsInTest(file, read()) : []
}

function failureOf(source, file) {
  const optionsFile = findOptionsFile(dirname(file))
  try {
    transform(source, { sourceMap: false, cssts: optionsFile && readOptionsFile(optionsFile) })
    return []
  } catch (error) {
    // A CSS module is valid, and needs the plugin.
    if (error.diagnostics?.every(({ code }) => code === 'style-without-plugin')) return []
    return [`${relative(repository, file)} has a program that does not compile:\n${error.message}`]
  }
}

/** Throws if one does not compile. A test of a mistake belongs in compiler/errors.test.js. */
export function validSources() {
  const files = ['__test__', 'docs', 'examples', 'npm'].flatMap(folder => filesIn(join(repository, folder)))
  const programs = files.flatMap(file => programsIn(file).map(source => ({ file, source })))
  const failures = programs.flatMap(({ source, file }) => failureOf(source, file))
  if (failures.length > 0) throw new Error(failures.join('\n\n'))
  return [...new Set(programs.map(({ source }) => source))]
}
