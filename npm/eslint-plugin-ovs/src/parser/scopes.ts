// typescript-eslint's scopes, with what only the compiler knows about names.
import { analyze, type AnalyzeOptions, Reference, type ScopeManager } from '@typescript-eslint/scope-manager'
import type { Node, ParsedFile } from 'vite-plugin-ovs/internal'
import { visitorKeys, walk } from './visitor-keys.js'

export type ScopeOptions = Pick<AnalyzeOptions, 'lib'>

/** The package does not export its `ReferenceFlag`. */
const WRITE = 2

/** The analysis makes scopes only for nodes that it knows, so each body is a block for that long. */
function analyseAsBlocks(program: Node, { lib }: ScopeOptions): ScopeManager {
  const types = new Map<Node, string>()
  walk(program, node => void ((node.type === 'OvsBody' || node.isBody) && types.set(node, node.type)))
  for (const body of types.keys()) body.type = 'BlockStatement'
  const options = { sourceType: 'module', jsxPragma: null, childVisitorKeys: visitorKeys, lib } as const
  const scopes = analyze(program as never, options)
  for (const [body, type] of types) body.type = type
  return scopes
}

/** The props of a native element can read the variables of its body, which `nodes.ts` has put in a static block. */
function resolveInOwnBodies(scopes: ScopeManager, program: Node): void {
  const elements: Node[] = []
  walk(program, node => void (node.propsReadBody && elements.push(node)))
  for (const { propList, body } of elements.reverse()) {
    const variables = scopes.acquire(body.body[0])!.set
    for (const reference of scopes.globalScope!.through) {
      const { name, range } = reference.identifier
      const variable = variables.get(name)
      if (!variable || reference.resolved || range[0] < propList.range[0] || range[1] > propList.range[1]) continue
      reference.resolved = variable
      variable.references.push(reference)
    }
  }
  const globalScope = scopes.globalScope!
  Object.assign(globalScope, { through: globalScope.through.filter(reference => !reference.resolved) })
}

/** Gives a test for the names that need no declaration, where they have none. */
function providedNames({ program, names, isComponent }: ParsedFile): (name: Node) => boolean {
  const starts = new Set([...names.provided, ...names.propLabels])
  for (const [start, end] of names.atoms) for (let at = start; at < end; at++) starts.add(at)
  walk(program, node => {
    if (node.type === 'OvsElement' && node.tagKind !== 'expression') starts.add(node.range[0])
    if (node.role === 'slot' && node.expression?.expression.type === 'AssignmentExpression') starts.add(node.range[0])
  })
  // The compiler does not look at a `props` in a type.
  return name => starts.has(name.range[0]) || (isComponent && name.name === 'props')
}

function dropReferences(scopes: ScopeManager, isProvided: (name: Node) => boolean): void {
  const stays = (reference: Reference) => !!reference.resolved || !isProvided(reference.identifier as unknown as Node)
  for (const scope of scopes.scopes) {
    Object.assign(scope, { references: scope.references.filter(stays), through: scope.through.filter(stays) })
  }
}

/** `v-tip` reads `vTip`, `v-bind(color)` in a style reads `color`, and `ref = 'field'` fills `field`. */
function markUnnamedUses(scopes: ScopeManager, { names }: ParsedFile): void {
  const named = new Set(scopes.scopes.flatMap(scope => scope.references.map(it => it.identifier.range[0])))
  const used = new Set(names.reads.filter(([at]) => !named.has(at)).map(([, declaredAt]) => declaredAt))
  const namedRefs = new Set(names.namedRefs)
  for (const variable of scopes.variables) {
    const isUsed = ({ name, node }: (typeof variable.defs)[number]) =>
      used.has(name.range[0]) || namedRefs.has((node as unknown as Node).init?.range[0])
    if (variable.defs.some(isUsed)) variable.eslintUsed = true
  }
}

/** `::= name` assigns to `name`, if that is a `let`. */
function addModelWrites(scopes: ScopeManager, program: Node): void {
  const targets = new Set<unknown>()
  walk(program, node => void (node.form === 'model' && targets.add(node.value)))
  for (const scope of scopes.scopes) {
    for (const { identifier, resolved } of scope.references.filter(it => targets.has(it.identifier))) {
      const [definition] = resolved?.defs ?? []
      if (definition?.type !== 'Variable' || definition.parent.kind === 'const') continue
      const write = new Reference(identifier, scope, WRITE, identifier, null, false)
      write.resolved = resolved
      resolved!.references.push(write)
      scope.references.push(write)
    }
  }
}

export function analyseScopes(file: ParsedFile, options: ScopeOptions): ScopeManager {
  const scopes = analyseAsBlocks(file.program, options)
  resolveInOwnBodies(scopes, file.program)
  markUnnamedUses(scopes, file)
  dropReferences(scopes, providedNames(file))
  addModelWrites(scopes, file.program)
  return scopes
}
