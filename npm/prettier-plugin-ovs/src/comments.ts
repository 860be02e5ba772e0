// Comments in the OVS forms. Prettier attaches and prints all others.
import { type Doc, doc, util } from 'prettier'
import { type CommentContext, estree, type Options, type Path } from './estree.js'

const { breakParent, join, line } = doc.builders

/** A line must not end between the parts of these, so a comment that ends one moves before the whole. */
const ON_ONE_LINE = new Set(['OvsElement', 'OvsProp', 'OvsCssDeclaration'])

function moveBeforeForm({ comment, enclosingNode }: CommentContext): boolean {
  if (!ON_ONE_LINE.has(enclosingNode?.ovs)) return false
  util.addLeadingComment(enclosingNode, comment)
  return true
}

/** Prettier may leave `f( // why` as `f // why` and a line that starts with `(`, which in a body is a new child. */
function moveFromBeforeBracket(context: CommentContext): boolean {
  const { ast, comment, enclosingNode: node, precedingNode, followingNode, text } = context
  // Empty parentheses keep their comment.
  if (
    !ast.hasBodies ||
    !node ||
    !precedingNode ||
    (node.arguments?.length === 0 &&
      util.getNextNonSpaceNonCommentCharacterIndex(text, comment.range[1]) === node.range[1] - 1)
  )
    return false
  const beforeBracket = [node.callee, node.typeArguments, node.tag, node.computed && node.object]
  if (!beforeBracket.includes(precedingNode)) return false
  const isInBracket = followingNode && (followingNode === node.property || node.arguments?.includes(followingNode))
  util.addLeadingComment(isInBracket ? followingNode : node, comment)
  return true
}

const moveLineEnd = (context: CommentContext) => moveBeforeForm(context) || moveFromBeforeBracket(context)
const usual = estree.handleComments

export const handleComments = {
  ...usual,
  ownLine: (context: CommentContext) => moveLineEnd(context) || usual.ownLine(context),
  endOfLine: (context: CommentContext) => moveLineEnd(context) || usual.endOfLine(context),
}

/** The comments between brackets that hold nothing else. */
export function printDanglingComments(path: Path, options: Options): Doc {
  const printed: Doc[] = []
  if (!path.node.comments) return ''
  path.each(({ node: comment }) => {
    if (comment.leading || comment.trailing) return
    comment.printed = true
    printed.push([estree.printComment(path, options), comment.type === 'Line' ? breakParent : ''])
  }, 'comments')
  return printed.length > 0 ? join(line, printed) : ''
}
