// The syntax tree of compiled code, for the few parts of the plugin that look into it. Vue brings the parser.
import type { babelParse, walkIdentifiers } from 'vue/compiler-sfc'

export type Program = ReturnType<typeof babelParse>['program']
export type Node = Parameters<typeof walkIdentifiers>[0]

/** The code may have types, as the script of a `.vue` file keeps its own. */
export async function parse(code: string): Promise<Program> {
  const { babelParse } = await import('vue/compiler-sfc')
  return babelParse(code, {
    sourceType: 'module',
    plugins: ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'],
    createImportExpressions: true,
  }).program
}

/** `root` and all the nodes in it, in the order of the text. */
export async function nodesOf(root: Node): Promise<Node[]> {
  const { walk } = await import('vue/compiler-sfc')
  const nodes: Node[] = []
  walk(root, { enter: (node: Node) => void nodes.push(node) })
  return nodes
}
