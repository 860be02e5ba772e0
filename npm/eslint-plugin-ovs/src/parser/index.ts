// The compiler reads the file, and typescript-eslint the TypeScript in it.
import { dirname, resolve } from 'node:path'
import { parseAndGenerateServices } from '@typescript-eslint/typescript-estree'
import {
  type Compiler,
  createCompiler,
  findOptionsFile,
  type Node,
  type ParsedFile,
  protocol,
  readOptionsFile,
  type Report,
} from 'vite-plugin-ovs/internal'
import { adaptNodes } from './nodes.js'
import { addLocations } from './locations.js'
import { analyseScopes, type ScopeOptions } from './scopes.js'
import { sourceTokens } from './tokens.js'
import { visitorKeys } from './visitor-keys.js'

const PROTOCOL: typeof protocol = 3

/** What the rules get, as `parserServices.ovs`. */
export interface OvsServices {
  errors: Report[]
  warnings: Report[]
  isComponent: boolean
}

function compilerFor(filename: string): Compiler {
  if (protocol !== PROTOCOL) throw new Error('vite-plugin-ovs and eslint-plugin-ovs do not match. Update both.')
  const optionsFile = findOptionsFile(dirname(filename))
  try {
    return createCompiler(optionsFile && readOptionsFile(optionsFile))
  } catch (error) {
    throw new Error(`${optionsFile} is not valid. ${(error as Error).message}`, { cause: error })
  }
}

function syntaxError({ message, help, line, column }: Report): Error {
  return Object.assign(new SyntaxError(help ? `${message} ${help}` : message), { lineNumber: line, column })
}

export function parseForESLint(source: string, options: ScopeOptions & { filePath?: string } = {}) {
  const path = resolve(options.filePath ?? 'file.ovs')
  // vue-eslint-parser passes the text of a `<script lang="cssts">`, and then moves the nodes to their places in its file.
  const isScript = path.endsWith('.vue')
  const filename = isScript ? `${path}.cssts` : path
  const compiler = compilerFor(filename)
  const { errors, warnings } = compiler.check(source, filename)
  let services = {}
  let code = ''
  const parseTypeScript = (text: string) => {
    const parsed = parseAndGenerateServices((code = text), {
      filePath: 'file.ts',
      tsconfigRootDir: dirname(filename),
      sourceType: 'module',
      comment: true,
      loc: true,
      range: true,
      tokens: true,
    })
    services = parsed.services
    return parsed.ast as unknown as Node
  }

  let file: ParsedFile | undefined
  try {
    file = compiler.parse(source, filename, parseTypeScript)
  } catch (error) {
    // The compiler's message is about what the user wrote.
    throw errors.length > 0 ? syntaxError(errors[0]) : error
  }
  if (!file) throw syntaxError(errors[0])

  const { program } = file
  adaptNodes(program)
  program.tokens = sourceTokens(file, source, code)
  addLocations(program, source)
  const ovs: OvsServices | undefined = isScript ? undefined : { errors, warnings, isComponent: file.isComponent }
  return { ast: program, scopeManager: analyseScopes(file, options), visitorKeys, services: { ...services, ovs } }
}
