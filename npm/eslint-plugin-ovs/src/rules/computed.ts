// The getter of a `computed` is pure, is not async, and returns a value.
import type { Node } from 'vite-plugin-ovs/internal'
import { onMutation } from './mutations.js'
import { closest, type Context, defineRule, isFunction, keyName, unwrap } from './rule.js'

const TIMERS = new Set(['setTimeout', 'setInterval', 'setImmediate', 'requestAnimationFrame', 'nextTick'])
const PROMISE_METHODS = new Set(['then', 'catch', 'finally'])

/** `computed(getter)` or `computed({ get: getter })` */
function isGetter(context: Context, node: Node): boolean {
  const isOption = node.parent.type === 'Property' && keyName(node.parent) === 'get'
  const argument: Node = isOption ? node.parent.parent : node
  const call: Node = argument.parent
  return call.type === 'CallExpression' && call.arguments[0] === argument && context.vueName(call.callee) === 'computed'
}

/** The getter that runs this code itself, and not in a function or an element that it makes. */
function getterOf(context: Context, node: Node): Node | undefined {
  const owner = closest(node, it => isFunction(it) || it.type === 'OvsElement')
  return owner && isFunction(owner) && isGetter(context, owner) ? owner : undefined
}

export const noSideEffectsInComputed = defineRule(
  { description: 'A `computed` changes nothing outside itself' },
  context =>
    onMutation(({ node, root }) => {
      const getter = getterOf(context, node)
      if (!getter) return
      const declaredAt = context.variableOf(root)?.defs[0].name.range?.[0]
      const isOwn = declaredAt !== undefined && getter.range[0] <= declaredAt && declaredAt < getter.range[1]
      if (!isOwn)
        context.report(
          node,
          `This \`computed\` changes \`${root.name}\`. Work on a copy, or move the change to a watcher.`,
        )
    }),
)

export const noAsyncInComputed = defineRule({ description: 'A `computed` does nothing later' }, context => {
  const report = (node: Node) =>
    context.report(node, 'A `computed` cannot wait. Have a watcher write the result to a ref.')
  return {
    ':function[async=true]': node => void (isGetter(context, node) && report(node)),
    CallExpression(node) {
      const callee = unwrap(node.callee)
      const waits =
        callee.type === 'MemberExpression'
          ? PROMISE_METHODS.has(keyName(callee) ?? '')
          : TIMERS.has(context.vueName(callee) ?? '')
      if (waits && getterOf(context, node)) report(node)
    },
  }
})

export const returnInComputed = defineRule({ description: 'A `computed` returns a value' }, context => {
  const returning = new Set<Node | undefined>()
  return {
    'ReturnStatement[argument]': node => void returning.add(getterOf(context, node)),
    ':function:exit'(node) {
      if (node.body.type === 'BlockStatement' && !returning.has(node) && isGetter(context, node))
        context.report(node, 'This `computed` returns nothing. Add a `return`.')
    },
  }
})
