// Text and interpolations. Neighbours are one child, as they are one text node in Vue.
//
//   Hi {{ name }}, {{ flag }}        `Hi ${name.value}, ${toDisplayString(flag.value)}`
import { type InterpolationNode, NodeTypes, type TextNode } from '@vue/compiler-dom'
import { operand, quote, templateText } from '../code.js'
import type { Fact } from '../types/facts.js'
import type { Context } from './context.js'
import { convertExpression } from './expressions.js'
import { type Source, sourceOf } from './nodes.js'

/** As a statement, these are shown, and cannot be taken for anything else. */
const SHOWN =
  /^(?:Identifier|(?:Optional)?(?:Member|Call)Expression|(?:Binary|Logical|Conditional)Expression|\w+Literal)$/

/** Nothing checks the types of JavaScript, where `ref('')` may well be given `null`. */
export function factAt(source: Source, { facts, file }: Context): Fact {
  const fact = facts.at(source.offset)
  const isComputed = fact.shape === 'number' && !/^[\w$.]+(?<!\.length)$/.test(source.text)
  return file.isTyped || isComputed ? fact : { ...fact, mayBeMissing: true }
}

const isText = ({ shape }: Fact) => shape === 'string' || shape === 'number' || shape === 'text'

/** A string or a number with the text that `{{ }}` would show. */
export function displayed(source: Source, context: Context): string {
  const fact = factAt(source, context)
  const value = convertExpression(source, context)
  if (!isText(fact)) return `${context.setup.import('toDisplayString')}(${value.code})`
  return fact.mayBeMissing ? `${operand(value)} ?? ''` : value.code
}

function alone(source: Source, context: Context): string {
  const fact = factAt(source, context)
  // Empty text is content for a slot, and `null` is not.
  const showsAsItIs = isText(fact) && (!fact.mayBeMissing || context.parent === 'element')
  const { code, node } = convertExpression(source, context, 'whole')
  if (!SHOWN.test(node.type) || code.startsWith('{')) return `\`\${${displayed(source, context)}}\``
  return showsAsItIs ? code : displayed(source, context)
}

export function convertText(nodes: (TextNode | InterpolationNode)[], context: Context): string {
  const [first] = nodes
  if (nodes.every(node => node.type === NodeTypes.TEXT)) return quote(nodes.map(node => node.content).join(''))
  if (nodes.length === 1 && first.type === NodeTypes.INTERPOLATION) return alone(sourceOf(first.content), context)
  const parts = nodes.map(node =>
    node.type === NodeTypes.TEXT ? templateText(node.content) : `\${${displayed(sourceOf(node.content), context)}}`,
  )
  return `\`${parts.join('')}\``
}
