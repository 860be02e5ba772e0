// The template as a whole. Its first statement must end setup, whatever the script's last one is.
import { ElementTypes, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { groupBranches } from './branches.js'
import { convertChildren } from './children.js'
import { block, type Context, statements } from './context.js'
import { isDynamicDirective } from './directives.js'
import { elementsIn, findDirective } from './nodes.js'

export interface Body {
  code: string
  /** An element stands at its top level, which makes a file a component. */
  hasElement: boolean
}

function isElementStatement(node: TemplateChildNode): boolean {
  if (node.type !== NodeTypes.ELEMENT || findDirective(node, 'once', 'memo')) return false
  if (node.props.some(isDynamicDirective)) return false
  if (node.tagType === ElementTypes.TEMPLATE) return node.children.some(isElementStatement)
  return node.tagType !== ElementTypes.SLOT || node.children.length > 0
}

export function convertRoot(context: Context): Body {
  const { template } = context.file
  const pieces = convertChildren(template, context, Infinity)
  if (template.length === 0) return { code: `${statements(pieces)}\nnull`, hasElement: false }
  const [first] = groupBranches(template, context)
  // A lone call, such as that for `{{ format(x) }}`, could be one more statement of setup. So could a state call.
  const endsSetup =
    first[0].type === NodeTypes.TEXT && template[1]?.type !== NodeTypes.INTERPOLATION
      ? true
      : [...elementsIn(first)].some(it => it.tagType !== ElementTypes.TEMPLATE) &&
        !first.some(it => findDirective(it, 'once', 'memo'))
  if (!endsSetup && (template.length > 1 || first[0].type !== NodeTypes.ELEMENT))
    return { code: `Fragment ${block(pieces)}`, hasElement: true }
  // A declaration before the first element would run only once.
  const startsWithCode = pieces.find(piece => piece.kind !== 'comment')?.kind === 'code'
  return { code: startsWithCode ? block(pieces) : statements(pieces), hasElement: template.some(isElementStatement) }
}
