// `<slot>`.
//
//   <slot />                          props.children
//   <slot name="row" :item />         slots.row?.({ item })
//   <slot name="foot">None</slot>     slotContent(slots.foot?.({})) ?? 'None'
import { type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { camelize, isOn } from '@vue/shared'
import { isName, key, member, quote } from '../code.js'
import { RUNTIME } from '../setup.js'
import { asExpression, block, type Context, expression, type Piece } from './context.js'
import { convertExpression } from './expressions.js'
import { asFunction, convertHandler, listenerName } from './listeners.js'
import { boundSource, elementsIn, findProp, nameOf, type PropNode, sourceOf, staticArgument } from './nodes.js'
import { styleObject } from './props.js'

/** A property of the slot's argument, or a spread if it has no name. */
interface Entry {
  name?: string
  value: string
}

export function propValue(prop: PropNode, context: Context): string {
  if (prop.type === NodeTypes.ATTRIBUTE) return quote(prop.value?.content ?? '')
  return convertExpression(boundSource(prop), context).code
}

function entryOf(prop: PropNode, context: Context): Entry[] {
  const { file, setup } = context
  if (prop.type === NodeTypes.ATTRIBUTE) {
    // Vue drops an attribute with no value here.
    if (!prop.value) return []
    return [{ name: camelize(prop.name), value: (prop.name === 'style' ? styleObject : quote)(prop.value.content) }]
  }
  if (prop.name !== 'bind' && prop.name !== 'on') return []
  const argument = staticArgument(prop)
  const modifiers = prop.modifiers.map(modifier => modifier.content)
  const hasOnlyGuards = modifiers.every(it => prop.name === 'on' && /^(?:stop|prevent|self)$/.test(it))
  if ((prop.arg && !argument) || !hasOnlyGuards)
    file.refuse(prop.loc.start.offset, 'Write this prop of <slot> as a plain `:name="value"`.')
  if (prop.name === 'bind') return [{ name: argument && camelize(argument), value: propValue(prop, context) }]
  if (!argument) return [{ value: `${setup.import('toHandlers')}(${propValue(prop, context)}, true)` }]
  const source = prop.exp && sourceOf(prop.exp)
  const handler = source ? convertHandler(source, false, context) : {}
  // Nothing unwraps a ref here.
  const code = source && isName(source.text) ? propValue(prop, context) : asFunction(handler)
  const guarded =
    modifiers.length > 0 && `${setup.import('withModifiers')}(${code}, [${modifiers.map(quote).join(', ')}])`
  return [{ name: listenerName(argument, false), value: guarded || code }]
}

function objectOf(entries: Entry[]): string {
  const written = entries.map(({ name, value }) => {
    if (name === undefined) return `...${value}`
    return name === value ? name : `${key(name)}: ${value}`
  })
  return `{ ${written.join(', ')} }`
}

function slotArgument(entries: Entry[], { setup }: Context): string {
  const merges = ({ name }: Entry) => name === undefined || name === 'class' || name === 'style' || isOn(name)
  const merging = entries.filter(merges)
  const mayOverlap =
    merging.some(it => it.name === undefined) || new Set(merging.map(it => it.name)).size < merging.length
  if (merging.length > 1 && mayOverlap) {
    const parts = entries.map(entry => (entry.name === undefined ? entry.value : objectOf([entry])))
    return `${setup.import('mergeProps')}(${parts.join(', ')})`
  }
  const normalized = entries.map(entry => {
    if (entry.name === 'class' && !entry.value.startsWith('"'))
      return { ...entry, value: `${setup.import('normalizeClass')}(${entry.value})` }
    const isList = entry.name === 'style' && !entry.value.startsWith('{')
    return isList ? { ...entry, value: `${setup.import('normalizeStyle')}(${entry.value})` } : entry
  })
  return objectOf(normalized)
}

function slotCall(node: ElementNode, context: Context): string {
  const { setup, facts, file } = context
  const nameProp = findProp(node, 'name')
  const entries = node.props.filter(prop => nameOf(prop) !== 'name').flatMap(prop => entryOf(prop, context))
  if (nameProp?.type === NodeTypes.DIRECTIVE)
    return `${setup.slots()}[${propValue(nameProp, context)}]?.(${slotArgument(entries, context)})`
  const name = nameProp?.value?.content ?? 'default'
  const isPlain = (it: ElementNode) =>
    it.children.length === 0 && it.props.every(prop => /^v-(?:if|else)/.test(prop.loc.source))
  const outlets = [...elementsIn(file.template)].filter(it => it.tagType === ElementTypes.SLOT)
  const children = outlets.every(isPlain) ? setup.children() : undefined
  if (children) return children
  // Whoever fills the slot may destructure its argument.
  const argument = entries.length === 0 && facts.slotTakesNothing(name) ? '' : slotArgument(entries, context)
  return `${member(setup.slots(), name)}?.(${argument})`
}

export function convertOutlet(node: ElementNode, context: Context): Piece {
  let code = slotCall(node, context)
  const fallback = context.convert(node.children, { ...context, parent: 'slot' }, node.loc.end.offset)
  if (node.children.length > 0 && context.file.filename.endsWith('.ce.vue'))
    context.file.refuse(node.loc.start.offset, 'In a custom element, only `defineSlots({ … })` can give this fallback.')
  if (fallback.length > 0) {
    // At the root, a lone element would get the attributes, which fall through to nothing in a template.
    const shown = context.parent === 'root' ? `Fragment ${block(fallback)}` : asExpression(fallback)
    const isLoneValue = node.children.length === 1 && node.children[0].type === NodeTypes.INTERPOLATION
    code = `${context.setup.import('slotContent', RUNTIME)}(${code}) ?? ${isLoneValue ? `(${shown})` : shown}`
  }
  const keyProp = findProp(node, 'key')
  return expression(keyProp ? `Fragment(key = ${propValue(keyProp, context)}) ${block([expression(code)])}` : code)
}
