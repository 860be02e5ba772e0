// What the rules share. ESLint's types know no OVS nodes, so the rules see the compiler's.
import type { Rule, Scope } from 'eslint'
import type { Node } from 'vite-plugin-ovs/internal'
import type { OvsServices } from '../parser/index.js'

export interface Context {
  eslint: Rule.RuleContext
  services: OvsServices
  report(node: Node, message: string, replacement?: string): void
  /** `undefined` for a global, or a name that the compiler provides. */
  variableOf(name: Node): Scope.Variable | undefined
  /** For the callee `computed`, imported from Vue under any name or not declared at all, that name. */
  vueName(callee: Node): string | undefined
}

export type Listeners = Record<string, (node: Node) => void>

const variablesByFile = new WeakMap<object, Map<unknown, Scope.Variable>>()

function variablesIn({ sourceCode }: Rule.RuleContext): Map<unknown, Scope.Variable> {
  let variables = variablesByFile.get(sourceCode)
  if (!variables) {
    variablesByFile.set(sourceCode, (variables = new Map()))
    for (const { identifier, resolved } of sourceCode.scopeManager.scopes.flatMap(scope => scope.references))
      if (resolved?.defs.length) variables.set(identifier, resolved)
  }
  return variables
}

function createContext(eslint: Rule.RuleContext, services: OvsServices): Context {
  const variableOf = (name: Node) => variablesIn(eslint).get(name)
  const importFromVue = (name: Node): Node | undefined => {
    const [definition] = variableOf(name)?.defs ?? []
    return definition?.type === 'ImportBinding' && definition.parent.source.value === 'vue'
      ? (definition.node as Node)
      : undefined
  }
  return {
    eslint,
    services,
    variableOf,
    report(node, message, replacement) {
      const fix = replacement === undefined ? null : () => ({ range: node.range, text: replacement })
      eslint.report({ node: node as never, message, fix })
    },
    vueName(callee) {
      if (callee.type === 'Identifier') return variableOf(callee) ? importFromVue(callee)?.imported?.name : callee.name
      const isMember = callee.type === 'MemberExpression' && !callee.computed
      return isMember && importFromVue(callee.object)?.type === 'ImportNamespaceSpecifier'
        ? callee.property.name
        : undefined
    },
  }
}

export function defineRule(
  { description, fixable }: { description: string; fixable?: 'code' },
  create: (context: Context) => Listeners,
): Rule.RuleModule {
  return {
    meta: { type: 'problem', docs: { description }, fixable, schema: [] },
    create(eslint) {
      // A file that another parser has read has none.
      const services: OvsServices | undefined = eslint.sourceCode.parserServices?.ovs
      return services ? (create(createContext(eslint, services)) as unknown as Rule.RuleListener) : {}
    },
  }
}

export const isFunction = (node: Node) => /Function(?:Declaration|Expression)$/.test(node.type)

export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  let ancestor: Node | undefined = node.parent
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent
  return ancestor ?? undefined
}

/** Without `!`, `as` and their like. */
export function unwrap(node: Node): Node {
  const isWrapper = /^(?:TS(?:NonNull|As|Satisfies)Expression|TSTypeAssertion|ChainExpression|OvsChild)$/.test(
    node.type,
  )
  return isWrapper ? unwrap(node.expression) : node
}

/** Of a property, a member or a prop, unless it is computed. */
export function keyName(node: Node): string | undefined {
  const key: Node | undefined = node.key ?? node.property
  if (key?.type === 'Literal') return String(key.value)
  return node.computed || node.form === 'computed' ? undefined : key?.name
}

export const propsOf = (element: Node): Node[] => element.propList?.props ?? []
export const findProp = (element: Node, name: string) => propsOf(element).find(prop => keyName(prop) === name)
