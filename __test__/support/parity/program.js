// A seeded program, written twice: as OVS and as .vue files. Each piece of it is a `{ ovs, vue }` pair.
import { body } from './children.js'

/**
 * Where a piece stands.
 *
 * - `values` and `tests` are expressions that mean the same in both languages.
 * - `rows` are the variables of the loops and slots around it.
 * - `region` names the hooks whose order is compared with each other; see `inRegion`.
 * - `setup` collects the setup code of the component that is being written, as pairs.
 * - `topOf` is 'slot', 'turn' or 'case' at the top level of one of those, where Vue diffs the children as a list.
 * - `inOrder` is set among siblings that are one region, and `inOrderWithoutBranch` if none is sure to be a branch.
 * - `inRepeatedSlot` is set where a component shows the content once for each row.
 * - `fixedTags` rules out dynamic tags, and `unordered` any order of hooks.
 */
function topScope({ program, rows, depth, unordered }) {
  const scope = {
    program,
    depth,
    unordered,
    values: ['s.n', 's.word', 's.text', 's.rows.length', `'fixed'`],
    tests: ['s.a', 's.b', '!s.a', 's.n > 1', 's.n === 0', 's.word'],
    rows: [],
    setup: [],
  }
  return inRegion(rows.reduce(withRow, scope))
}

export const both = code => ({ ovs: code, vue: code })

/** A name that nothing else in the program has. */
export const unique = (scope, prefix) => `${prefix}${scope.program.names++}`

/** An expression for a name that also differs for each row. */
export const uniquePerRow = (scope, prefix) =>
  [`'${unique(scope, prefix)}'`, ...scope.rows.map(row => `${row}.id`)].join(' + ')

export function withRow(scope, row) {
  return {
    ...scope,
    rows: [...scope.rows, row],
    values: [...scope.values, `${row}.id`, `${row}.text`, `${row}.text`],
    tests: [...scope.tests, `${row}.on`, `${row}.on`],
  }
}

/**
 * Starts a region: content whose hooks keep their order among themselves, but not against the rest.
 * In a template too, that depends on whether Vue renders a slot with its parent or after it.
 */
export function inRegion(scope) {
  return { ...scope, region: uniquePerRow(scope, scope.unordered ? 'unordered' : 'region') }
}

/** What a probe reports: its region, its name, and a value. An update is reported when this changes. */
export function label(scope, value) {
  return `${scope.region} + ' ' + ${uniquePerRow(scope, 'probe')} + ' ' + ${value}`
}

/**
 * Adds a component, and gives its tag and the props that pass it the rows in scope. `write` gets the
 * component's scope and returns its content. Both languages get the component, so a piece that is
 * inline in OVS and a component in a template uses only the `vue` half of the result.
 */
export function defineComponent(scope, write, name = unique(scope, 'Part')) {
  const inner = topScope(scope)
  const content = write(inner)
  // The compiler takes an imported tag for a fixed one.
  const lines = [both('const tags = sharedTags'), ...inner.setup]
  const setup = language => lines.map(line => `${line[language]};\n`).join('')
  const props = scope.rows.length > 0 ? `defineProps(${JSON.stringify(scope.rows)})\n` : ''
  scope.program.components.push({
    name,
    ovs: `view ${name}({ ${scope.rows.join(', ')} }) {\n${setup('ovs')}${content.ovs}\n}`,
    vue: { script: props + setup('vue'), template: content.vue || '<!---->' },
  })
  return { name, props: scope.rows.map(row => ({ ovs: row, vue: `:${row}="${row}"` })) }
}

/** The program's components, each after those that it uses. The last is `App`. */
export function randomTwins(random) {
  const program = { random, names: 0, components: [] }
  defineComponent({ program, rows: [], depth: 3 }, scope => body(scope, 2), 'App')
  return program.components
}

export function randomState({ below, pick }) {
  const rows = [11, 12, 13]
    .filter(() => below(5))
    .map(id => ({ id, on: below(3) > 0, text: pick(['p', 'q']), rank: below(99) }))
  return {
    a: !below(2),
    b: !below(2),
    n: below(3),
    word: pick(['', 'x', 'y']),
    text: pick(['', 'one', 'two']),
    picked: pick([[], ['x'], ['x', 'y']]),
    rows: rows.sort((first, second) => first.rank - second.rank),
  }
}

/** In each step a user may use a control, the state changes, and what was waiting may finish. */
export function randomSteps(random, count) {
  return Array.from({ length: count }, () => ({
    control: random.below(1000),
    typed: random.pick(['x', ' y ', '7']),
    changes: Object.fromEntries(Object.entries(randomState(random)).filter(() => !random.below(2))),
    finishes: random.below(3) > 0,
  }))
}
