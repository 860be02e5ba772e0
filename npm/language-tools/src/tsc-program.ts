// The hooks that the patched tsc calls. Volar's add the projection; these add the compiler's errors,
// without which a file that does not build could pass, and the error for a ref without its `.value`.
import { dirname } from 'node:path'
import * as volar from '@volar/typescript/lib/node/proxyCreateProgram'
import ts from 'typescript'
import { createLanguagePlugin } from './language'
import type { OvsFile } from './ovs-file'
import { findMissingValues, MISSING_VALUE_NAME } from './missing-value'
import { createVuePlugins } from './vue'

type Create = Parameters<typeof volar.proxyCreateProgram>[2]
type GetDiagnostics = (file?: ts.SourceFile, token?: ts.CancellationToken) => readonly ts.Diagnostic[]

/** tsc prints a number for each error, and has none this high. The compiler's own code ends the message. */
const CODE = 900_001

const latest = new Map<string, OvsFile>()

export const getLanguagePlugins: Create = (typescript, { options, rootNames }) => {
  const ovs = createLanguagePlugin<string>(name => name)
  const config = typeof options.configFilePath === 'string' ? options.configFilePath : undefined
  const project = { folder: config ? dirname(config) : process.cwd(), config, options }
  return [
    {
      ...ovs,
      createVirtualCode(name, ...rest) {
        const file = ovs.createVirtualCode?.(name, ...rest)
        if (file) latest.set(name, file)
        return file
      },
    },
    // Vue's tools take a while to load.
    ...(rootNames.some(name => name.endsWith('.vue'))
      ? createVuePlugins<string>(typescript, project, name => name)
      : []),
  ]
}

function compilerErrors(program: ts.Program, file: ts.SourceFile, syntactic: boolean): ts.Diagnostic[] {
  const problems = latest.get(file.fileName)?.problems() ?? []
  return problems
    .filter(({ isError, code }) => isError && (code === 'syntax') === syntactic)
    .map(({ code, message, start, end }) => ({
      // Volar's getter puts the source's text back, for `--pretty` to quote.
      file: program.getSourceFileByPath((file as ts.SourceFile & { path: ts.Path }).path),
      start,
      length: end - start,
      category: ts.DiagnosticCategory.Error,
      code: CODE,
      messageText: `${message} [${code}]`,
    }))
}

/** `--watch` and `--build` ask through the third, which is internal. */
type Method = 'getSyntacticDiagnostics' | 'getSemanticDiagnostics' | 'getBindAndCheckDiagnostics'

function extend(program: ts.Program, name: Method, more: (file: ts.SourceFile) => ts.Diagnostic[]): void {
  const methods = program as unknown as Record<Method, GetDiagnostics>
  const original = methods[name]
  methods[name] = (file, token) => [
    ...original(file, token),
    ...(file ? [file] : program.getSourceFiles()).flatMap(more),
  ]
}

function addCompilerErrors(program: ts.Program): ts.Program {
  extend(program, 'getSyntacticDiagnostics', file => compilerErrors(program, file, true))
  extend(program, 'getSemanticDiagnostics', file => compilerErrors(program, file, false))
  extend(program, 'getBindAndCheckDiagnostics', file => compilerErrors(program, file, false))
  return program
}

/** It lies beneath Volar, which maps these errors back to the source as it does TypeScript's. */
function addMissingValues(program: ts.Program): ts.Program {
  // The `typescript` that Volar hands over is tsc's own code, which lacks much of the API.
  const find = (file: ts.SourceFile) =>
    (latest.has(file.fileName) ? findMissingValues(ts, program, file) : []).map(({ message, ...span }) => ({
      ...span,
      file,
      category: ts.DiagnosticCategory.Error,
      code: CODE,
      messageText: `${message} [${MISSING_VALUE_NAME}]`,
    }))
  extend(program, 'getSemanticDiagnostics', find)
  extend(program, 'getBindAndCheckDiagnostics', find)
  return program
}

const proxies = new WeakMap<object, typeof ts.createProgram>()

export function proxyCreateProgram(typescript: typeof ts, original: typeof ts.createProgram, create: Create) {
  const inner = (options: ts.CreateProgramOptions) => addMissingValues(original(options))
  const proxy = volar.proxyCreateProgram(typescript, inner as typeof original, create)
  const createProgram = (options: ts.CreateProgramOptions) => addCompilerErrors(proxy(options))
  proxies.set(createProgram, proxy)
  return createProgram
}

export function releaseRemovedProjects(createProgram: object, isActive: (config: string) => boolean): void {
  volar.releaseRemovedProjects(proxies.get(createProgram)!, isActive)
}
