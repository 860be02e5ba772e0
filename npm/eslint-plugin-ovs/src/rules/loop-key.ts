// Without a key, a component in a loop keeps its state by its place, and so gets another item's when the list changes.
import type { Node } from 'vite-plugin-ovs/internal'
import { defineRule, findProp, isFunction, keyName, propsOf, unwrap } from './rule.js'

const LOOP = /^(?:For(?:In|Of)?|While|DoWhile)Statement$/
/** What may stand between a turn of a loop and an element that it shows. */
const SHOWS_ITS_PARTS =
  /^(?:OvsChild|(?:Expression|Return|Block|If|Switch|Try)Statement|SwitchCase|(?:Conditional|Logical)Expression)$/

/** A spread may bring one. */
const mayHaveKey = (node: Node) =>
  node.type === 'OvsElement' && (!!findProp(node, 'key') || propsOf(node).some(prop => prop.type !== 'OvsProp'))

function isMapCallback(node: Node): boolean {
  const call: Node = node.parent
  if (!isFunction(node) || call.type !== 'CallExpression' || call.arguments[0] !== node) return false
  return /^(?:map|flatMap)$/.test(keyName(unwrap(call.callee)) ?? '')
}

function lacksKey(element: Node): boolean {
  if (mayHaveKey(element)) return false
  let node: Node = element.parent
  for (; SHOWS_ITS_PARTS.test(node.type); node = node.parent) {
    // One key among the children of a turn identifies them all.
    const siblings: Node[] =
      node.type === 'BlockStatement' ? node.body : node.type === 'SwitchCase' ? node.consequent : []
    if (siblings.some(it => it.type === 'ExpressionStatement' && mayHaveKey(unwrap(it.expression)))) return false
    // It ends the loop, so it is shown once.
    if (node.type === 'ReturnStatement' && !isInMapCallback(node)) return false
  }
  return LOOP.test(node.type) || isMapCallback(node)
}

function isInMapCallback(statement: Node): boolean {
  let node: Node = statement.parent
  while (SHOWS_ITS_PARTS.test(node.type)) node = node.parent
  return isMapCallback(node)
}

export const requireLoopKey = defineRule({ description: 'A component in a loop has a `key`' }, context => ({
  'OvsElement[tagKind!="native"]'(node) {
    if (lacksKey(node))
      context.report(
        node.tag,
        'This component is in a loop, and has no key. Add `key = …`, with a value that identifies the item.',
      )
  },
}))
