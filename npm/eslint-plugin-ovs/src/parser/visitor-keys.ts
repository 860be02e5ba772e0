import { visitorKeys as typeScriptKeys } from '@typescript-eslint/visitor-keys'
import type { Node } from 'vite-plugin-ovs/internal'

export const visitorKeys: Record<string, readonly string[] | undefined> = {
  ...typeScriptKeys,
  OvsElement: ['tag', 'propList', 'body'],
  OvsPropList: ['props'],
  OvsProp: ['key', 'value'],
  OvsName: [],
  OvsBody: ['body'],
  OvsChild: ['expression'],
  OvsSlot: ['label', 'body'],
  OvsPropLabel: ['label', 'body'],
  OvsQuietBlock: ['body'],
  OvsCss: ['head', 'entries'],
  OvsCssDeclaration: ['key', 'value'],
}

export function childrenOf(node: Node): Node[] {
  return (visitorKeys[node.type] ?? []).flatMap(key => node[key] ?? []).filter(Boolean)
}

/** Parents come before their children, which are read after the visit. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node)
  for (const child of childrenOf(node)) walk(child, visit)
}
