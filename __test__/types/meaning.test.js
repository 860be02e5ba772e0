// The checker and the compiler give a program one meaning. Each side's is read from what it writes.
import { parseSync, Visitor } from 'oxc-parser'
import { transform } from 'vite-plugin-ovs'
import { createCompiler } from 'vite-plugin-ovs/internal'
import { expect, test } from 'vitest'
import { randomCalls } from '../support/random-calls.js'

const compiler = createCompiler(undefined)

/** The names that the code calls, labels with, and has as keys of a `props` option. */
function namesIn(code) {
  const found = { called: new Set(), labels: new Set(), props: new Set() }
  const { program, errors } = parseSync('a.ts', code)
  expect(errors, code).toEqual([])
  new Visitor({
    CallExpression: ({ callee }) => found.called.add(callee.name),
    LabeledStatement: ({ label }) => found.labels.add(label.name),
    Property({ key, value }) {
      if (key.name === 'props') for (const prop of value.properties ?? []) found.props.add(prop.key.name)
    },
  }).visit(program)
  return found
}

const decisions = (names, { calls, macros, props, labels }) => ({
  elements: (names.calls ?? []).filter(calls),
  macros: (names.macros ?? []).filter(macros),
  props: (names.props ?? []).filter(props),
  slots: (names.labels ?? []).filter(labels),
})

function compiled(source, names) {
  const { code } = transform(source, { sourceMap: false })
  const { called, labels, props } = namesIn(code)
  const isGone = name => !called.has(name)
  const tests = { calls: isGone, macros: isGone, props: name => props.has(name), labels: name => !labels.has(name) }
  return { isComponent: code.includes('export default'), ...decisions(names, tests) }
}

function projected(source, names) {
  const { code } = compiler.project(source, 'a.ovs')
  const { called, labels } = namesIn(code)
  const tests = {
    calls: name => !called.has(name),
    macros: name => new RegExp(`__ovs\\d+ = [^;]*\\b${name}\\b`).test(code),
    props: name => code.includes(`{ ${name}: typeof __ovs`),
    labels: name => !labels.has(name),
  }
  return { isComponent: code.includes('export default'), ...decisions(names, tests) }
}

const nothing = { isComponent: false, elements: [], macros: [], props: [], slots: [] }
const component = { ...nothing, isComponent: true }

test.each([
  ['const Twice = (n: number) => n * 2; let n = 0; Twice(n = 2)', { calls: ['Twice'] }, nothing],
  ['br()', { calls: ['br'] }, nothing],
  ['Card(title = 1)', { calls: ['Card'] }, { ...component, elements: ['Card'] }],
  ['view Dot() { i { } }\ndiv { function Dot() { }\nDot() }', { calls: ['Dot'] }, component],
  ['div { br() as any }', { calls: ['br'] }, { ...component, elements: ['br'] }],
  ['const f = function br() { }\ndiv { br() }', { calls: ['br'] }, { ...component, elements: ['br'] }],
  ['view A() { prop: size\np { size } }', { props: ['size'] }, { ...nothing, props: ['size'] }],
])('%s', (source, names, meaning) => {
  expect(compiled(source, names)).toEqual(meaning)
  expect(projected(source, names)).toEqual(meaning)
})

test('a file that does not parse yet is guessed', () => {
  const source = 'const f = function br() { }\nprop: size\ndiv { br()\nFrame { footer: { size. } } }'
  const { code } = compiler.project(source, 'a.ovs')
  for (const part of ['__ovs.tags.br!', '{ size: typeof __ovs', '.footer', 'export default'])
    expect(code).toContain(part)
})

test('the two agree on random programs', () => {
  const runs = Number(process.env.RUNS ?? 1000)
  const seen = { elements: 0, calls: 0, macros: 0, props: 0, slots: 0, components: 0, modules: 0 }
  for (let seed = 1; seed <= runs; seed++) {
    const { source, names } = randomCalls(seed)
    // Some do not compile, such as those that assign to a constant.
    if (compiler.check(source, 'a.ovs').errors.length > 0) continue
    const meaning = compiled(source, names)
    expect(projected(source, names), `seed ${seed}:\n${source}`).toEqual(meaning)
    for (const kind of ['elements', 'macros', 'props', 'slots']) seen[kind] += meaning[kind].length
    seen.calls += names.calls.length - meaning.elements.length
    seen[meaning.isComponent ? 'components' : 'modules']++
  }
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(runs / 50)
})
