// Prettier's printer for JavaScript and TypeScript, which prints all but the OVS forms.
import type { AstPath, Doc, ParserOptions } from 'prettier'
import { printers } from 'prettier/plugins/estree'
import type { Node } from 'vite-plugin-ovs/internal'

/** Prettier's own types cannot follow a field of a node whose fields are not listed. */
export interface Path extends Omit<AstPath<any>, 'each' | 'map'> {
  each(visit: (path: Path) => void, field: string): void
  map<Result>(visit: (path: Path) => Result, field: string): Result[]
}
export type Options = ParserOptions<Node>
export type Print = (selector?: string | Path, args?: unknown) => Doc

/** The parts of it that are called here. */
interface EstreePrinter {
  print(path: Path, options: Options, print: Print, args?: unknown): Doc
  printPrettierIgnored(path: Path, options: Options, print: Print, args?: unknown): Doc
  printComment(path: Path, options: Options): Doc
  embed(path: Path, options: Options): unknown
  getVisitorKeys(node: Node, ignored: Set<string>): string[]
  handleComments: Record<'ownLine' | 'endOfLine', (context: CommentContext) => boolean>
}

/** Prettier passes this to its own printer, in place of the documented arguments. */
export interface CommentContext {
  comment: Node
  ast: Node
  text: string
  enclosingNode?: Node
  precedingNode?: Node
  followingNode?: Node
}

export const estree = printers.estree as unknown as EstreePrinter

const typeScriptOptions = new WeakMap<Options, Options>()

/** It prints some things by the names of the parser and the file: `<T>() => {}` or `<T,>() => {}`. */
export function asTypeScript(options: Options): Options {
  let adapted = typeScriptOptions.get(options)
  if (!adapted) typeScriptOptions.set(options, (adapted = { ...options, parser: 'typescript', filepath: 'file.ts' }))
  return adapted
}

const FORM_KEYS: Record<string, string[]> = {
  OvsElement: ['tag', 'propList', 'body'],
  OvsPropList: ['props'],
  OvsProp: ['key', 'value'],
  OvsName: [],
  OvsBody: ['body'],
  OvsQuietBlock: ['body'],
  OvsShortBlock: ['body'],
  OvsText: ['expression'],
  // Without its `head`, which would get the comments that follow the `{`.
  OvsCss: ['entries'],
  OvsCssDeclaration: ['key', 'value'],
}

export function getVisitorKeys(node: Node, ignored = new Set<string>()): string[] {
  return FORM_KEYS[node.ovs ?? node.type] ?? estree.getVisitorKeys(node, ignored)
}
