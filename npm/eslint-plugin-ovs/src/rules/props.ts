// A component's own props.
import type { Node } from 'vite-plugin-ovs/internal'
import { onMutation } from './mutations.js'
import { type Context, defineRule, keyName, unwrap } from './rule.js'

function isPropsMacro(context: Context, node: Node): boolean {
  const value = unwrap(node)
  return value.type === 'CallExpression' && /^(?:defineProps|withDefaults)$/.test(context.vueName(value.callee) ?? '')
}

/** 1 for the props object, 0 for a destructured prop, and `undefined` for any other name. */
function membersToProp(context: Context, name: Node): number | undefined {
  const [definition] = context.variableOf(name)?.defs ?? []
  if (!definition) return name.name === 'props' && context.services.isComponent ? 1 : undefined
  const owner = definition.node as Node
  const isProps =
    definition.type === 'Parameter'
      ? owner.view
      : definition.type === 'Variable' && owner.init && isPropsMacro(context, owner.init)
  const { parent } = definition.name as unknown as Node
  return isProps ? Number(parent === owner || parent.type === 'RestElement') : undefined
}

/** The compiler itself reports an assignment to a prop. */
export const noMutatingProps = defineRule(
  { description: 'A component does not change what is inside a prop' },
  context =>
    onMutation(({ node, root, depth }) => {
      const members = membersToProp(context, root)
      if (members !== undefined && depth > members)
        context.report(node, "This changes the parent's data through a prop. Emit an event, or use `defineModel`.")
    }),
)

const optionOf = (options: Node, name: string): Node | undefined =>
  options.properties.find((property: Node) => keyName(property) === name)?.value

export const validPropOptions = defineRule({ description: 'The options in `defineProps({ })` are valid' }, context => {
  function checkProp(property: Node): void {
    const name = keyName(property)
    if (name === 'key' || name === 'ref')
      context.report(property.key, `Vue keeps \`${name}\` for itself. Give the prop another name.`)
    const value = unwrap(property.value)
    const isOptions = value.type === 'ObjectExpression'
    const type = isOptions ? optionOf(value, 'type') : value
    const types: Node[] = !type ? [] : (unwrap(type).elements?.filter(Boolean) ?? [unwrap(type)])
    for (const it of types)
      if (it.type === 'Literal' && it.value !== null)
        context.report(it, 'The type of a prop is a constructor, such as `String`.')
    const fallback = isOptions ? optionOf(value, 'default') : undefined
    if (fallback && /^(?:Object|Array)Expression$/.test(unwrap(fallback).type))
      context.report(fallback, 'All instances would share this default. Write a function that returns it.')
  }
  return {
    'CallExpression[arguments.0.type="ObjectExpression"]'(node) {
      // Beside a type, the object may hold defaults.
      if (context.vueName(node.callee) !== 'defineProps' || node.typeArguments) return
      node.arguments[0].properties.filter((it: Node) => it.type === 'Property').forEach(checkProp)
    },
  }
})
