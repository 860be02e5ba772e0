// What a body can hold, in both languages. A new kind of child is a function here, and a row in `KINDS`.
import { builtIn } from './built-ins.js'
import {
  anyTest,
  anyValue,
  attribute,
  bind,
  changingKey,
  control,
  deeper,
  dynamicTag,
  element,
  join,
  leaf,
  oneOf,
  shown,
  tag,
} from './elements.js'
import { both, defineComponent, inRegion, label, unique, withRow } from './program.js'

/** `write` is called for each branch. */
export function branches(scope, write) {
  const { below } = scope.program.random
  const chain = [['if', 'v-if', anyTest(scope)]]
  if (!below(3)) chain.push(['else if', 'v-else-if', anyTest(scope)])
  if (below(2)) chain.push(['else', 'v-else'])
  const written = chain.map(([keyword, directive, test]) => {
    const content = write(scope)
    return {
      ovs: `${keyword} ${test ? `(${test}) ` : ''}{ ${content.ovs} }`,
      vue: `<template ${directive}${test ? `="${test}"` : ''}>${content.vue}</template>`,
    }
  })
  return { ovs: written.map(branch => branch.ovs).join(' '), vue: join(written).vue }
}

function switchStatement(scope) {
  const [zero, other] = [body({ ...deeper(scope), topOf: 'case' }), element(scope)]
  // An `if` around it would be a statement too, and so one list with it.
  return tag('div', [], {
    ovs: `switch (s.n) { case 0: { ${zero.ovs} } break; case 1: break; default: ${other.ovs} }`,
    vue: `<template v-if="s.n === 0">${zero.vue}</template><template v-else-if="s.n > 1">${other.vue}</template>`,
  })
}

/** A branch with a declaration in it is compiled as statements, not as an expression. */
function branchesWithCode(scope) {
  return branches(scope, branch => {
    const first = scope.topOf ? inRegion(branch) : branch
    const content = join([tag('Leaf', [bind('label', label(first, 's.n'))]), tag('p', [], element(deeper(branch)))])
    return { ...content, ovs: `const ${unique(scope, 'local')} = s.n; ${content.ovs}` }
  })
}

function conditionalExpression(scope) {
  const [test, yes, no] = [anyTest(scope), element(scope), element(scope)]
  const vue = `<template v-if="${test}">${yes.vue}</template>`
  return oneOf(scope, [
    () => ({ ovs: `${test} && ${yes.ovs}`, vue }),
    () => ({ ovs: `${test} ? ${yes.ovs} : ${no.ovs}`, vue: `${vue}<template v-else>${no.vue}</template>` }),
  ])
}

/** The parts of a loop over the rows: the row's scope and key, and the loop around a turn in both languages. */
function rowLoop(scope, keyed) {
  const row = unique(scope, 'row')
  const vueKey = keyed ? ` :key="${row}.id"` : ''
  return {
    row,
    // Among items without keys, one that changes its tag may take over a neighbour's instance.
    inner: { ...withRow(deeper(scope), row), fixedTags: !keyed },
    // A template has the key on the `<template v-for>`.
    key: keyed ? [{ ovs: `key = ${row}.id`, vue: '' }] : [],
    around: turn => ({
      ovs: `for (const ${row} of s.rows) { ${turn.ovs} }`,
      vue: `<template v-for="${row} of s.rows"${vueKey}>${turn.vue}</template>`,
    }),
  }
}

/** One element for each row. */
export function simpleLoop(scope, keyed = scope.program.random.below(4) > 0) {
  const { row, inner, key, around } = rowLoop(scope, keyed)
  const item = element(inner, key)
  const loop = around(item)
  return oneOf(scope, [
    () => loop,
    () => loop,
    () => ({ ...loop, ovs: `s.rows.map(${row} => ${item.ovs})` }),
    // This one is a value like any other; see `text`.
    () => (scope.inOrderWithoutBranch ? loop : { ...loop, ovs: `s.rows.map(${row} => { return ${item.ovs} })` }),
  ])
}

/** Turns that show several children, or none. The order of the turns is up to Vue's diff of the list. */
function complexLoop(scope) {
  const { inner, key, around } = rowLoop(scope, scope.program.random.below(4) > 0)
  // Without keys a row moves from turn to turn, and its probes with it.
  const turn = inRegion({ ...inner, topOf: 'turn', unordered: inner.unordered || key.length === 0 })
  return oneOf(scope, [
    () => around(join([element(turn, key), body(turn)])),
    () => {
      // A template makes no fragment for one child.
      const content = body(turn, 2)
      return around({ ...content, ovs: tag('Fragment', key, content).ovs })
    },
    () => around(branches({ ...turn, fixedTags: true }, branch => element(inRegion(branch), key))),
  ])
}

/** The content of a slot. Vue diffs its top level as a list, so each child there is a region. */
export function slotBody(scope) {
  const count = 1 + scope.program.random.below(2)
  return join(
    Array.from({ length: count }, () =>
      child(inRegion({ ...deeper(scope), topOf: 'slot', inOrder: false, inOrderWithoutBranch: false })),
    ),
  )
}

function namedSlot(scope, name) {
  const content = slotBody(scope)
  const test = scope.program.random.below(3) ? '' : anyTest(scope)
  return {
    ovs: `${test && `if (${test}) `}${name}: { ${content.ovs} }`,
    vue: `<template ${test && `v-if="${test}" `}#${name}>${content.vue}</template>`,
  }
}

function dynamicSlot(scope) {
  const content = tag('Leaf', [bind('label', label(inRegion(scope), anyValue(scope)))])
  const holder = unique(scope, 'slotName')
  scope.setup.push(both(`const ${holder} = computed(() => (s.a ? 'top' : 'default'))`))
  return {
    ovs: `$slots = { [${holder}.value]: () => ${content.ovs} }`,
    vue: `<template #[${holder}]>${content.vue}</template>`,
  }
}

function scopedSlot(scope) {
  const row = unique(scope, 'row')
  const content = slotBody({ ...withRow(scope, row), inRepeatedSlot: true })
  return {
    ovs: `({ row: ${row} }) => { ${content.ovs} }`,
    vue: `<template #default="{ row: ${row} }">${content.vue}</template>`,
  }
}

function withSlots(scope) {
  return oneOf(scope, [
    () => tag('Frame', [], join([namedSlot(scope, 'top'), namedSlot(scope, 'default')])),
    () => tag('Frame', [bind('lang', anyValue(scope))], slotBody(scope)),
    () => tag('Either', [bind('first', anyTest(scope))], join([namedSlot(scope, 'one'), namedSlot(scope, 'two')])),
    () => tag('Forward', [], slotBody(scope)),
    () => tag('Frame', [], shown('s.word')),
    () => tag('Frame', [], dynamicSlot(scope)),
    () => tag('Each', [], scopedSlot(scope)),
    () => dynamicTag('tags.wrapper', [], slotBody(scope)),
  ])
}

function keyedElement(scope) {
  const keyed = element(scope, [changingKey(scope)])
  // At the top of a turn a key belongs to the turn, and Vue diffs several keyed components as a list.
  return scope.topOf === 'turn' || scope.inOrder ? tag('div', [], keyed) : keyed
}

function severalRoots(scope) {
  const component = defineComponent(deeper(scope), inner => body(inner, 1))
  return tag(component.name, component.props)
}

function text(scope) {
  return oneOf(scope, [
    () => ({ ovs: `'text'`, vue: 'text' }),
    // In a list with no branch, a value that becomes empty has Vue update the later siblings from the end.
    () => shown(scope.inOrderWithoutBranch ? `'' + ${anyValue(scope)}` : anyValue(scope)),
    () => shown(`\`(\${${anyValue(scope)}})\``),
    () => tag('span', [], shown(anyValue(scope))),
    () => tag('span', [attribute('class', 'static')], tag('b', [], { ovs: `'tree'`, vue: 'tree' })),
  ])
}

/** Each kind of child: how often it is picked, and whether it holds other children. */
const KINDS = [
  { weight: 4, write: text },
  { weight: 3, write: scope => leaf(scope) },
  { weight: 2, write: scope => control(scope) },
  { weight: 4, nests: true, write: scope => element(scope) },
  { weight: 1, nests: true, write: keyedElement },
  { weight: 3, nests: true, write: scope => branches(deeper(scope), body) },
  { weight: 1, nests: true, write: conditionalExpression },
  { weight: 1, nests: true, write: switchStatement },
  { weight: 1, nests: true, write: branchesWithCode },
  { weight: 2, nests: true, write: scope => simpleLoop(scope) },
  { weight: 2, nests: true, write: complexLoop },
  { weight: 3, nests: true, write: withSlots },
  { weight: 1, nests: true, write: severalRoots },
  { weight: 5, nests: true, write: scope => builtIn(scope) },
].flatMap(kind => Array(kind.weight).fill(kind))

const FLAT_KINDS = KINDS.filter(kind => !kind.nests)

function child(scope) {
  return scope.program.random.pick(scope.depth > 0 ? KINDS : FLAT_KINDS).write(scope)
}

/** Some children, and at least `least`. Most bodies are one region, so the order of siblings is compared. */
export function body(scope, least = 0) {
  const { below } = scope.program.random
  const inOrder = !scope.topOf && below(4) > 0
  const hasBranch = scope.depth > 0 && !below(4)
  // At the top of a slot, one whose tag changes may take over a sibling's instance.
  const fixedTags = scope.fixedTags || scope.topOf !== undefined
  const inner = { ...scope, fixedTags, inOrder, inOrderWithoutBranch: inOrder && !hasBranch }
  const place = () => (inOrder ? inner : inRegion(inner))
  const children = Array.from({ length: least + below(3) }, () => child(place()))
  if (hasBranch)
    children.splice(
      below(children.length + 1),
      0,
      branches(place(), branch => leaf(branch)),
    )
  return join(children)
}
