// Elements. Their props break like arguments, and the `{` stays on the line of the tag or the `)`.
//
//   a(href = url, +download) { name }      a(
//                                            href = url,
//                                            +download,
//                                          ) { name }
import { type Doc, doc, util } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import { printDanglingComments } from './comments.js'
import type { Options, Path, Print } from './estree.js'

const { group, ifBreak, indent, line, softline } = doc.builders

export function printElement({ node }: Path, _options: Options, print: Print): Doc {
  return [print('tag'), print('propList'), node.body ? [' ', print('body')] : '']
}

/** The line after an item of a list. One blank line is kept where the list breaks. */
export function lineAfter(item: Node, options: Options): Doc {
  return util.isNextLineEmpty(options.originalText, options.locEnd(item)) ? [line, softline] : line
}

export function printPropList(path: Path, options: Options, print: Print): Doc {
  const props = path.map(({ node, isLast }) => {
    return isLast
      ? [print(), options.trailingComma === 'all' ? ifBreak(',') : '']
      : [print(), ',', lineAfter(node, options)]
  }, 'props')
  const content = props.length > 0 ? props : printDanglingComments(path, options)
  return content === '' ? '()' : group(['(', indent([softline, content]), softline, ')'])
}

export function printProp({ node }: Path, options: Options, print: Print): Doc {
  const key = node.form === 'computed' ? ['[', print('key'), ']'] : print('key')
  if (!node.value) return key
  if (!node.method) return [key, node.key.name === '::' ? '= ' : ' = ', print('value')]
  // A comment after `async` is not in the tree.
  const modifier = options.originalText.slice(node.range[0], node.key.range[0])
  return [modifier.includes('/') ? doc.utils.replaceEndOfLine(modifier) : modifier && 'async ', key, print('value')]
}

/** A statement ends with an element's `}`, so `div { }[0]` would be two. */
export function withParentheses({ node, key, parent }: Path, printed: Doc): Doc {
  const isOperand =
    key === 'callee' ||
    key === 'superClass' ||
    (node.ovs === 'OvsElement' &&
      (key === 'object' ||
        key === 'tag' ||
        parent.type === 'TSNonNullExpression' ||
        (parent.type === 'BinaryExpression' && key === 'left')))
  return isOperand ? ['(', printed, ')'] : printed
}

/** `(label)(text)` is a call, and `label(text)` may be an element. */
export function isCalleeInParentheses({ node, key, parent, root }: Path): boolean {
  const couldBeTag = key === 'callee' && (node.type === 'Identifier' || node.type === 'Literal')
  return couldBeTag && parent.type === 'CallExpression' && parent.range[0] < node.range[0] && root.hasBodies
}
