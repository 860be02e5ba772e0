// What a component is given between its tags.
//
//   <template #row="{ item }">…</template>        row: ({ item }) => …
//   <template v-if="on" #foot>…</template>        if (on) { foot: … }
//   <template #[name]>…</template>                $slots = { [name]: () => … }
import {
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { isVariableName, quote } from '../code.js'
import { commentsBefore, convertBranches, groupBranches, isBlank } from './branches.js'
import { asExpression, type Context, lineOrBlock, type Piece } from './context.js'
import { convertExpression, declareLocals } from './expressions.js'
import { loopTurns } from './loops.js'
import { findDirective, loopOf, sourceOf, staticArgument } from './nodes.js'

const isSlotTemplate = (node: TemplateChildNode): node is ElementNode =>
  node.type === NodeTypes.ELEMENT && node.tagType === ElementTypes.TEMPLATE && Boolean(findDirective(node, 'slot'))

const isComputed = (node: ElementNode) => {
  const directive = findDirective(node, 'slot')!
  return (directive.arg && staticArgument(directive) === undefined) || (isSlotTemplate(node) && loopOf(node))
}

function contentOf(node: ElementNode, { exp }: DirectiveNode, context: Context): [parameters: string, Piece[]] {
  const [parameters, inner] = exp && sourceOf(exp).text ? declareLocals(sourceOf(exp), context) : ['', context]
  return [parameters, context.convert(node.children, { ...inner, parent: 'slot' }, node.loc.end.offset)]
}

function labelled(name: string, parameters: string, content: Piece[]): Piece {
  const label = `${isVariableName(name) || name === 'default' ? name : quote(name)}: `
  const code = parameters ? `${name === 'default' ? '' : label}(${parameters}) => ` : label
  return { code: code + lineOrBlock(content), kind: 'code' }
}

/** A slot whose name, or whose number, only the running program knows. */
function computedSlot(node: ElementNode, directive: DirectiveNode, context: Context): Piece {
  const loop = isSlotTemplate(node) ? loopOf(node) : undefined
  const [turns, pattern, inner] = loop ? loopTurns(loop, context) : ['', '', context]
  const fixedName = directive.arg ? staticArgument(directive) : 'default'
  const name = fixedName ? quote(fixedName) : convertExpression(sourceOf(directive.arg!), inner).code
  const [parameters, content] = contentOf(node, directive, inner)
  // Nothing gives the parameter of a function in a list its type.
  const isUntyped = loop && parameters && context.file.isTyped && !/[\w$}]\s*:[^}]*$/.test(parameters)
  const slot = `(${parameters}${isUntyped && !parameters.includes('=') ? ': any' : ''}) => ${asExpression(content)}`
  const slots = loop ? `Object.fromEntries(${turns}.map((${pattern}) => [${name}, ${slot}]))` : `{ [${name}]: ${slot} }`
  return { code: `$slots = ${slots}`, kind: 'code' }
}

function convertSlot(node: ElementNode, context: Context, isAlone: boolean): Piece[] {
  const directive = findDirective(node, 'slot')!
  if (isComputed(node)) return [computedSlot(node, directive, context)]
  // Vue takes what looks like modifiers for a part of the name.
  const name = staticArgument(directive) ?? 'default'
  const [parameters, content] = contentOf(node, directive, context)
  const needsLabel = name !== 'default' || parameters || !isAlone || content.every(piece => piece.kind === 'comment')
  return needsLabel ? [labelled(name, parameters, content)] : content
}

export function convertSlots(node: ElementNode, context: Context): Piece[] {
  if (findDirective(node, 'slot')) return convertSlot(node, context, true)
  const inner: Context = { ...context, parent: 'slot' }
  const end = node.loc.end.offset
  const templates = node.children.filter(isSlotTemplate)
  if (templates.length === 0) return context.convert(node.children, inner, end)

  const children = node.children.filter(child => !isSlotTemplate(child))
  const names = templates.map(it => staticArgument(findDirective(it, 'slot')!) ?? 'default')
  const mayClash = templates.some(isComputed) || (children.some(child => !isBlank(child)) && names.includes('default'))
  const convertChildren = () => {
    const content = context.convert(children, inner, children.at(-1)!.loc.end.offset)
    return mayClash ? [labelled('default', '', content)] : content
  }
  // Of two slots with one name the later wins. Vue's order is: plain slots, the children, and those with `v-if` or `v-for`.
  const groups = groupBranches(templates, context) as ElementNode[][]
  const isFixed = ([first]: ElementNode[]) => !mayClash || !findDirective(first, 'if', 'for')
  const firstChild = children.find(child => !isBlank(child))
  const parts = groups.map(group => ({
    rank: isFixed(group) ? group[0].loc.start.offset : end,
    convert: () => [
      ...commentsBefore(group[0].loc.start.offset, context),
      ...convertBranches(group, context, it =>
        convertSlot(it, context, templates.length === 1 && !findDirective(it, 'if')),
      ),
    ],
  }))
  if (firstChild) parts.push({ rank: mayClash ? end - 1 : firstChild.loc.start.offset, convert: convertChildren })
  const pieces = parts.sort((a, b) => a.rank - b.rank).flatMap(part => part.convert())
  return [...pieces, ...commentsBefore(end, context)]
}
