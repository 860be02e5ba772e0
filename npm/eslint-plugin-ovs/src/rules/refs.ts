// The uses of a ref without its `.value` that the compiler's `ref-without-value` leaves alone.
import type { Node } from 'vite-plugin-ovs/internal'
import { type Context, defineRule, keyName, unwrap } from './rule.js'

const MAKES_REF = new Set(['ref', 'shallowRef', 'customRef', 'computed', 'toRef', 'useTemplateRef', 'defineModel'])

function isRef(context: Context, name: Node): boolean {
  const variable = name.type === 'Identifier' ? context.variableOf(name) : undefined
  const declarator = variable?.defs[0].node as Node | undefined
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier' || !declarator.init) return false
  const value = unwrap(declarator.init)
  // After `name = other` it may hold anything.
  const isReplaced = variable!.references.some(
    reference => reference.isWriteOnly() && !reference.init && reference.writeExpr !== reference.identifier,
  )
  return !isReplaced && value.type === 'CallExpression' && MAKES_REF.has(context.vueName(value.callee) ?? '')
}

export const noRefAsOperand = defineRule(
  { description: 'A ref is used through its `.value`', fixable: 'code' },
  context => {
    function check(name: Node): void {
      if (!isRef(context, name)) return
      const { line, column } = name.loc.start
      if (
        context.services.warnings.some(
          it => it.code === 'ref-without-value' && it.line === line && it.column === column + 1,
        )
      )
        return
      context.report(name, `\`${name.name}\` is a ref. Write \`${name.name}.value\`.`, `${name.name}.value`)
    }
    return {
      UpdateExpression: node => check(node.argument),
      'AssignmentExpression[operator!="="]': node => void [node.left, node.right].forEach(check),
      MemberExpression(node) {
        const key = keyName(node)
        if (key !== undefined && key !== 'value' && key !== 'effect') check(node.object)
      },
    }
  },
)
