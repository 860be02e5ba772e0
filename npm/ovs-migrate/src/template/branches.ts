// `v-if` and the branches that follow it, for children and for slots alike.
import { type ElementNode, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { block, type Context, type Piece } from './context.js'
import { convertExpression } from './expressions.js'
import { findDirective, sourceOf } from './nodes.js'

export const isBlank = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.TEXT && !/[^\t\n\f\r ]/.test(node.content)

/** The nodes in groups: each chain of branches is one, and so is each other node. */
export function groupBranches(nodes: TemplateChildNode[], context: Context): TemplateChildNode[][] {
  const groups: TemplateChildNode[][] = []
  for (const node of nodes) {
    if (!findDirective(node, 'else-if', 'else')) {
      groups.push([node])
      continue
    }
    while (groups.length > 0 && isBlank(groups.at(-1)![0])) groups.pop()
    const chain = groups.at(-1)
    if (!chain || !findDirective(chain.at(-1), 'if', 'else-if'))
      context.file.refuse(node.loc.start.offset, '`v-else` has no `v-if` before it.')
    chain.push(node)
  }
  return groups
}

export const commentsBefore = (offset: number, { comments }: Context): Piece[] =>
  comments.takeBefore(offset).map(code => ({ code, kind: 'comment' }))

/** Converts a group. `content` does the rest of each node. */
export function convertBranches(
  group: ElementNode[],
  context: Context,
  content: (node: ElementNode) => Piece[],
): Piece[] {
  if (!findDirective(group[0], 'if')) return content(group[0])
  const branches = group.map(node => {
    const { name, exp, loc } = findDirective(node, 'if', 'else-if', 'else')!
    if (name !== 'else' && !exp) context.file.refuse(loc.start.offset, `\`v-${name}\` has no condition.`)
    const head = name === 'else' ? '' : `if (${convertExpression(sourceOf(exp!), context).code}) `
    return head + block([...commentsBefore(node.loc.start.offset, context), ...content(node)])
  })
  return [{ code: branches.join(' else '), kind: 'control' }]
}
