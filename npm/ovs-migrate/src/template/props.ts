// The attributes and directives of an element or a component.
//
//   class="a" :class="b" disabled :id v-model.trim="name"       class = ['a', b], +disabled, id, ::value.trim = name
import {
  type AttributeNode,
  BindingTypes,
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  NodeTypes,
} from '@vue/compiler-dom'
import { camelize, isBooleanAttr, isOn, parseStringStyle } from '@vue/shared'
import { isVariableName, key, quote, wordsIn } from '../code.js'
import type { Context } from './context.js'
import { convertExpression } from './expressions.js'
import { convertListener } from './listeners.js'
import { boundSource, nameOf, type PropNode, sourceOf, staticArgument } from './nodes.js'
import { displayed } from './text.js'

/** These become statements, or mean nothing once the template is compiled. */
const ELSEWHERE = new Set(['if', 'else-if', 'else', 'for', 'slot', 'once', 'memo', 'pre', 'cloak'])
const BOOLEANS_OF_BUILT_INS = new Set(['appear', 'css', 'persisted', 'disabled', 'defer', 'suspensible'])

const isBare = (name: string) => /^[a-z_$][\w$]*(?:-[\w$]+)*$/i.test(name) && !name.startsWith('v-')

export interface Target {
  node: ElementNode
  /** One of Vue's own components. */
  isBuiltIn: boolean
}

/** A prop that may still be joined with another of its name, or the finished code. */
type Entry = { name: string; values: string[] } | string

function writeEntry(entry: Entry, needsQuotes: (name: string) => boolean): string {
  // Of finished code, only a listener without modifiers can have its name in quotes.
  if (typeof entry === 'string')
    return entry.replace(/^on[A-Z]\w*(?= = |\()/, name => (needsQuotes(name) ? quote(name) : name))
  const { name, values } = entry
  const value = values.length > 1 ? `[${values.join(', ')}]` : values[0]
  if (!isBare(name) || needsQuotes(name)) return `${quote(name)} = ${value}`
  if (value === 'true' || value === 'false') return `${value === 'true' ? '+' : '-'}${name}`
  return value === name && isVariableName(name) ? name : `${name} = ${value}`
}

/** Vue gives a component its `style` as an object. */
export function styleObject(text: string): string {
  const entries = Object.entries(parseStringStyle(text)).map(([name, value]) => `${key(name)}: ${quote(`${value}`)}`)
  return `{ ${entries.join(', ')} }`
}

function namedRef(name: string, { setup, file }: Context): string {
  const kinds = [BindingTypes.SETUP_REF, BindingTypes.SETUP_MAYBE_REF, BindingTypes.SETUP_LET]
  if (!setup.isVariable(name) || !kinds.includes(setup.bindings[name]!)) return quote(name)
  // Other code may look for it by its name.
  const script = file.setup!.text
  const isTemplateRef = [...script.matchAll(/useTemplateRef[^(]*\(\s*['"`](.*?)['"`]/g)].some(it => it[1] === name)
  return isTemplateRef || wordsIn(file.source).includes('$refs') ? quote(name) : name
}

function attributeValue({ name, value }: AttributeNode, { node, isBuiltIn }: Target, context: Context): string {
  const isNative = node.tagType === ElementTypes.ELEMENT
  if (value?.content && name === 'ref') return namedRef(value.content, context)
  if (value?.content) return name === 'style' && !isNative ? styleObject(value.content) : quote(value.content)
  // Vue passes the empty string. `true` reads better, and is written only where it means the same.
  const meansTrue = isNative
    ? isBooleanAttr(name) && !node.tag.includes('-')
    : isBuiltIn
      ? BOOLEANS_OF_BUILT_INS.has(name)
      : context.facts.isBooleanProp(node.loc.start.offset, camelize(name))
  return meansTrue ? 'true' : "''"
}

function boundEntry(directive: DirectiveNode, context: Context): Entry {
  const { file, setup, facts } = context
  const source = boundSource(directive)
  if (!source.text) file.refuse(directive.loc.start.offset, '`v-bind` has no value.')
  const modifiers = directive.modifiers.map(modifier => modifier.content)
  const prefix = modifiers.includes('prop') ? '.' : modifiers.includes('attr') ? '^' : ''
  const name = staticArgument(directive)
  // OVS would bind the ref where the template passes its value.
  const { code } = convertExpression(source, context, name === undefined || name === 'ref' ? 'read' : 'whole')
  if (!directive.arg) return `...${code}`
  if (name === undefined) {
    if (modifiers.length > 0) file.refuse(source.offset, 'A prop with a dynamic name can have no modifiers.')
    return `[(${convertExpression(sourceOf(directive.arg), context).code}) || ''] = ${code}`
  }
  // A template unwraps only variables, and OVS any prop. So a ref that is to arrive as one goes inside another.
  const passesRef = facts.at(source.offset).isRef && !['ref', 'class', 'style', 'key'].includes(name)
  const value = passesRef ? `${setup.import('toRef')}(() => ${code})` : code
  return { name: prefix + (modifiers.includes('camel') ? camelize(name) : name), values: [value] }
}

function directiveEntry(directive: DirectiveNode, isNative: boolean, context: Context): Entry {
  const { name, arg, exp, loc } = directive
  if (name === 'bind') return boundEntry(directive, context)
  if (name === 'on') return convertListener(directive, isNative, context)
  const argument = staticArgument(directive)
  if (arg && argument === undefined)
    context.file.refuse(loc.start.offset, `OVS has no form for \`v-${name}\` with a dynamic argument.`)
  const source = exp && sourceOf(exp)
  if (name === 'text' && source) return { name: 'textContent', values: [displayed(source, context)] }
  const value = source?.text ? convertExpression(source, context, 'whole').code : undefined
  if (name === 'html') return { name: 'innerHTML', values: [value ?? "''"] }
  const modifiers = directive.modifiers.map(modifier => `.${modifier.content}`).join('')
  if (name !== 'model') return `v-${name}${argument ? `:${argument}` : ''}${modifiers}${value ? ` = ${value}` : ''}`
  const model = argument ?? (modifiers && (isNative ? 'value' : 'modelValue'))
  return `::${model}${modifiers}${model ? ' ' : ''}= ${value}`
}

/** `props` are the node's, or those that the caller has not dealt with. */
export function convertProps(target: Target, props: PropNode[], context: Context): string[] {
  const entries: Entry[] = []
  /** The named entries since the last spread. Among them classes, styles and listeners add up, or else the first wins. */
  let named = new Map<string, string[]>()
  for (const prop of props) {
    if (prop.type === NodeTypes.DIRECTIVE && ELSEWHERE.has(prop.name)) continue
    const entry =
      prop.type === NodeTypes.ATTRIBUTE
        ? { name: nameOf(prop)!, values: [attributeValue(prop, target, context)] }
        : directiveEntry(prop, target.node.tagType === ElementTypes.ELEMENT, context)
    if (typeof entry === 'string' || isOn(entry.name)) {
      if (typeof entry === 'string' && entry.startsWith('...')) named = new Map()
    } else if (named.has(entry.name)) {
      if (entry.name === 'class' || entry.name === 'style') named.get(entry.name)!.push(...entry.values)
      continue
    } else {
      named.set(entry.name, entry.values)
    }
    entries.push(entry)
  }
  // The checker lets an attribute of HTML fall through a component, and any other name only in quotes.
  const { facts } = context
  const needsQuotes = (name: string) =>
    facts.lacksProp(target.node.loc.start.offset, camelize(name)) && !facts.isHtmlAttribute(name)
  return entries.map(entry => writeEntry(entry, needsQuotes))
}
