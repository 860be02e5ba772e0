// Reads the props and events out of a compiled component, whether Vue's compiler wrote it or this one.
import { parseSync, Visitor } from 'oxc-parser'

const keyOf = ({ key }) => key?.name ?? key?.value
const valueOf = (object, name) => object.properties?.findLast(property => keyOf(property) === name)?.value

/** The literals of one kind in an option, through the helpers that merge them. Defaults declare nothing. */
function literalsIn(node, type) {
  if (node?.type === type) return [node]
  if (node?.type !== 'CallExpression') return []
  const parts = /defaults/i.test(node.callee.name) ? node.arguments.slice(0, 1) : node.arguments
  return parts.flatMap(part => literalsIn(part, type))
}

function propOf(options) {
  const type = valueOf(options, 'type')
  const isNamed = type?.property || (type?.name && type.name !== 'undefined')
  const types = (type?.elements ?? (isNamed ? [type] : [])).map(it => it.name ?? it.property?.name ?? 'null')
  return {
    types,
    checked: types.length > 0 && valueOf(options, 'skipCheck')?.value !== true,
    required: valueOf(options, 'required')?.value === true,
  }
}

/** `code` holds one component. Gives its props as `{ types, checked, required }` by name, and its events. */
export function declaredIn(code) {
  const found = { props: {}, events: [] }
  function read(object) {
    for (const { properties } of literalsIn(valueOf(object, 'props'), 'ObjectExpression'))
      for (const property of properties) if (property.key) found.props[keyOf(property)] = propOf(property.value)
    for (const { elements } of literalsIn(valueOf(object, 'emits'), 'ArrayExpression'))
      found.events.push(...elements.map(element => element.value))
  }
  new Visitor({
    ObjectExpression: object => valueOf(object, 'setup') && read(object),
    // A view's options that use variables are in a function, the last argument of `lazy`.
    CallExpression: call => /^_\$*lazy$/.test(call.callee.name) && read(call.arguments.at(-1).body.expression),
  }).visit(parseSync('component.ts', code).program)
  return { props: found.props, events: [...new Set(found.events)].toSorted() }
}
