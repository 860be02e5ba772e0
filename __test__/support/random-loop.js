// Seeded loops whose items may be skipped, and seeded changes to their rows.

const PRELUDE = `import { getCurrentInstance, ref } from 'vue'
import { Twice } from './lib'
const noted = (name, value) => (log.push(name), value)
const bold = text => text === 'q' ? b { text } : text
function failsIf(test) { if (test && getCurrentInstance()) throw new Error() }
const word = ref('w')
let renders = 0
`

/** A file that is a component. It reads `rows.value` and the state `s`, and its calls write to `log`. */
export function randomLoop({ below, pick }) {
  let names = 0
  const several = (most, make) => Array.from({ length: below(most + 1) }, make)
  const impure = code => (below(4) ? code : `noted(${names++}, ${code})`)
  const value = values => impure(pick(values))
  const test = values => impure(pick(['row.on', '!row.on', 's.a', 'row.id === s.n', 'row.count', pick(values)]))

  function props(values) {
    const all = [
      () => `title = ${value(values)}`,
      () => pick([`class = { on: ${test(values)} }`, `class = ['k', row.tags]`, `class = 'c'`]),
      () => pick([`style = { order: row.count }`, `style = row.look`, `style = row.on ? 'top: 0px' : row.look`]),
      () => `onClick() { log.push(${pick(values)}, row.serial) }`,
      () => `onFocus.self() { log.push(${pick(values)}) }`,
      () => `onBlur() { log.push(i { ${pick(['s.n', 'word'])} }.children) }`,
      () => `lang = ${pick(['word', 's.b && renders++'])}`,
      () => `v-show = ${test(values)}`,
    ]
    return all.filter((_, index) => !below(index < 5 ? 4 : 24)).map(make => make())
  }

  function element(values, depth, key) {
    const name = `v${names++}`
    const hasCode = !below(4)
    const code = hasCode ? `const ${name} = ${value(values)} + '.'; ` : ''
    const inner = hasCode ? [...values, name, name] : values
    const all = [...(key ? [`key = ${impure(key)}`] : []), ...props(pick([values, inner]))]
    return `${pick(['div', 'p'])}(${all.join(', ')}) { ${code}${children(inner, depth - 1)} }`
  }

  function child(values, depth) {
    const name = `v${names++}`
    const inner = () => element(values, depth)
    switch (below(depth > 0 ? 15 : 5)) {
      case 0:
        return `'t'`
      case 1:
        return `\`(\${${value(values)}})\``
      case 2:
        return pick([`bold(row.text)`, `row.tags`, `word`, `hr { }`, `u { 'static'; b { 'tree' } }`])
      case 3:
      case 4:
        return value(values)
      case 5:
        return `if (${test(values)}) { ${children(values, depth - 1)} } else { ${children(values, depth - 1)} }`
      case 6:
        return `${test(values)} && ${inner()}`
      case 7:
        return `${test(values)} ? ${inner()} : ${value(values)}`
      case 8:
        return `for (const ${name} of row.tags) ${element([...values, name, name], depth, pick([name, null]))}`
      case 9:
        return `section { ${element(values, depth, 'row.text')} }`
      default:
        return inner()
    }
  }

  const children = (values, depth) => several(3, () => child(values, depth)).join(';\n')

  function loop() {
    const values = ['row.id', 'row.text', 'row.text', 'row.count', 's.n']
    const key = pick(['row.id', 'row.id', 'row.id', 'row.id === 2 ? undefined : row.id', null])
    const item = (...more) => element([...values, ...more, ...more], 2, key)
    const each = statements => `for (const row of rows.value) { ${statements} }`
    return pick([
      () => each(item()),
      () => each(item()),
      () => each(`const local = ${value(values)}; ${item('local')}`),
      () => each(`let late = 0; ${item('late')}; late = s.n`),
      () => each(`if (${test(values)}) continue; ${item()}`),
      () => each(`if (${test(values)}) ${item()} else ${item()}`),
      () => each(`try { ${item('failsIf(row.on && s.b)')} } catch { }`),
      () => `for (const [index, row] of rows.value.entries()) ${item('index')}`,
      () =>
        `for (let index = 0; index < rows.value.length; index++) { const row = rows.value[index]; ${item('index')} }`,
      () => `rows.value.map((row, index) => ${pick(['', 'row.count && '])}${item('index')})`,
    ])()
  }

  const place = () =>
    pick([
      () => `article { ${loop()} }`,
      () => `article { s.n; ${loop()}; s.n && hr { } }`,
      () => `article(key = s.b) { ${loop()} }`,
      () => `if (s.a) article { ${loop()} }`,
      () => `article { const own = ref(1); ${loop()}; own }`,
      () => `Twice { article { ${loop()} } }`,
      loop,
    ])()
  return `${PRELUDE}main { ${place()};\n${place()} };\n${place()}`
}

/** Changes the rows in place, and mostly just one of them. `serial` tells apart two rows that look the same. */
export function changeRows(rows, { below, pick }) {
  const row = rows[below(rows.length || 1)]
  const create = id => ({ id, serial: below(1e6), on: !below(2), text: 'p', count: below(2), tags: ['a'], look: {} })
  const missing = [1, 2, 3, 4, 5, 6].filter(id => !rows.some(it => it.id === id))
  if (rows.length < 2) return void rows.push(...missing.map(create))
  const changes = [
    () => {},
    () => (row.on = !row.on),
    () => (row.text = pick(['p', 'q', '', null])),
    () => (row.count = below(3)),
    () => (row.tags.length > 1 ? row.tags.shift() : row.tags.push(`t${below(1e6)}`)),
    () => (row.look.left ? delete row.look.left : (row.look.left = `${below(3)}px`)),
    () => (rows[rows.indexOf(row)] = { ...row, serial: below(1e6) }),
    () => rows.splice(rows.indexOf(row), 1),
    () => rows.splice(below(rows.length), 0, ...missing.slice(0, 1).map(create)),
    () => rows.reverse(),
    () => rows.push(rows.shift()),
    () => below(3) || (rows.length = 0),
  ]
  pick(changes)()
}
