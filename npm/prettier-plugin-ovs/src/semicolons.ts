// The semicolons of a body. An element needs none after it, and a child that starts with a bracket none before it.
//
//   semi: true        semi: false
//   b { 'Total' }     b { 'Total' }
//   count;            count
//   `${unit}`;        `${unit}`
//   -offset;          ;-offset
import { type Doc, doc } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import { isWritten, soleExpressionStatement } from './body.js'
import type { Options, Path } from './estree.js'

const { ifBreak } = doc.builders

const isControlFlow = (node: Node) => /Statement$|^SwitchCase$|^CatchClause$/.test(node.type) && node.ovs !== 'OvsBody'

/** The element's body, the function or the program whose statement this is, and what holds that. */
function ownerOf(path: Path): [owner: Node, holder: Node | undefined] {
  let level = 0
  while (isControlFlow(path.getParentNode(level))) level++
  return [path.getParentNode(level), path.getParentNode(level + 1)]
}

function isInComponent(path: Path): boolean {
  const [owner, holder] = ownerOf(path)
  return owner.ovs === 'OvsBody' || owner.view || owner.isComponent || holder?.role === 'slot'
}

/** Where this is not sure, a `;` is printed, which is never wrong. */
function bracketStartsChild(path: Path): boolean {
  const [owner, holder] = ownerOf(path)
  // A `(` does continue a lone `(function () { })`.
  if (path.root.mayWrapFunction) return false
  if (owner.type === 'Program') return owner.showsElement
  return (
    owner.ovs === 'OvsBody' || owner.view || (holder?.role === 'slot' && !owner.returnType && !owner.typeParameters)
  )
}

export function hasOwnSemicolons(path: Path): boolean {
  return path.node.type === 'ExpressionStatement' && (!!path.parent.ovs || isInComponent(path))
}

function firstText(printed: Doc | undefined): string {
  if (typeof printed === 'string') return printed
  if (Array.isArray(printed)) {
    for (const part of printed) {
      const text = firstText(part)
      if (text) return text
    }
    return ''
  }
  if (printed?.type === 'if-break') return firstText(printed.flatContents)
  if (printed?.type === 'fill') return firstText(printed.parts)
  return printed && 'contents' in printed ? firstText(printed.contents) : ''
}

function needsSemicolonBefore(path: Path, options: Options, printed: Doc): boolean {
  const { node, parent, siblings } = path
  const isFirstInBraces = (parent.ovs || node.role) && siblings?.find(isWritten) === node && parent.type !== 'Program'
  if (!siblings || isFirstInBraces) return false
  const text = firstText(printed)
  // This alone would continue an element.
  if (text.startsWith('<')) return true
  if (options.semi) return false
  if (/^[([`]/.test(text)) return !node.role || !bracketStartsChild(path)
  return /^(?:\/|\+(?!\+)|-(?!-))/.test(text)
}

function endsWithElement(node: Node): boolean {
  if (node.ovs === 'OvsElement') return node.body !== null
  if (node.type === 'LogicalExpression') return node.right.ovs === 'OvsElement' && endsWithElement(node.right)
  return node.type === 'ArrowFunctionExpression' && node.body.ovs === 'OvsElement' && endsWithElement(node.body)
}

/** `printed` is the statement's expression. */
export function withSemicolons(path: Path, options: Options, printed: Doc): Doc {
  const { node, parent } = path
  const before = needsSemicolonBefore(path, options, printed) ? ';' : ''
  if (!options.semi || endsWithElement(node.expression)) return [before, printed]
  const mayShareLine = parent.ovs && soleExpressionStatement(parent)
  return [before, printed, mayShareLine ? ifBreak(';') : ';']
}

/** To the compiler, a plain block below `br()` looks like that element's body on the wrong line. */
export function needsSemicolonBeforeBlock(path: Path, options: Options): boolean {
  if (path.node.type !== 'BlockStatement' || options.semi || !path.siblings || !isInComponent(path)) return false
  const previous = path.siblings.slice(0, path.index!).findLast(isWritten)
  return !!previous && options.originalText[options.locEnd(previous) - 1] !== '}'
}
