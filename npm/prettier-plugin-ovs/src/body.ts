// Braces with statements: a body, `#{ }`, a slot's block, or a method among props.
//
//   p { 'One short child' }      ul {
//                                  li { 'A child' }
//                                  li { 'on each line' }
//                                }
import { type Doc, doc, util } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import { printDanglingComments } from './comments.js'
import type { Options, Path, Print } from './estree.js'

const { group, hardline, indent, line } = doc.builders

export const isWritten = (statement: Node) => statement.type !== 'EmptyStatement'

/** Only these braces can stay on one line. */
export function soleExpressionStatement(block: Node): Node | undefined {
  const first: Node | undefined = block.body.find(isWritten)
  return first?.type === 'ExpressionStatement' && first === block.body.findLast(isWritten) ? first : undefined
}

/** Nesting is easier to see on several lines, so that is left to the author, as Prettier leaves it for an object. */
function keepsLineBreak(block: Node, child: Node, options: Options): boolean {
  const isNested = child.expression.ovs === 'OvsElement' && options.objectWrap !== 'collapse'
  return isNested && util.hasNewlineInRange(options.originalText, block.range[0], child.range[0])
}

export function inBraces(content: Doc, shouldBreak = false): Doc {
  return content === '' ? '{ }' : group(['{', indent([line, content]), line, '}'], { shouldBreak })
}

export function printBody(path: Path, options: Options, print: Print): Doc {
  const block: Node = path.node
  const last: Node | undefined = block.body.findLast(isWritten)
  if (!last) return inBraces(printDanglingComments(path, options))
  const statements: Doc[] = []
  path.each(({ node }) => {
    if (!isWritten(node)) return
    statements.push(print())
    if (node !== last)
      statements.push(hardline, util.isNextLineEmpty(options.originalText, options.locEnd(node)) ? hardline : '')
  }, 'body')
  const sole = soleExpressionStatement(block)
  return inBraces(statements, !sole || keepsLineBreak(block, sole, options))
}
