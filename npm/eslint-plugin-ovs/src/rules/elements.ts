// Props and children that do not go together.
import type { Node } from 'vite-plugin-ovs/internal'
import { defineRule, findProp, keyName, propsOf, unwrap } from './rule.js'

export const noChildContent = defineRule(
  { description: 'An element with `innerHTML` or `textContent` has no children' },
  context => ({
    'OvsElement[tagKind="native"]'(node) {
      const prop = findProp(node, 'innerHTML') ?? findProp(node, 'textContent')
      const [first] = node.body?.body ?? []
      const statements: Node[] = (first?.type === 'StaticBlock' ? first : node.body)?.body ?? []
      // A body may also just declare what the props read.
      const child = statements.find(
        it => it.role === 'child' || /^(?:If|For|ForOf|ForIn|Switch)Statement$/.test(it.type),
      )
      if (prop && child)
        context.report(child, `\`${keyName(prop)}\` replaces the element's children. Keep one of the two.`)
    },
  }),
)

export const requireToggleInsideTransition = defineRule(
  { description: 'The element in a `Transition` comes and goes' },
  context => ({
    'OvsElement[tagKind="builtIn"][tag.name="Transition"][body.body.length=1]'(node) {
      const [statement] = node.body.body
      const child = statement.role === 'child' ? unwrap(statement.expression) : undefined
      if (child?.tagKind !== 'native' || findProp(node, 'appear') || findProp(node, '+appear')) return
      const toggles = (prop: Node) => prop.type !== 'OvsProp' || keyName(prop) === 'v-show' || keyName(prop) === 'key'
      if (!propsOf(child).some(toggles))
        context.report(
          child.tag,
          'This element never enters or leaves. Put it in an `if`, or give it `v-show` or a `key`.',
        )
    },
  }),
)

const SYSTEM_KEYS = new Set(['ctrl', 'shift', 'alt', 'meta'])

function listenersOf(element: Node) {
  return propsOf(element).flatMap(prop => {
    const [event, ...modifiers] = keyName(prop)?.split('.') ?? []
    if (prop.type !== 'OvsProp' || !/^on[A-Z]/.test(event)) return []
    const held = modifiers.filter(name => SYSTEM_KEYS.has(name))
    const keys = modifiers.filter(
      name => !/^(?:ctrl|shift|alt|meta|exact|stop|prevent|self|once|capture|passive)$/.test(name),
    )
    return [{ prop, trigger: [event, ...keys.sort()].join('.'), held, isExact: modifiers.includes('exact') }]
  })
}

export const useExactModifier = defineRule(
  { description: 'A listener beside one for `.ctrl` or its like has `.exact`' },
  context => ({
    OvsElement(node) {
      const listeners = listenersOf(node)
      for (const { prop, trigger, held, isExact } of listeners) {
        const narrower = listeners.find(
          other =>
            other.trigger === trigger && other.held.length > held.length && held.every(key => other.held.includes(key)),
        )
        if (narrower && !isExact)
          context.report(prop.key, `This also runs for \`${keyName(narrower.prop)}\`. Add \`.exact\`.`)
      }
    },
  }),
)
