// vue-router's `definePage()` in a compiled page. The router reads it from a script, and wants it gone from the page.
//
//   import { guard } from './auth'                         import { guard } from './auth'
//   export default { setup() {                             let count
//     definePage({ beforeEnter: guard })                   definePage({ beforeEnter: guard })
//     const count = ref(0) … } }
import { nodesOf, parse, type Node, type Program } from './compiled-tree.js'

export const MACRO = 'definePage'

const textOf = (code: string, node: Node) => code.slice(node.start!, node.end!)

function isMacroCall(node: Node): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === MACRO
}

/** The variables, imports aside, of the module and of the functions around `call`. */
async function variablesAround(call: Node, program: Program): Promise<string[]> {
  const { extractIdentifiers } = await import('vue/compiler-sfc')
  const around = (await nodesOf(program)).filter(node => node.start! <= call.start! && node.end! >= call.end!)
  const statements = around.flatMap(node =>
    node.type === 'Program' || node.type === 'BlockStatement' ? node.body : [],
  )
  const declarations = statements.map(node => (node.type === 'ExportNamedDeclaration' && node.declaration) || node)
  const patterns = [
    ...around.flatMap((node): Node[] => ('params' in node ? node.params : [])),
    ...declarations.flatMap((node): Node[] => {
      if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id)
      return (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id ? [node.id] : []
    }),
  ]
  return [...new Set(patterns.flatMap(pattern => extractIdentifiers(pattern)).map(({ name }) => name))]
}

/** The page's imports and its calls. Its variables are declared, so that the router reports a call that reads one. */
export async function routeScript(code: string): Promise<string> {
  const program = await parse(code)
  const calls = (await nodesOf(program)).filter(isMacroCall)
  if (calls.length === 0) return ''
  const imports = program.body.filter(node => node.type === 'ImportDeclaration')
  const imported = new Set(imports.flatMap(node => node.specifiers.map(({ local }) => local.name)))
  const variables = (await variablesAround(calls[0], program)).filter(name => !imported.has(name))
  return [
    ...imports.map(node => textOf(code, node)),
    ...variables.map(name => `let ${name};`),
    ...calls.map(call => `${textOf(code, call)};`),
  ].join('\n')
}

/** Everything else keeps its line and column, so the page's source map stays true. */
export async function withoutMacro(code: string): Promise<string> {
  for (const call of (await nodesOf(await parse(code))).filter(isMacroCall)) {
    const blank = textOf(code, call).replace(/[^\r\n]/g, ' ')
    code = code.slice(0, call.start!) + blank.replace('      ', 'void 0') + code.slice(call.end!)
  }
  return code
}
