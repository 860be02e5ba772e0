import { type Doc, doc, type Printer } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import { printBody } from './body.js'
import { handleComments } from './comments.js'
import { printCss, printCssDeclaration } from './css.js'
import { isCalleeInParentheses, printElement, printProp, printPropList, withParentheses } from './element.js'
import { asTypeScript, estree, getVisitorKeys, type Options, type Path, type Print } from './estree.js'
import { hasOwnSemicolons, needsSemicolonBeforeBlock, withSemicolons } from './semicolons.js'
import { embedStyle, isFormattedStyle, printStyleCall } from './style.js'

const { replaceEndOfLine } = doc.utils

const FORM_PRINTERS: Record<string, (path: Path, options: Options, print: Print) => Doc> = {
  OvsElement: printElement,
  OvsPropList: printPropList,
  OvsProp: printProp,
  OvsName: path => path.node.name,
  OvsBody: printBody,
  OvsQuietBlock: (path, options, print) => ['#', printBody(path, options, print)],
  OvsShortBlock: printBody,
  OvsText: (_path, _options, print) => print('expression'),
  OvsCss: printCss,
  OvsCssDeclaration: printCssDeclaration,
}

/** A view is printed as a function, whose doc starts with that keyword. */
function withViewKeyword(parts: Doc): Doc {
  if (!Array.isArray(parts)) return typeof parts === 'string' ? parts.replace(/^function/, 'view') : parts
  const first = parts.findIndex(part => part !== '')
  return parts.with(first, withViewKeyword(parts[first]))
}

/** Keeps plain TypeScript from reading as an element. */
function keptPlain(path: Path, options: Options, printed: Doc): Doc {
  if (isCalleeInParentheses(path)) return ['(', printed, ')']
  return needsSemicolonBeforeBlock(path, options) ? [';', printed] : printed
}

function printNode(path: Path, options: Options, print: Print, args?: unknown): Doc {
  const node: Node = path.node
  if (node.ovs) return withParentheses(path, FORM_PRINTERS[node.ovs](path, options, print))
  if (hasOwnSemicolons(path)) return withSemicolons(path, options, print('expression'))
  if (node.type === 'CallExpression' && isFormattedStyle(node.arguments[0])) return printStyleCall(path, print)
  const printed = estree.print(path, asTypeScript(options), print, args)
  return node.view ? withViewKeyword(printed) : keptPlain(path, options, printed)
}

/** What follows `// prettier-ignore`. Prettier's printer would add what the types in `prepare.ts` need. */
function printIgnored(path: Path, options: Options, print: Print, args?: unknown): Doc {
  const node: Node = path.node
  const written = () => replaceEndOfLine(options.originalText.slice(options.locStart(node), options.locEnd(node)))
  if (node.ovs) return withParentheses(path, written())
  if (hasOwnSemicolons(path)) return withSemicolons(path, options, written())
  return keptPlain(path, options, estree.printPrettierIgnored(path, asTypeScript(options), print, args))
}

export const printer = {
  ...estree,
  print: printNode,
  printPrettierIgnored: printIgnored,
  embed: (path: Path, options: Options) => embedStyle(path) ?? estree.embed(path, asTypeScript(options)),
  getVisitorKeys,
  handleComments,
} as unknown as Printer
