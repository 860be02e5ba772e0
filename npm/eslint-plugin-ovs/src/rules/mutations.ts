// Finds the code that changes a value: `a.b = 1`, `a.b++`, `delete a.b`, `a.push(1)` and `::= a.b`.
import type { Node } from 'vite-plugin-ovs/internal'
import { keyName, type Listeners, unwrap } from './rule.js'

const MUTATING_METHODS = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'])

export interface Mutation {
  node: Node
  /** The name that the changed value is reached from. */
  root: Node
  /** How many members below that the change is: 0 for `a = 1`, 1 for `a.b = 1` and `a.push(1)`. */
  depth: number
}

export function onMutation(visit: (mutation: Mutation) => void): Listeners {
  function check(node: Node, target: Node, depth = 0): void {
    const inner = unwrap(target)
    if (inner.type === 'MemberExpression') check(node, inner.object, depth + 1)
    else if (inner.type === 'Identifier') visit({ node, root: inner, depth })
  }
  return {
    AssignmentExpression: node => check(node, node.left),
    UpdateExpression: node => check(node, node.argument),
    'UnaryExpression[operator="delete"]': node => check(node, node.argument),
    'OvsProp[form="model"][value]': node => check(node, node.value),
    CallExpression(node) {
      const callee = unwrap(node.callee)
      if (callee.type !== 'MemberExpression') return
      if (MUTATING_METHODS.has(keyName(callee) ?? '')) check(node, callee)
      else if (callee.object.name === 'Object' && keyName(callee) === 'assign' && node.arguments[0])
        check(node, node.arguments[0], 1)
    },
  }
}
