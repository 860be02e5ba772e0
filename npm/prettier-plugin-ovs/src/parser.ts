// The compiler reads the file, and Prettier's own parser the TypeScript in it.
import type { Parser, ParserOptions } from 'prettier'
import { parsers } from 'prettier/plugins/typescript'
import { createCompiler, type Node, protocol, type Report } from 'vite-plugin-ovs/internal'
import { prepare } from './prepare.js'

export const AST_FORMAT = 'ovs-estree'
const PROTOCOL: typeof protocol = 3

const compiler = createCompiler(undefined)

/** With a `loc`, Prettier shows the place. */
function syntaxError({ message, help, line, column }: Report): Error {
  const text = help ? `${message} ${help}` : message
  return Object.assign(new SyntaxError(`${text} (${line}:${column})`), { loc: { start: { line, column } } })
}

function parse(source: string, filename: string, options: ParserOptions): Node {
  if (protocol !== PROTOCOL) throw new Error('vite-plugin-ovs and prettier-plugin-ovs do not match. Update both.')
  const { errors, warnings } = compiler.check(source, filename)
  // Which atoms exist depends on options that may be in the bundler's configuration, and layout does not.
  const error = errors.find(({ code }) => !code.startsWith('css-'))
  // Laid out as the plain block that it is, that mistake would look intended.
  const problem = error ?? warnings.find(({ code }) => code === 'brace-on-next-line')
  if (problem) throw syntaxError(problem)
  const file = compiler.parse(source, filename, code =>
    parsers.typescript.parse(code, { ...options, filepath: 'file.ts' }),
  )
  if (!file) throw new SyntaxError('The file does not parse. Build it to see why.')
  return prepare(file, source)
}

export function createParser(language: 'ovs' | 'cssts'): Parser<Node> {
  return {
    ...parsers.typescript,
    astFormat: AST_FORMAT,
    // The file's own name would make the compiler read the files that its types come from.
    parse: (source, options) => parse(source, `file.${language}`, options),
  }
}
