// Seeded programs in which the meaning of a call or a label depends on scopes and on where it stands.
import { createRandom } from './random-program.js'

const TAGS = ['br', 'hr', 'wbr', 'img', 'area', 'col', 'embed', 'track']
const MACROS = ['defineProps', 'defineEmits', 'defineModel', 'defineSlots']

/** Each gives a declaration for the top of the file, and a way to wrap the statement that uses the name. */
const BINDINGS = [
  () => [''],
  () => [''],
  name => [`const ${name} = (x?: any) => x`],
  name => [`function ${name}(x?: any) { return x }`],
  name => [`import { ${name} } from './lib'`],
  name => [`view ${name}() { i { } }`],
  name => [`view ${name}() { i { } }`, code => `{ function ${name}() { }\n${code} }`],
  name => [`const f${name} = function ${name}() { }`],
  name => [`const c${name} = class ${name} { }`],
  name => [`type ${name} = number`],
  name => [`declare function ${name}(x?: any): any`],
  name => [`{ const ${name} = 1 }`],
  name => [`{ var ${name}: any }`],
  name => [`const o${name} = { ${name}() { } }`],
  name => ['', code => `for (const ${name} of list) { ${code} }`],
  name => ['', code => `try { } catch (${name}) { ${code} }`],
  name => ['', code => `{ const { ${name}: other } = list\n${code} }`],
]

const ARGUMENTS = ['', '', '1', 'n = 2', 'on = 2', 'title = 1', "class = 'a'", '+on', '{ id: 1 }', 'n = 2, title = 1']

const STATEMENTS = [
  call => call,
  call => call,
  call => `${call} as any`,
  call => `${call} satisfies unknown`,
  call => `${call}!`,
  call => `;(${call})`,
  call => `on && ${call}`,
  call => `${call} && on`,
  call => `on || ${call}`,
  call => `${call} ?? 1`,
  call => `on ? ${call} : null`,
  call => `list.map(x => ${call})`,
  call => `list.map(function () { return ${call} })`,
  call => `list.filter(x => ${call})`,
  call => `;[${call}]`,
  call => `String(${call})`,
  call => `void ${call}`,
  call => `{ const v = ${call} }`,
  call => `if (on) return ${call}`,
  call => `switch (n) { case 1: ${call} }`,
  call => `#{ ${call} }`,
]

const PLACES = [
  code => code,
  code => `div { ${code} }`,
  code => `Frame { ${code} }`,
  code => `Frame { head: { ${code} } }`,
  code => `Frame { row: () => { ${code} } }`,
  (code, id) => `view V${id}() { ${code} }`,
  (code, id) => `view V${id}() { ${code}\np { } }`,
  (code, id) => `function run${id}() { ${code} }`,
  (code, id) => `export const E${id} = div { ${code} }`,
]

const LABELLED = [
  label => `${label}: { 'a' }`,
  label => `${label}: x => x`,
  label => `if (on) ${label}: i { }`,
  label => `${label}: for (const x of list) x`,
  label => `for (const x of list) { ${label}: { x } }`,
  label => `switch (n) { case 1: ${label}: { 'a' } }`,
]

/** Each name in the result stands for one question, and is called or labelled in one place. */
export function randomCalls(seed) {
  const { below, pick } = createRandom(seed)
  const [top, code] = [['let n = 0', 'const on = true, list: any = []'], []]
  const names = { calls: [], macros: [], props: [], labels: [] }

  for (let id = 0, count = 1 + below(3); id < count; id++) {
    const name = below(2) ? TAGS[(seed + id) % TAGS.length] : `Tag${id}`
    const [declaration, wrap = statement => statement] = pick(BINDINGS)(name)
    top.push(declaration)
    code.push(pick(PLACES)(wrap(pick(STATEMENTS)(`${name}(${pick(ARGUMENTS)})`)), id))
    names.calls.push(name)
  }
  if (!below(3)) {
    const name = pick(MACROS)
    const [declaration] = pick(BINDINGS)(name)
    // A view's call vanishes from the output as a macro's does, so the two could not be told apart.
    if (!declaration.startsWith('view')) top.push(declaration)
    code.push(`view WithMacro() { ${pick(['', 'const got = '])}${name}()\np { } }`)
    names.macros.push(name)
  }
  if (!below(3)) {
    const label = `prop: size${pick(['', ';', ' = 1', " = ''!", ' = defineProp()'])}`
    const around = [it => `view WithProp() { ${it}\np { } }`, it => `${it}\np { }`, it => it, it => `Frame { ${it} }`]
    code.push(pick(around)(label))
    names.props.push('size')
  }
  if (!below(3)) {
    code.push(`${pick(['Frame', 'div', 'ui.Frame'])} { ${pick(LABELLED)('footer')} }`)
    names.labels.push('footer')
  }
  top.push("import { Frame, ui } from './lib'")
  return { source: [...top, ...code].filter(Boolean).join(';\n'), names }
}
