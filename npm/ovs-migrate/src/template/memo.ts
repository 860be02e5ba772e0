// `v-memo`. Where its list leaves something out, that must stay as it was, so it is kept and not only its speed.
//
//   <p v-memo="[a]">                               memo([a], () => p { })
//   <li v-for="row in rows" v-memo="[row.n]">      memo.each(rows, row => [row.n], row => li { })
import { type ElementNode, NodeTypes } from '@vue/compiler-dom'
import { RUNTIME } from '../setup.js'
import { asExpression, type Context, expression, type Piece, statements } from './context.js'
import { convertExpression } from './expressions.js'
import { loopCallback } from './loops.js'
import { boundSource, elementsIn, findDirective, findProp, loopOf, sourceOf } from './nodes.js'

/** Why the node's `v-memo` cannot be kept, if so. */
function obstacle(node: ElementNode, context: Context): string | undefined {
  if (context.inLoop) return 'it does not work inside a `v-for`'
  const inside = [...elementsIn([node])]
  if (inside.some(it => findDirective(it, 'once'))) return 'it holds a `v-once`'
  if (inside.some(it => findProp(it, 'ref')) && inside.some(loopOf)) return 'a `ref` in it must collect an array'
}

/** A dynamic tag has a declaration before its element. */
function arrowBody(pieces: Piece[]): string {
  const last = pieces.at(-1)
  const before = pieces.slice(0, -1)
  const isOneElement = last?.kind === 'expression' && before.every(({ kind }) => kind === 'code' || kind === 'comment')
  return isOneElement && before.length > 0 ? `{\n${statements(before)}\nreturn ${last.code}\n}` : asExpression(pieces)
}

/** Vue compares a turn's key too. */
function listOfTurn(node: ElementNode, context: Context): string {
  const list = convertExpression(sourceOf(findDirective(node, 'memo')!.exp!), context)
  const key = findProp(node, 'key')
  if (key?.type !== NodeTypes.DIRECTIVE) return list.code
  const { code } = convertExpression(boundSource(key), context)
  if (list.node.type !== 'ArrayExpression') return `[${code}, ...${list.code}]`
  const items = list.code.slice(1, -1)
  return items.split(',').some(item => item.trim() === code) ? list.code : `[${code}, ${items}]`
}

/** The node with its `v-for` and its `v-memo`, or `undefined` if it has no `v-memo` to keep. `content` does the rest. */
export function convertMemo(
  node: ElementNode,
  context: Context,
  content: (context: Context) => Piece[],
): Piece[] | undefined {
  const { file, setup } = context
  const list = findDirective(node, 'memo')?.exp
  if (!list || findDirective(node, 'once')) return undefined
  const reason = obstacle(node, context)
  if (reason) {
    file.note(list.loc.start.offset, `\`v-memo\` is left out, as ${reason}. This now follows everything that it reads.`)
    return undefined
  }
  const memo = setup.freshName('memo')
  setup.declarations.push(`const ${memo} = ${setup.import('useVMemo', RUNTIME)}();`)
  const loop = loopOf(node)
  if (!loop)
    return [
      expression(`${memo}(${convertExpression(sourceOf(list), context).code}, () => ${arrowBody(content(context))})`),
    ]
  const [source, parameters, inner] = loopCallback(loop, context)
  const callbacks = [listOfTurn(node, inner), arrowBody(content(inner))].map(body => `(${parameters}) => ${body}`)
  return [expression(`${memo}.each(${source}, ${callbacks.join(', ')})`)]
}
