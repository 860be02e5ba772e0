// Reading the nodes of Vue's template tree.
import {
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  NodeTypes,
  type SimpleExpressionNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { camelize } from '@vue/shared'

export type PropNode = AttributeNode | DirectiveNode

/** An expression of the template, with its entities decoded. */
export interface Source {
  text: string
  offset: number
}

export interface Loop {
  source: Source
  /** The value, the key and the index, as far as the last that is there. */
  aliases: (Source | undefined)[]
}

export function sourceOf(node: ExpressionNode): Source {
  return { text: (node as SimpleExpressionNode).content.trim(), offset: node.loc.start.offset }
}

export function findDirective(node: TemplateChildNode | undefined, ...names: string[]): DirectiveNode | undefined {
  if (node?.type !== NodeTypes.ELEMENT) return undefined
  return node.props.find(
    (prop): prop is DirectiveNode => prop.type === NodeTypes.DIRECTIVE && names.includes(prop.name),
  )
}

/** `undefined` for an argument in brackets, and for none. */
export function staticArgument({ arg }: DirectiveNode): string | undefined {
  return arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined
}

/** The name of an attribute or of a `v-bind`. */
export function nameOf(prop: PropNode): string | undefined {
  if (prop.type === NodeTypes.ATTRIBUTE) return prop.name
  return prop.name === 'bind' ? staticArgument(prop) : undefined
}

export const findProp = (node: ElementNode, name: string): PropNode | undefined =>
  node.props.find(prop => nameOf(prop) === name)

/** The value of a `v-bind`. `:user-name` alone is short for `:user-name="userName"`. */
export function boundSource(directive: DirectiveNode): Source {
  if (directive.exp) return sourceOf(directive.exp)
  return { text: camelize(staticArgument(directive) ?? ''), offset: directive.loc.start.offset }
}

export function loopOf(node: ElementNode): Loop | undefined {
  const parsed = findDirective(node, 'for')?.forParseResult
  if (!parsed) return undefined
  const aliases = [parsed.value, parsed.key, parsed.index].map(alias => alias && sourceOf(alias))
  while (aliases.length > 0 && !aliases.at(-1)) aliases.pop()
  return { source: sourceOf(parsed.source), aliases }
}

export function* elementsIn(nodes: TemplateChildNode[]): Generator<ElementNode> {
  for (const node of nodes) {
    if (node.type !== NodeTypes.ELEMENT) continue
    yield node
    yield* elementsIn(node.children)
  }
}
