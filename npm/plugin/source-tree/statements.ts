// Statements: what each is to a body, the semicolons that the compiler added, and `#{ }`.
//
//   source          a  #{ b }
//   the compiler    a  ;  b ;      `#{ }` opens no scope, so it is no block there
//   here            a, and an OvsQuietBlock with b
import type { Node, Range, SourceTree } from '../../../types/source-tree.js'
import type { Places } from './places.js'

const STATEMENT_LISTS: Record<string, string | undefined> = {
  Program: 'body',
  BlockStatement: 'body',
  StaticBlock: 'body',
  TSModuleBlock: 'body',
  SwitchCase: 'consequent',
}

export class Statements {
  private readonly children: Set<number>
  private readonly slots: Set<number>
  private readonly propLabels: Set<number>
  private readonly added = new Set<Node>()
  /** Those that no list of statements has taken yet, in the order of the text. */
  private readonly quietBlocks: Range[]

  constructor(
    tree: SourceTree,
    private readonly places: Places,
  ) {
    this.children = new Set(tree.children)
    this.slots = new Set(tree.slots)
    this.propLabels = new Set(tree.names.propLabels)
    this.quietBlocks = tree.forms.filter(form => form.kind === 'quietBlock').map(form => form.range)
  }

  /** The node's children are converted already. */
  convert(node: Node, inCode: Range): void {
    const list = STATEMENT_LISTS[node.type]
    if (list) {
      const written = node[list].filter((statement: Node) => !this.added.has(statement))
      const range: Range = node.type === 'Program' ? [0, Infinity] : node.range
      node[list] = nest(written, this.takeQuietBlocks(range))
    }
    if (node.type !== 'Program' && this.places.followsAddedSemicolon(inCode[1])) this.dropSemicolon(node, inCode)
    // All that an `if` or a loop governs has to be one statement, so there the compiler's text has a block.
    if (node.type === 'BlockStatement' && this.takeQuietBlocks([node.range[0] - 1, node.range[1]]).length > 0)
      Object.assign(node, { type: 'OvsQuietBlock', range: [node.range[0] - 1, node.range[1]] })
    if (node.type === 'ExpressionStatement' || node.type === 'LabeledStatement') this.giveRole(node)
  }

  private dropSemicolon(node: Node, inCode: Range): void {
    if (node.type === 'EmptyStatement') this.added.add(node)
    else if (node.type === 'SwitchCase' && node.consequent.length > 0) node.range[1] = node.consequent.at(-1).range[1]
    else node.range[1] = this.places.previousTokenEnd(this.places.inSource(inCode[1] - 1))
  }

  private giveRole(node: Node): void {
    const [start] = node.range
    if (node.type === 'LabeledStatement') {
      if (this.propLabels.has(node.body.range[0])) node.role = 'prop'
      else if (this.slots.has(start)) node.role = 'slot'
      if (node.role && node.body.type === 'ExpressionStatement') node.body.role ??= node.role
    } else if (this.slots.has(start)) node.role = 'slot'
    else if (this.children.has(start)) node.role = 'child'
  }

  private takeQuietBlocks([start, end]: Range): Range[] {
    const isInside = (block: Range) => start <= block[0] && block[1] <= end
    const first = this.quietBlocks.findIndex(isInside)
    return first < 0 ? [] : this.quietBlocks.splice(first, this.quietBlocks.findLastIndex(isInside) - first + 1)
  }
}

/** Puts each statement into the innermost of the `#{ }` that it is in. */
function nest(statements: Node[], quietBlocks: Range[]): Node[] {
  if (quietBlocks.length === 0) return statements
  const blocks = new Set<Node>(quietBlocks.map(range => ({ type: 'OvsQuietBlock', range, body: [] })))
  const outermost: Node[] = []
  const open: Node[] = []
  for (const node of [...blocks, ...statements].sort((a, b) => a.range[0] - b.range[0])) {
    while (open.length > 0 && open.at(-1)!.range[1] <= node.range[0]) open.pop()
    const list: Node[] = open.at(-1)?.body ?? outermost
    list.push(node)
    if (blocks.has(node)) open.push(node)
  }
  return outermost
}
