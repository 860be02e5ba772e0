// The nodes of a template as the statements of a body.
//
//   <li v-for="row in rows" :key="row.id">{{ row.name }}</li>
//
//   for (const row of rows.value) { li(key = row.id) { row.name } }
import {
  type ElementNode,
  ElementTypes,
  type InterpolationNode,
  NodeTypes,
  type TemplateChildNode,
  type TextNode,
} from '@vue/compiler-dom'
import { commentsBefore, convertBranches, groupBranches } from './branches.js'
import { asExpression, block, type Context, expression, type Piece } from './context.js'
import { isDynamicDirective, withDynamicDirectives } from './directives.js'
import { loopHead } from './loops.js'
import { convertMemo } from './memo.js'
import { findDirective, findProp, loopOf, type PropNode } from './nodes.js'
import { convertOutlet, propValue } from './outlets.js'
import { convertProps } from './props.js'
import { convertSlots } from './slots.js'
import { convertTag } from './tags.js'
import { convertText } from './text.js'

/** `key` comes from the `<template v-for>` around it. */
function convertElement(node: ElementNode, context: Context, key?: PropNode): Piece[] {
  const { code: tag, declaration, isBuiltIn = false, chosenBy } = convertTag(node, context)
  const own = node.props.filter(prop => prop !== chosenBy && !isDynamicDirective(prop))
  const props = convertProps({ node, isBuiltIn }, key ? [key, ...own] : own, context)
  const body =
    node.tagType === ElementTypes.COMPONENT
      ? convertSlots(node, context)
      : convertChildren(node.children, { ...context, parent: 'element' }, node.loc.end.offset)
  // The formatter keeps the line break before an element that is the only child.
  const isShort = body.length === 1 && body[0].kind === 'expression' && !body[0].code.endsWith('\n}')
  const element = `${tag}${props.length > 0 ? `(${props.join(', ')})` : ''} ${isShort ? `{ ${body[0].code} }` : block(body)}`
  const piece = expression(withDynamicDirectives(element, node.props, context))
  return declaration ? [{ code: declaration, kind: 'code' }, piece] : [piece]
}

function convertTemplate(node: ElementNode, context: Context): Piece[] {
  if (findDirective(node, 'slot'))
    context.file.refuse(node.loc.start.offset, '`v-slot` is not directly in a component.')
  // Vue ignores the key of a `<template v-if>`.
  const key = loopOf(node) && findProp(node, 'key')
  const [only, second] = node.children
  const takesKey =
    only?.type === NodeTypes.ELEMENT &&
    !second &&
    (only.tagType === ElementTypes.ELEMENT || only.tagType === ElementTypes.COMPONENT) &&
    !findDirective(only, 'if', 'for', 'once', 'memo') &&
    !findProp(only, 'key')
  if (key && takesKey) return [...commentsBefore(only.loc.start.offset, context), ...convertElement(only, context, key)]
  const children = convertChildren(node.children, context, node.loc.end.offset)
  return key ? [expression(`Fragment(key = ${propValue(key, context)}) ${block(children)}`)] : children
}

/** A node without its `v-if`, `v-for` and `v-once`. */
function convertContent(node: ElementNode, context: Context): Piece[] {
  if (node.tagType === ElementTypes.SLOT) return [convertOutlet(node, context)]
  return node.tagType === ElementTypes.TEMPLATE ? convertTemplate(node, context) : convertElement(node, context)
}

function convertLoop(node: ElementNode, context: Context): Piece[] {
  const loop = loopOf(node)
  if (findDirective(node, 'for') && !loop) context.file.refuse(node.loc.start.offset, 'Vue cannot read this `v-for`.')
  const memoised = convertMemo(node, context, inner => convertContent(node, inner))
  if (memoised) return memoised
  if (!loop) return convertContent(node, context)
  const [head, inner] = loopHead(loop, context)
  return [{ code: `${head} ${block(convertContent(node, inner))}`, kind: 'control' }]
}

function convertGroup(group: ElementNode[], context: Context): Piece[] {
  // The argument of a state call is evaluated once.
  const once = (pieces: Piece[]) => [expression(`${context.setup.import('shallowRef')}(${asExpression(pieces)}).value`)]
  const pieces = convertBranches(group, context, node => {
    const content = convertLoop(node, context)
    return node !== group[0] && findDirective(node, 'once') ? once(content) : content
  })
  return findDirective(group[0], 'once') ? once(pieces) : pieces
}

export function convertChildren(nodes: TemplateChildNode[], context: Context, end: number): Piece[] {
  const pieces: Piece[] = []
  let text: (TextNode | InterpolationNode)[] = []
  function endText() {
    if (text.length > 0)
      pieces.push(...commentsBefore(text.at(-1)!.loc.end.offset, context), expression(convertText(text, context)))
    text = []
  }
  for (const group of groupBranches(nodes, context)) {
    const [first] = group
    if (first.type === NodeTypes.TEXT || first.type === NodeTypes.INTERPOLATION) {
      text.push(first)
      continue
    }
    endText()
    const { offset } = first.loc.start
    // An empty line is the author's way to set parts apart.
    const before = context.file.source.slice(Math.max(0, offset - 200), offset)
    if (pieces.length > 0 && /\n\s*\n[ \t]*$/.test(before)) pieces.push({ code: '', kind: 'comment' })
    pieces.push(...commentsBefore(offset, context), ...convertGroup(group as ElementNode[], context))
  }
  endText()
  return [...pieces, ...commentsBefore(end, context)]
}
