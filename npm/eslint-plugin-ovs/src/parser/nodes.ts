// Gives statements the nodes by which rules for JavaScript judge them rightly.
//
//   p { name }            the expression is in an OvsChild, and so not unused
//   Card { foot: … }      an OvsSlot, and so no label; `prop: size` is an OvsPropLabel
//   p { return name }     the body's statements are in a StaticBlock, and so the code after `p` can be reached
import type { Node } from 'vite-plugin-ovs/internal'
import { childrenOf } from './visitor-keys.js'

const isFunction = (node: Node) => /Function(?:Declaration|Expression)$/.test(node.type)

/** A static block is the one node, other than a function, whose flow ESLint follows apart from the code around it. */
function confine(owner: Node): void {
  const isSlot = owner.type === 'OvsSlot'
  const statements: Node[] = !isSlot
    ? owner.body
    : owner.body.type === 'BlockStatement'
      ? owner.body.body
      : [owner.body]
  const block = { type: 'StaticBlock', isBody: true, range: isSlot ? owner.body.range : owner.range, body: statements }
  // typescript-eslint's own walks go through the enumerable keys of a node that they do not know, and one of them
  // throws at a static block outside a class. They find the statements without it.
  Object.defineProperty(owner, 'body', { value: isSlot ? block : [block], enumerable: false })
  owner.statements = statements
}

export function adaptNodes(program: Node): void {
  const confined = new Set<Node>()

  /** `owner` is the body or slot that a `return` here would end. */
  function adapt(node: Node, owner: Node | undefined): void {
    if (node.type === 'ExpressionStatement' && node.role) {
      node.expression = { type: 'OvsChild', range: node.expression.range, expression: node.expression }
      delete node.directive
    } else if (node.type === 'LabeledStatement' && node.role) {
      node.type = node.role === 'slot' ? 'OvsSlot' : 'OvsPropLabel'
      if (node.label.type === 'Identifier') node.label.type = 'OvsName'
    } else if (node.type === 'ReturnStatement' && owner) confined.add(owner)
    // Its props run after it, and a rule that follows the order of the text would not see them use its variables.
    else if (node.propsReadBody) confined.add(node.body)
    // Rules look for the `async` of a function that is no object's method among its own tokens.
    else if (node.type === 'OvsProp' && node.method && node.value.async) node.value.range = node.range

    const inner = node.type === 'OvsBody' || node.type === 'OvsSlot' ? node : isFunction(node) ? undefined : owner
    for (const child of childrenOf(node)) adapt(child, inner)
  }

  adapt(program, undefined)
  confined.forEach(confine)
}
