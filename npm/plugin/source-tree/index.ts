// Makes a syntax tree at the source's positions, with nodes for the OVS forms.
//
//   source          p(class = a) { b }
//   the compiler    p($$$$$ = a) (()=>{ b })     and where each form is
//   TypeScript      a call of a call, with an assignment and an arrow function
//   here            OvsElement, with an OvsProp and an OvsBody
import type { Node, ParsedFile, SourceTree, TypeScriptParser } from '../../../types/source-tree.js'
import { Forms } from './forms.js'
import { Places } from './places.js'
import { Statements } from './statements.js'

const NOT_CHILDREN = new Set(['range', 'loc', 'parent', 'comments', 'tokens'])

export function buildTree(source: string, tree: SourceTree, parseTypeScript: TypeScriptParser): ParsedFile {
  const program = parseTypeScript(tree.code)
  const places = new Places(source, tree, program.comments)
  const forms = new Forms(tree, places)
  const statements = new Statements(tree, places)
  // A parser may use one node twice, as for the key and the value of `{ a }`.
  const seen = new Set<Node>()

  function convert(value: any): unknown {
    if (typeof value.type !== 'string' || seen.has(value)) return value
    const node: Node = value
    seen.add(node)
    for (const key in node) {
      const child = node[key]
      if (typeof child !== 'object' || child === null || NOT_CHILDREN.has(key)) continue
      node[key] = Array.isArray(child) ? child.map(item => item && convert(item)) : convert(child)
    }
    const inCode = node.range
    node.range = [places.inSource(inCode[0]), places.inSource(inCode[1])]
    statements.convert(node, inCode)
    return forms.convert(node)
  }

  convert(program)
  return { program, isComponent: tree.isComponent, names: tree.names, sourceOffset: at => places.inSource(at) }
}
