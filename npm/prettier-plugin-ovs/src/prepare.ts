// Makes the compiler's tree one that Prettier's printer lays out well.
//
// That printer goes by the types of nodes: an object hugs the `=>` before it and the parentheses around it, and a block
// stays on the line of its `if`. So each form takes the type of what it is laid out like, and keeps its own in `ovs`.
import type { Node, ParsedFile } from 'vite-plugin-ovs/internal'
import { getVisitorKeys } from './estree.js'

/** An empty object does not hug, and one with a computed key is never taken for a short argument. */
const LIKE_OBJECT = { type: 'ObjectExpression', properties: [{ type: 'Property', computed: true }] }
const LIKE_BLOCK = { type: 'BlockStatement' }
const LIKE_METHOD = { type: 'Property', kind: 'init' }

function disguise(node: Node): void {
  node.ovs = node.type
  if (node.ovs === 'OvsElement' || node.ovs === 'OvsCss') Object.assign(node, LIKE_OBJECT)
  else if (node.ovs === 'OvsBody' || node.ovs === 'OvsQuietBlock') Object.assign(node, LIKE_BLOCK)
  else if (node.shorthand) node.value = null
  else if (node.method) {
    Object.assign(node, LIKE_METHOD)
    node.value.body.ovs = 'OvsShortBlock'
  }
}

/** Also notes on the program what `semicolons.ts` and `comments.ts` have to know of the whole file. */
export function prepare({ program, isComponent, sourceOffset }: ParsedFile, source: string): Node {
  function visit(node: Node, isAtTop: boolean): void {
    if (node.type.startsWith('Ovs')) disguise(node)
    if (node.view || node.ovs === 'OvsBody') program.hasBodies = true
    // Prettier's parser notes where a statement's text ends before its `;`.
    if (node.__contentEnd !== undefined)
      node.__contentEnd = source[node.range[1] - 1] === ';' ? sourceOffset(node.__contentEnd) : undefined
    if (node.type === 'LabeledStatement' && node.role === 'slot' && node.body.type === 'BlockStatement')
      node.body.ovs = 'OvsShortBlock'
    if (node.type === 'ExpressionStatement') {
      const { type, body } = node.expression
      if (isAtTop && type === 'OvsElement' && body) program.showsElement = true
      if (type === 'FunctionExpression' || type === 'SequenceExpression') program.mayWrapFunction = true
    }
    const staysAtTop = isAtTop && !node.ovs && /^Program$|Statement$|^SwitchCase$/.test(node.type)
    for (const key of getVisitorKeys(node)) {
      const child = node[key]
      if (Array.isArray(child)) child.forEach(item => item && visit(item, staysAtTop))
      else if (child) visit(child, staysAtTop)
    }
    if (node.role === 'child' && typeof node.expression.value === 'string') texts.push(node)
  }

  const texts: Node[] = []
  program.isComponent = program.hasBodies = isComponent
  visit(program, true)
  // Prettier puts a string statement in parentheses, lest it become a directive. Only a file's first statement can.
  for (const statement of texts) {
    const { expression } = statement
    const couldBeDirective =
      program.body.includes(statement) && (!program.showsElement || expression.value.startsWith('use '))
    if (!couldBeDirective)
      statement.expression = { type: 'OvsText', ovs: 'OvsText', range: expression.range, expression }
  }
  return program
}
