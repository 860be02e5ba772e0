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
if (states.length > 128) throw new Error('The pseudo-classes no longer fit in the bits of Variants::states')
const pseudoTable = names => slice(names.map(name => `(${quote(camel(name))}, ${quote(name)})`))

const source = `// Generated by scripts/generate-css-data.mjs; do not edit.
// Data: @webref/css (W3C, MIT licence) and css-tree (Roman Dvornov, MIT licence).

use super::{Keywords, Kind, Kind::*, Property, Ranges};

pub static GLOBAL_KEYWORDS: Keywords = ${keywordTable(globalKeywords)};
pub static COLORS: Keywords = ${keywordTable(keywordsIn(alone({ type: 'Type', name: 'color' }).tokens))};
pub static UNITS: &[(&str, Kind)] = ${slice(units.map(([unit, kind]) => `(${quote(unit)}, ${kind})`))};
pub static PSEUDO_CLASSES: &[(&str, &str)] = ${pseudoTable(states)};
pub static PSEUDO_ELEMENTS: &[(&str, &str)] = ${pseudoTable(elements.toSorted(compare))};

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
