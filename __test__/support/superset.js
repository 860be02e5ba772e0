// Compares the compiler with oxc alone. One splices text and the other prints a tree, so both
// results are printed again, without comments or layout; where that still differs, their trees are compared.
import { parseSync } from 'oxc-parser'
import { transformSync } from 'oxc-transform'
import { minifySync } from 'vite'
import { transform } from 'vite-plugin-ovs'

const TYPESCRIPT = { lang: 'ts', sourceType: 'module' }

function byOxc(source) {
  const { code, errors } = transformSync('a.ts', source, TYPESCRIPT)
  return errors.length > 0 ? undefined : code
}

const isCommonJs = node =>
  node.type === 'TSExportAssignment' || (node.declaration ?? node).moduleReference?.type === 'TSExternalModuleReference'

/** Whether oxc makes a valid ES module of it. The early errors include those of regular expressions. */
function oxcAccepts(source) {
  const { errors, program } = parseSync('a.ts', source, { ...TYPESCRIPT, showSemanticErrors: true })
  const code = errors.length === 0 ? byOxc(source) : undefined
  // It passes `export =` on as `module.exports =`, and may export a name whose declaration it has erased.
  return (
    code !== undefined &&
    !(/\bexport\s*=|=\s*require\s*\(/.test(source) && program.body.some(isCommonJs)) &&
    parseSync('a.mjs', code, { showSemanticErrors: true }).errors.length === 0
  )
}

export function print(code) {
  // oxc's output has been through its printer once, which writes `1e999` as `Infinity`.
  const once = transformSync('a.mjs', code)
  const printed =
    once.errors.length > 0
      ? once
      : minifySync('a.mjs', once.code, { compress: false, mangle: false, codegen: { legalComments: 'none' } })
  if (printed.errors.length > 0) throw new Error(`not JavaScript: ${printed.errors[0].message}`)
  return printed.code
}

const isNothing = node =>
  node?.type === 'EmptyStatement' ||
  (node?.type === 'ExportNamedDeclaration' && !node.declaration && !node.source && node.specifiers.length === 0)
const split = node =>
  node?.type === 'VariableDeclaration' ? node.declarations.map(one => ({ ...node, declarations: [one] })) : [node]

/** Without positions, spelling, empty statements or `export {}`, and with one variable to a declaration. */
function shape(code) {
  return JSON.stringify(parseSync('a.mjs', code, { preserveParens: false }).program, (key, value) => {
    if (key === 'start' || key === 'end') return undefined
    if (Array.isArray(value)) return value.filter(node => !isNothing(node)).flatMap(split)
    return typeof value === 'bigint' ? `${value}n` : value
  })
}

export function difference(ours, theirs) {
  if (ours === theirs) return undefined
  const [left, right] = [shape(ours), shape(theirs)]
  if (left === right) return undefined
  let at = 0
  while (left[at] === right[at]) at++
  return [left, right].map(text => text.slice(Math.max(0, at - 200), at + 200)).join('\n  instead of\n')
}

function compare(work) {
  try {
    return work()
  } catch (error) {
    return error.message.slice(0, 600)
  }
}

const compile = source => transform(source, { sourceMap: false }).code

/** `undefined` if the file means the same as `.ovs`, else what differs. */
function asModule(source) {
  return compare(() => difference(print(compile(source)), print(byOxc(source))))
}

const children = node =>
  Object.values(node)
    .flat()
    .filter(child => child?.type)
const isFunction = node => /Function/.test(node.type)
const ACTS = /^(?:Call|New|Await|Assignment|Update|Import|TaggedTemplate)Expression$/

function acts(node) {
  if (ACTS.test(node.type) || ['void', 'delete'].includes(node.operator)) return true
  return !isFunction(node) && children(node).some(acts)
}

function awaits(node) {
  return node.type === 'AwaitExpression' || node.await === true || (!isFunction(node) && children(node).some(awaits))
}

/** The statements that a view would show: `'use strict'`, `a.b`, a lone function. */
function plainValues(node) {
  if (node.type === 'ExpressionStatement') return acts(node.expression) ? [] : [node.expression]
  return children(node)
    .filter(child => /Statement$|^SwitchCase$|^CatchClause$/.test(child.type))
    .flatMap(plainValues)
}

/** The module as its imports and the statements of a function, or `undefined` if none would run. */
function asStatements(source) {
  const { program } = parseSync('a.ts', source, TYPESCRIPT)
  const [imports, edits] = [[], []]
  const replace = (start, end, text) => edits.push({ start, end, text })
  let runs = false
  if (program.hashbang) replace(0, program.hashbang.end, '')
  for (const statement of program.body) {
    const inner = statement.declaration ?? statement
    if (statement.type === 'ImportDeclaration') imports.push(source.slice(statement.start, statement.end))
    if (inner.declare || /^(?:Import|Export|TSImportEquals|TSModule|TSNamespaceExport)/.test(inner.type)) {
      replace(statement.start, statement.end, ';')
      continue
    }
    runs ||= !/^TS(?!Enum)/.test(inner.type)
    if (inner !== statement)
      replace(
        statement.start,
        inner.start,
        /Declaration$|DeclareFunction$/.test(inner.type) && inner.id !== null ? ';' : ';const exported = ',
      )
    if (inner.id === null) replace(statement.end, statement.end, ';')
    for (const { start, end } of plainValues(statement))
      edits.push({ start, end: start, text: 'void (' }, { start: end, end, text: ')' })
  }
  let [code, at] = ['', 0]
  for (const { start, end, text } of edits) [code, at] = [code + source.slice(at, start) + text, end]
  return runs
    ? {
        imports: imports.join('\n'),
        code: `FIRST();\n${code}${source.slice(at)}\n;LAST();`,
        awaits: program.body.some(awaits),
      }
    : undefined
}

/** The user's imports and the statements between the two marks, as a module. */
function placed(code) {
  const printed = print(code)
  return `async function f(){${printed.slice(printed.indexOf('FIRST();'), printed.lastIndexOf('LAST()'))}}`
}

const PLACES = {
  setup: code => `export view Placed() {\n${code}\nhr { } }`,
  handler: code => `export view Placed() { hr(async onClick() {\n${code}\n}) { } }`,
}

/** For each place, `undefined` if the statements come out as they do of a function. */
function inPlaces({ imports, code, awaits }) {
  const expected = byOxc(`${imports}\nexport async function f() {\n${code}\n}`)
  if (expected === undefined) return {}
  const theirs = placed(expected)
  // Setup wraps each `await`, to keep the instance for the hooks after it.
  const places = Object.entries(PLACES).filter(([name]) => !awaits || name !== 'setup')
  return Object.fromEntries(
    places.map(([name, place]) => [
      name,
      compare(() => difference(placed(compile(`${imports}\n${place(code)}`)), theirs)),
    ]),
  )
}

/** What differs in each place where the source can stand, or `undefined` if oxc refuses it. */
export function differences(source) {
  if (!oxcAccepts(source)) return undefined
  const statements = asStatements(source)
  return { module: asModule(source), ...(statements && inPlaces(statements)) }
}
