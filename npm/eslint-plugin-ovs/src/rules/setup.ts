// The use of Vue's own functions.
import type { Node } from 'vite-plugin-ovs/internal'
import { closest, defineRule, isFunction } from './rule.js'

export const noExposeAfterAwait = defineRule({ description: '`defineExpose` comes before any `await`' }, context => {
  const awaiting = new Set<Node | undefined>()
  return {
    'AwaitExpression, ForOfStatement[await=true]': node => void awaiting.add(closest(node, isFunction)),
    'CallExpression:exit'(node) {
      if (context.vueName(node.callee) === 'defineExpose' && awaiting.has(closest(node, isFunction)))
        context.report(node.callee, "The parent's ref is set before this runs. Move it above the first `await`.")
    },
  }
})

export const validNextTick = defineRule({ description: '`nextTick` is awaited, or has a callback' }, context => ({
  'ExpressionStatement > CallExpression[arguments.length=0]'(node) {
    if (context.vueName(node.callee) === 'nextTick')
      context.report(node, 'This waits for nothing. Write `await` before it, or pass a callback.')
  },
  'AwaitExpression > Identifier'(node) {
    if (context.vueName(node) === 'nextTick') context.report(node, '`nextTick` is a function. Call it.')
  },
}))

export const preferImportFromVue = defineRule({ description: "Vue is imported from 'vue'" }, context => ({
  'ImportDeclaration[source.value=/^@vue.(?:runtime-dom|runtime-core|reactivity)$/]'({ source }) {
    context.report(source, `\`${source.value}\` is a part of Vue, and may be another copy of it. Import from 'vue'.`)
  },
}))
