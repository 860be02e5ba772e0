// Seeded programs for the optimiser: bodies of every shape that a hint could get wrong.

export function createRandom(seed) {
  let state = (seed * 2654435761) >>> 0 || 1
  const below = limit => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % limit
  }
  return { below, pick: list => list[below(list.length)] }
}

export function randomState({ below, pick }) {
  const ids = [1, 2, 3, 4, 5]
    .filter(() => below(4))
    .map(id => [below(99), id])
    .sort()
    .map(([, id]) => id)
  return {
    a: !below(2),
    b: !below(2),
    n: below(4),
    word: pick(['', 'x', 'y', null]),
    rows: ids.map(id => ({ id, on: !below(2), text: pick(['p', 'q']) })),
  }
}

const PRELUDE = `import { computed, h, onMounted, onUnmounted, ref } from 'vue'
import { Frame, Swap } from './lib'
const live = em(title = s.n) { s.word }
const helper = value => value ? b(title = value) { value } : null
const either = (test, value) => test ? Leaf(value) { } : value
const plain = 7
view Leaf(props) {
  const clicks = ref(0)
  onMounted(() => log.push('+'))
  onUnmounted(() => log.push('-'))
  u(onClick() { clicks.value++ }) { props.value; clicks }
}
view Pass(props) { if (props.twice) props.children; props.children }
view Each(props) { const slots = defineSlots(); for (const row of s.rows) slots.default({ row }) }
`

/** A file that is a component. It reads the state `s`, and its listeners write to `log`. */
export function randomProgram(random) {
  const { below, pick } = random
  let names = 0
  // A scope lists the expressions that have a value in it.
  const value = scope => pick(scope.values)
  const test = scope => pick([...scope.tests, `${value(scope)}`, `s.n > ${below(3)}`])
  const several = (most, make) => Array.from({ length: below(most + 1) }, make)
  const extend = (scope, values, tests = []) => ({
    ...scope,
    values: [...scope.values, ...values, ...values],
    tests: [...scope.tests, ...tests],
  })
  const inRow = (scope, row) => ({
    ...extend(scope, [`${row}.id`, `${row}.text`], [`${row}.on`]),
    repeated: true,
    key: below(3) ? `${row}.id` : undefined,
  })
  const inside = scope => ({ ...scope, depth: scope.depth - 1, loop: false, key: undefined, repeated: false })

  function props(scope) {
    const all = [
      `id = 'i${below(3)}'`,
      `title = ${value(scope)}`,
      pick([`class = 'c${below(3)}'`, `class = { on: ${test(scope)} }`, `class = ['k', ${value(scope)}]`]),
      `style = { order: s.n }`,
      `onClick() { log.push(${value(scope)}) }`,
      `onFocus() { log.push('f${names++}') }`,
      `...(${test(scope)} ? { lang: ${value(scope)} } : { dir: 'ltr' })`,
      `v-show = ${test(scope)}`,
    ].filter((_, index) => !below(index < 6 ? 5 : 16))
    const key = scope.key ?? (scope.repeated || below(12) ? undefined : pick(['s.n', `'k'`]))
    return [...(key ? [`key = ${key}`] : []), ...all].join(', ')
  }

  function element(scope) {
    const keyed = scope.key ? `key = ${scope.key}, ` : ''
    switch (below(14)) {
      case 0:
        return `Leaf(${keyed}value = ${value(scope)}) { }`
      case 1:
        return `Pass(${keyed}twice = ${test(scope)}) { ${body(inside(scope))} }`
      case 2:
        return `Frame { if (${test(scope)}) top: { ${body(inside(scope))} }\n default: { ${body(inside(scope))} } }`
      case 3:
        return `Swap(first = ${test(scope)}) { one: { ${body(inside(scope))} }\n two: { ${body(inside(scope))} } }`
      case 4: {
        const row = `r${names++}`
        return `Each { ({ row: ${row} }) => { ${body({ ...inRow(inside(scope), row), key: undefined })} } }`
      }
      default:
        return `${pick(['div', 'div', 'section'])}(${props(scope)}) { ${body(inside(scope))} }`
    }
  }

  const leaves = [
    () => `'t${below(9)}'`,
    scope => value(scope),
    scope => `\`(\${${value(scope)}})\``,
    scope => `helper(${value(scope)})`,
    () => 'live',
    scope => `span(${props(scope)}) { either(${test(scope)}, ${value(scope)}) }`,
    scope => `(${test(scope)} ? h('i', { id: ${value(scope)} }, 'h') : ${value(scope)})`,
    scope => `span(${props(scope)}) { ${value(scope)} }`,
    () => `span(class = 's') { 'static'; b { 'tree' } }`,
    scope => `Leaf(value = ${value(scope)}) { }`,
    () => (below(4) ? 'hr { }' : `p(class = 'long') { 'run'; b { 'x' } }\n`.repeat(6)),
  ]

  function statement(scope) {
    if (scope.depth <= 0) return pick(leaves)(scope)
    const nested = { ...scope, depth: scope.depth - 1 }
    const name = `v${names++}`
    switch (below(20)) {
      case 0:
        return `if (${test(scope)}) { ${body(nested)} }`
      case 1:
        return `if (${test(scope)}) { ${body(nested)} } else { ${body(nested)} }`
      case 2:
        return `if (${test(scope)}) ${element(scope)} else ${element(scope)}`
      case 3:
        return `for (const ${name} of s.rows) { ${body({ ...inRow(nested, name), loop: true })} }`
      case 4:
        return `for (const ${name} of s.rows) ${element(inRow(nested, name))}`
      case 5:
        return `for (let ${name} = 0; ${name} < s.n; ${name}++) { ${body({ ...extend(nested, [name]), loop: true, repeated: true, key: undefined })} }`
      case 6:
        return `s.rows.map(${name} => ${below(2) ? `${name}.on && ` : ''}${element(inRow(nested, name))})`
      case 7:
        return `${test(scope)} && ${element(scope)}`
      case 8:
        return `${test(scope)} ? ${element(scope)} : ${pick([element(scope), value(scope)])}`
      case 9:
        return `switch (s.n) { case 0: { ${body({ ...nested, loop: false })} } case 1: ${element(scope)}; break; default: ${element(scope)} }`
      case 10:
        return scope.loop
          ? `if (${test(scope)}) ${pick(['continue', 'break'])}`
          : `if (${test(scope)}) return ${pick(['', element(scope)])}`
      case 11:
        return `const ${name} = ${element({ ...scope, key: undefined, repeated: true })}; if (${test(scope)}) ${name}; if (${test(scope)}) ${name}`
      case 12:
        return `try { ${element(scope)}; if (${test(scope)}) throw 0; ${value(scope)} } catch { ${element(scope)} }`
      case 13:
      case 14:
        return pick(leaves)(scope)
      default:
        return element(scope)
    }
  }

  function body(scope) {
    return several(3, () => {
      const name = `v${names++}`
      const kind = below(12)
      if (kind > 1) return statement(scope)
      const declaration = kind
        ? `const ${name} = ${value(scope)} + '.'`
        : `const ${name} = computed(() => ${value(scope)} + '*')`
      scope = extend(scope, [kind ? name : `${name}.value`])
      return declaration
    }).join(';\n')
  }

  const top = {
    values: ['s.n', 's.word', 's.rows.length', `'fixed'`, 'plain'],
    tests: ['s.a', 's.b', '!s.a'],
    depth: 4,
  }
  return `${PRELUDE}main { ${body(top)};\n${body(top)} }\n${body({ ...top, depth: 3 })}`
}
