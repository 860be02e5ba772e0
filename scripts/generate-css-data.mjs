// Writes the tables of the cssts crate from the CSS specifications' data.
//
//   node scripts/generate-css-data.mjs           rewrite the tables
//   node scripts/generate-css-data.mjs --check   fail when they are out of date
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { definitionSyntax, lexer } from 'css-tree'

const require = createRequire(import.meta.url)
const webref = require('@webref/css/css.json')
const target = new URL('../crates/cssts/src/data/generated.rs', import.meta.url)

// Rust searches the tables by byte order, which `localeCompare` would not give.
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const camel = name => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
const pascal = name => camel(`-${name}`)

// `size` is a built-in group: no browser has the draft property yet.
const properties = webref.properties
  .filter(({ name }) => !name.startsWith('-') && name !== 'size')
  .toSorted((a, b) => compare(camel(a.name), camel(b.name)))
const byName = new Map(webref.properties.map(property => [property.name, property]))

// What can stand alone as a value

const KINDS = {
  angle: ['Angle'],
  flex: ['Flex'],
  frequency: ['Frequency'],
  integer: ['Integer'],
  length: ['Length'],
  'length-percentage': ['Length', 'Percentage'],
  number: ['Number'],
  percentage: ['Percentage'],
  resolution: ['Resolution'],
  time: ['Time'],
}
const NOTHING = { optional: false, tokens: [] }

function grammarOf({ type, name }) {
  const entries = type === 'Property' ? webref.properties : webref.types
  const syntaxes = entries.filter(entry => entry.name === name && entry.syntax).map(entry => entry.syntax)
  // The newest draft of `<paint>` leaves out colours, which `fill` and `stroke` take in every browser.
  if (type === 'Type' && name === 'paint') syntaxes.push(definitionSyntax.generate(lexer.getType(name).syntax))
  if (syntaxes.length > 0) return definitionSyntax.parse(syntaxes.map(syntax => `[ ${syntax} ]`).join(' | '))
  // A few types are defined in prose only; css-tree has grammars for them.
  return type === 'Type' ? lexer.getType(name)?.syntax : undefined
}

const bound = (limit, fallback) => (limit == null || /∞/.test(limit) ? fallback : Number.parseFloat(limit))

/** The one-token values that a grammar matches, and whether it also matches nothing at all. */
function alone(node, path = []) {
  switch (node.type) {
    case 'Keyword':
      return { optional: false, tokens: [{ keyword: node.name }] }
    case 'Comma':
      // CSS omits a comma whose neighbour is omitted.
      return { optional: true, tokens: [] }
    case 'Multiplier': {
      const { optional, tokens } = alone(node.term, path)
      return { optional: optional || node.min === 0, tokens: node.min <= 1 || optional ? tokens : [] }
    }
    case 'Group':
      return aloneInGroup(node, path)
    case 'Type':
    case 'Property':
      return aloneInReference(node, path)
    default:
      return NOTHING
  }
}

function aloneInGroup({ terms, combinator, disallowEmpty }, path) {
  const parts = terms.map(term => alone(term, path))
  if (combinator === '|' || combinator === '||') {
    const optional = !disallowEmpty && parts.some(part => part.optional)
    return { optional, tokens: parts.flatMap(part => part.tokens) }
  }
  const required = parts.filter(part => !part.optional)
  if (required.length > 1) return NOTHING
  const tokens = (required.length === 1 ? required : parts).flatMap(part => part.tokens)
  return { optional: !disallowEmpty && required.length === 0, tokens }
}

function aloneInReference(node, path) {
  if (node.type === 'Type' && node.name === 'color' && path.length > 0) {
    return { optional: false, tokens: [{ color: true }] }
  }
  if (node.type === 'Type' && Object.hasOwn(KINDS, node.name)) {
    const range = { min: bound(node.opts?.min, -Infinity), max: bound(node.opts?.max, Infinity) }
    return { optional: false, tokens: KINDS[node.name].map(kind => ({ kind, ...range })) }
  }
  const id = `${node.type} ${node.name}`
  const grammar = path.includes(id) || node.name.endsWith('()') ? undefined : grammarOf(node)
  return grammar ? alone(grammar, [...path, id]) : NOTHING
}

const keywordsIn = tokens => tokens.flatMap(({ keyword }) => (/^[a-z]/i.test(keyword ?? '') ? [keyword] : []))
const globalKeywords = keywordsIn(alone({ type: 'Property', name: 'all' }).tokens)

// What can stand anywhere in a value

/** Types that the grammars leave to prose, and that bring no free names with them. */
const CLOSED_TYPES = ['dashed-ident', 'hex-color', 'url', 'url-set', 'url-token', 'zero']
/** css-tree's grammars also have what browsers ship outside the specifications. */
const shippedGrammarOf = ({ type, name }) =>
  (type === 'Property' ? lexer.getProperty(name) : lexer.getType(name))?.syntax

/** Adds to `found` what a grammar matches outside functions, and gives the most parts that a match can have. */
function survey(node, grammars, found, path = []) {
  const inner = term => survey(term, grammars, found, path)
  if (node.type === 'Keyword') found.words.add(node.name.toLowerCase())
  if (node.type === 'Multiplier') return inner(node.term) * (node.max || Infinity) || 0
  if (node.type === 'Group') {
    // A function's arguments follow it in its group, up to the closing bracket.
    let depth = 0
    const counts = node.terms.map(term => {
      const count = depth > 0 ? 0 : inner(term)
      if (term.type === 'Function' || term.value === '(') depth++
      else if (term.value === ')') depth--
      return count
    })
    return node.combinator === '|' ? Math.max(...counts) : counts.reduce((a, b) => a + b, 0)
  }
  if (node.type === 'Comma' || node.type === 'Token') return 0
  if (node.type !== 'Type' && node.type !== 'Property') return 1

  const type = node.type === 'Type' ? node.name : ''
  if (type === 'color') found.color = true
  else if (type === 'string') found.string = true
  else if (Object.hasOwn(KINDS, type)) found.numbers.push(...aloneInReference(node, path).tokens)
  else if (!type.endsWith('()') && !CLOSED_TYPES.includes(type)) {
    const id = `${node.type} ${node.name}`
    if (path.includes(id)) return Infinity
    const grammar = grammars(node)
    if (grammar) return survey(grammar, grammars, found, [...path, id])
    found.anyName = true
  }
  return 1
}

function partsOf(name) {
  const found = { words: new Set(), numbers: [], color: false, string: false, anyName: false }
  const sources = [grammarOf, shippedGrammarOf].filter(grammars => grammars({ type: 'Property', name }))
  const counts = sources.map(grammars => survey({ type: 'Property', name }, grammars, found))
  return { ...found, anyName: found.anyName || sources.length === 0, most: Math.min(Math.max(...counts, 1), 255) }
}

// Shorthands

const logicalGroups = new Map()
for (const { name, logicalPropertyGroup: group, longhands } of properties) {
  if (group && !longhands) logicalGroups.set(group, [...(logicalGroups.get(group) ?? []), name])
}
const isLogical = name => /(^|-)(block|inline|start|end)(-|$)/.test(name)

// Where browsers differ from the data. The browser test compares the result with Chromium.
const SHIPPED_LONGHANDS = {
  columns: ['column-width', 'column-count', 'column-height', 'column-wrap'],
  'page-break-after': ['break-after'],
  'page-break-before': ['break-before'],
  'page-break-inside': ['break-inside'],
  'text-align': [],
  'text-box': ['text-box-trim', 'text-box-edge'],
  'vertical-align': [],
  'view-timeline': ['view-timeline-name', 'view-timeline-axis', 'view-timeline-inset'],
}

function longhandsOf(name) {
  const { legacyAliasOf, longhands = [], resetLonghands = [] } = byName.get(name) ?? {}
  const parts = SHIPPED_LONGHANDS[name] ?? (legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands])
  return parts.length > 0 ? parts.flatMap(longhandsOf) : [name]
}

/** A shorthand that sets every physical side also sets the logical ones, in any writing mode. */
function reachOf(name) {
  const reach = new Set(longhandsOf(name))
  for (const members of logicalGroups.values()) {
    const physical = members.filter(member => !isLogical(member))
    if (physical.length > 1 && physical.every(member => reach.has(member))) {
      for (const member of members) reach.add(member)
    }
  }
  return [...reach]
}

const reaches = properties.map(({ name }) => reachOf(name))
const resets = (a, b) => a !== b && reaches[b].every(longhand => reaches[a].includes(longhand))

const PHYSICAL_SIDES = [
  [
    /(start|end)-(start|end)/,
    (_, block) => ['left', 'right'].map(side => `${block === 'start' ? 'top' : 'bottom'}-${side}`),
  ],
  [/(inset-)?block-start/, () => ['top']],
  [/(inset-)?block-end/, () => ['bottom']],
  [/(inset-)?inline-(start|end)/, () => ['left', 'right']],
  [/block-size/, () => ['height']],
  [/inline-size/, () => ['width']],
  [/block$/, () => ['y']],
  [/inline$/, () => ['x']],
]

/** The physical longhands that a logical one can stand for in horizontal text, of either direction. */
function physicalFormsOf(name) {
  if (!byName.get(name)?.logicalPropertyGroup) return []
  const [pattern, sides] = PHYSICAL_SIDES.find(([pattern]) => pattern.test(name)) ?? []
  return pattern ? sides(...pattern.exec(name)).map(side => name.replace(pattern, side)) : []
}

const physicalReaches = reaches.map(reach => [...reach, ...reach.flatMap(physicalFormsOf)])
const touches = (a, b) => reaches[a].some(longhand => physicalReaches[b].includes(longhand))
const overlaps = (a, b) => a !== b && (touches(a, b) || touches(b, a)) && !resets(a, b) && !resets(b, a)

// Rust

const quote = JSON.stringify
const slice = items => `&[${items.join(', ')}]`
const float = value => (Number.isFinite(value) ? value.toFixed(1) : value < 0 ? 'f64::MIN' : 'f64::MAX')

/** `currentColor` gets two spellings, `CurrentColor` and `Currentcolor`. */
function keywordTable(keywords) {
  const spellings = new Map()
  for (const keyword of keywords) {
    const lower = keyword.toLowerCase()
    spellings.set(pascal(keyword), lower).set(pascal(lower), lower)
  }
  const rows = [...spellings].toSorted(([a], [b]) => compare(a, b))
  return slice(rows.map(([spelling, keyword]) => `(${quote(spelling)}, ${quote(keyword)})`))
}

function rangeTable(tokens) {
  const kinds = [...new Set(tokens.flatMap(token => token.kind ?? []))].toSorted(compare)
  return slice(
    kinds.map(kind => {
      const ranges = tokens.filter(token => token.kind === kind)
      const min = Math.min(...ranges.map(range => range.min))
      const max = Math.max(...ranges.map(range => range.max))
      return `(${kind}, ${float(min)}, ${float(max)})`
    }),
  )
}

const constants = new Map()
function shared(letter, type, table) {
  if (table === '&[]') return table
  if (!constants.has(table)) constants.set(table, { name: letter + constants.size, type })
  return constants.get(table).name
}

function partsTable(name) {
  const { words, numbers, color, string, anyName, most } = partsOf(name)
  const list = [...words].filter(word => /^[a-z]/.test(word)).toSorted(compare)
  const ranges = shared('R', 'Ranges', rangeTable(numbers))
  return `&Parts { words: ${quote(list.join(' '))}, ranges: ${ranges}, color: ${color}, string: ${string}, any_name: ${anyName}, most: ${most} }`
}

const indexes = [...properties.keys()]
const propertyRows = properties.map(({ name }, index) => {
  const { tokens } = alone({ type: 'Property', name })
  const keywords = keywordsIn(tokens).filter(keyword => !globalKeywords.includes(keyword))
  const fields = {
    camel: quote(camel(name)),
    name: quote(name),
    keywords: shared('K', 'Keywords', keywordTable(keywords)),
    ranges: shared('R', 'Ranges', rangeTable(tokens)),
    color: tokens.some(token => token.color),
    slash: lexer.matchProperty(name, '2 / 3').matched !== null,
    logical: isLogical(name),
    resets: slice(indexes.filter(other => resets(index, other))),
    reset_by: slice(indexes.filter(other => resets(other, index))),
    overlaps: slice(indexes.filter(other => overlaps(index, other))),
    parts: shared('P', '&Parts', partsTable(name)),
  }
  return `    Property { ${Object.entries(fields)
    .map(field => field.join(': '))
    .join(', ')} },`
})

const units = Object.entries(KINDS)
  .flatMap(([type, [kind]]) => (lexer.units[type] ?? []).map(unit => [unit.toLowerCase(), kind]))
  .toSorted(([a], [b]) => compare(a, b))

const selectors = webref.selectors.map(({ name }) => name).filter(name => /^::?[a-z-]+$/.test(name))
const elements = selectors.filter(name => name.startsWith('::')).map(name => name.slice(2))
// These match printed pages, never elements.
const PAGES = ['blank', 'first', 'left', 'right']
// Later states win over earlier ones; the states not named here come first.
const STATE_ORDER = [
  'any-link',
  'link',
  'visited',
  'checked',
  'focus-within',
  'hover',
  'focus',
  'focus-visible',
  'active',
  'enabled',
  'disabled',
]
const states = selectors
  .filter(name => !name.startsWith('::'))
  .map(name => name.slice(1))
  .filter(name => !elements.includes(name) && !PAGES.includes(name))
  .toSorted((a, b) => STATE_ORDER.indexOf(a) - STATE_ORDER.indexOf(b) || compare(a, b))
const pseudoTable = names => slice(names.map(name => `(${quote(camel(name))}, ${quote(name)})`))
const functionalPseudos = webref.selectors.flatMap(({ name }) => /^(::?[a-z-]+)\(\)$/.exec(name)?.[1] ?? [])
const functions = [...webref.functions.map(({ name }) => name), ...Object.keys(lexer.types)]
  .filter(name => /^[a-z].*\(\)$/i.test(name))
  .map(name => name.slice(0, -2).toLowerCase())
const nameTable = names => slice([...new Set(names)].toSorted(compare).map(name => quote(name)))

/** The features of a query, each with its keywords, or with its type if it has a range. */
function featureTable(atRule) {
  const { descriptors } = webref.atrules.find(({ name }) => name === atRule)
  const rows = descriptors.map(({ name, syntax }) => [
    name,
    syntax.includes('<') ? syntax.split(' ')[0] : syntax.replaceAll(' |', ''),
  ])
  return slice(rows.toSorted(([a], [b]) => compare(a, b)).map(row => `(${row.map(text => quote(text)).join(', ')})`))
}

const source = `// Generated by scripts/generate-css-data.mjs; do not edit.
// Data: @webref/css (W3C, MIT licence) and css-tree (Roman Dvornov, MIT licence).

use super::types::{Keywords, Kind, Kind::*, Parts, Property, Ranges};

pub static GLOBAL_KEYWORDS: Keywords = ${keywordTable(globalKeywords)};
pub static COLORS: Keywords = ${keywordTable(keywordsIn(alone({ type: 'Type', name: 'color' }).tokens))};
pub static UNITS: &[(&str, Kind)] = ${slice(units.map(([unit, kind]) => `(${quote(unit)}, ${kind})`))};
pub static PSEUDO_CLASSES: &[(&str, &str)] = ${pseudoTable(states)};
pub static PSEUDO_ELEMENTS: &[(&str, &str)] = ${pseudoTable(elements.toSorted(compare))};
pub static FUNCTIONAL_PSEUDOS: &[&str] = ${nameTable(functionalPseudos)};
pub static FUNCTIONS: &[&str] = ${nameTable(functions)};
pub static MEDIA_FEATURES: &[(&str, &str)] = ${featureTable('@media')};
pub static CONTAINER_FEATURES: &[(&str, &str)] = ${featureTable('@container')};

${[...constants].map(([table, { name, type }]) => `const ${name}: ${type} = ${table};`).join('\n')}

pub static PROPERTIES: &[Property] = &[
${propertyRows.join('\n')}
];
`

if (!process.argv.includes('--check')) {
  writeFileSync(target, source)
} else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== source) {
  console.error('The CSS tables are out of date. Run: node scripts/generate-css-data.mjs')
  process.exitCode = 1
}
