// Directives whose argument is dynamic. OVS has no form for one, so Vue's own function applies it.
//
//   <p v-tip:[side].once="text" />        withDirectives(p { }, [[vTip, text.value, side.value, { once: true }]])
import { type DirectiveNode, NodeTypes } from '@vue/compiler-dom'
import { key, pascalCase, quote } from '../code.js'
import type { Context } from './context.js'
import { convertExpression, resolveName } from './expressions.js'
import { type PropNode, sourceOf, staticArgument } from './nodes.js'

export function isDynamicDirective(prop: PropNode): prop is DirectiveNode {
  if (prop.type !== NodeTypes.DIRECTIVE || ['bind', 'on', 'model', 'slot'].includes(prop.name)) return false
  return prop.arg !== undefined && staticArgument(prop) === undefined
}

function binding({ name, exp, arg, modifiers, loc }: DirectiveNode, context: Context): string {
  const { setup } = context
  const variable = `v${pascalCase(name)}`
  const parts = [
    setup.isVariable(variable)
      ? resolveName(variable, 'read', loc.start.offset, context)
      : setup.constant([variable], `${setup.import('resolveDirective')}(${quote(name)})`),
    exp ? convertExpression(sourceOf(exp), context).code : 'undefined',
    convertExpression(sourceOf(arg!), context).code,
  ]
  if (modifiers.length > 0) parts.push(`{ ${modifiers.map(it => `${key(it.content)}: true`).join(', ')} }`)
  return `[${parts.join(', ')}]`
}

export function withDynamicDirectives(element: string, props: PropNode[], context: Context): string {
  const bindings = props.filter(isDynamicDirective).map(directive => binding(directive, context))
  return bindings.length > 0
    ? `${context.setup.import('withDirectives')}(${element}, [${bindings.join(', ')}])`
    : element
}
