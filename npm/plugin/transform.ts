// The compiler without a bundler.
import type * as api from '../../index.js'
import { configuration, nativeOf } from './atom-set.js'
import { checkOptions, checkType } from './check.js'
import { toDiagnostics, transformError } from './diagnostics.js'
import { addon, Flag, type Outcome } from './native.js'
import { sourceMap } from './source-map.js'

const OPTIONS = {
  filename: 'string',
  sourceMap: 'boolean',
  dev: 'boolean',
  optimize: 'boolean',
  ssr: 'boolean',
  cssts: 'object',
  atoms: 'object',
} as const

function readOptions(options: api.TransformOptions, owner: string) {
  checkOptions(options, owner, OPTIONS)
  const { filename = 'input.ovs', sourceMap = true, dev = false, optimize = true, ssr = false, cssts, atoms } = options
  const flags =
    Flag.ATOM_NAMES |
    (sourceMap ? Flag.SOURCE_MAP : 0) |
    (dev ? Flag.DEV : 0) |
    (optimize ? Flag.OPTIMIZE : 0) |
    (ssr ? Flag.SSR : 0) |
    (atoms ? Flag.RECORD : 0)
  return { filename, flags, atoms: atoms ? nativeOf(atoms) : configuration(cssts) }
}

function toResult(outcome: Outcome, filename: string, source: string): api.TransformResult {
  if (outcome.errors) throw transformError(outcome.errors, filename)
  return {
    code: outcome.code,
    map: sourceMap(outcome.mappings, filename, source),
    atoms: outcome.atoms ? outcome.atoms.split('\0') : [],
    dependencies: outcome.dependencies?.split('\0') ?? [],
    warnings: outcome.warnings ? toDiagnostics(outcome.warnings, filename) : [],
  }
}

export const transform: typeof api.transform = (code, options = {}) => {
  checkType(code, 'string', 'The code')
  const { filename, flags, atoms } = readOptions(options, 'transform()')
  return toResult(addon.compile(code, filename, flags, atoms), filename, code)
}

export const transformAsync: typeof api.transformAsync = async (code, options = {}) => {
  checkType(code, 'string', 'The code')
  const { filename, flags, atoms } = readOptions(options, 'transformAsync()')
  const [outcome] = await addon.compileAll([code], [filename], flags, atoms)
  return toResult(outcome, filename, code)
}

export const transformMany: typeof api.transformMany = async (files, options = {}) => {
  checkType(files, 'array', 'The files')
  const { flags, atoms } = readOptions(options, 'transformMany()')
  const sources: string[] = []
  const filenames: string[] = []
  for (const file of files) {
    checkType(file, 'object', 'Each file')
    const { code, filename } = file
    checkType(code, 'string', 'The `code` of each file')
    checkType(filename, 'string', 'The `filename` of each file')
    sources.push(code)
    filenames.push(filename)
  }
  const outcomes = await addon.compileAll(sources, filenames, flags, atoms)
  return outcomes.map((outcome, index) =>
    outcome.errors
      ? { status: 'rejected', reason: transformError(outcome.errors, filenames[index]) }
      : { status: 'fulfilled', value: toResult(outcome, filenames[index], sources[index]) },
  )
}
