// The way of one file: read it, learn its types, write the OVS, check that, and format it.
import { resolve } from 'node:path'
import type { Report } from 'vite-plugin-ovs/internal'
import { Comments } from './comments.js'
import { withScriptSetup } from './define-component.js'
import { format } from './format.js'
import { ovsName, withSlashes } from './paths.js'
import { ConvertError, type Note } from './problem.js'
import { writeFile } from './script.js'
import { Setup } from './setup.js'
import { convertStyles, nameStyleModules } from './styles.js'
import { convertChildren } from './template/children.js'
import type { Context } from './template/context.js'
import { isProp } from './template/expressions.js'
import { convertRoot } from './template/root.js'
import { Facts } from './types/facts.js'
import { probeText } from './types/probe.js'
import { Configs, createProgram } from './types/program.js'
import { check } from './verify.js'
import { VueFile } from './vue-file.js'

export interface Converted {
  /** The text of the `.ovs` file. */
  code: string
  notes: Note[]
}

export interface Input {
  filename: string
  source: string
}

interface Prepared {
  file: VueFile
  setup: Setup
}

function prepare({ filename, source }: Input): Prepared {
  const text = source.replace(/^\ufeff/, '').replaceAll('\r\n', '\n')
  const file = withScriptSetup(new VueFile(text, withSlashes(resolve(filename))))
  return { file, setup: new Setup(file, file.analyseBindings()) }
}

/** Reading `props.name` declares a prop in OVS, and `props.children` is the default slot. */
function checkPropReads(context: Context): void {
  const { file, setup } = context
  for (const { name, offset } of setup.propReads())
    if (isProp(name, context) === false)
      file.refuse(offset, `\`${name}\` is no declared prop. In OVS, reading it would declare it.`)
  if (isProp('children', context) && /<slot\b(?![^>]*\sname=)/.test(file.source))
    file.refuse(file.source.indexOf('children'), 'In OVS the prop `children` is the default slot too. Rename it.')
}

function translate({ file, setup }: Prepared, facts: Facts): string {
  // A script with its own render function is valid as it is.
  if (file.plain && !file.setup) return file.plain.text.trim()
  const comments = new Comments(file.source)
  const context: Context = {
    file,
    setup,
    facts,
    comments,
    locals: new Map(),
    styleModules: nameStyleModules(file, setup),
    parent: 'root',
    inLoop: false,
    convert: convertChildren,
  }
  checkPropReads(context)
  const code = writeFile(file, setup, convertRoot(context), convertStyles(context))
  return [...comments.outside, code].join('\n')
}

/** Where the code of a diagnostic came from, if its line was copied. */
function offsetOf({ line }: Report, code: string, file: VueFile): number | undefined {
  const text = code.split('\n')[line - 1].trim().replace(/;+$/, '')
  const offset = text ? file.source.indexOf(text) : -1
  return offset < 0 ? undefined : offset
}

function finish(prepared: Prepared, facts: Facts): Converted {
  const { file } = prepared
  const code = translate(prepared, facts)
  const filename = ovsName(file.filename)
  const { failure, warnings } = check(code, filename)
  if (failure) {
    const offset = offsetOf(failure, code, file) ?? file.descriptor.template?.loc.start.offset ?? 0
    const line = code.split('\n')[failure.line - 1].trim().slice(0, 120)
    file.refuse(offset, `As OVS, \`${line}\` would not do the same: ${failure.message} (${failure.code})`)
  }
  const notes = warnings.map((warning): Note => {
    const offset = offsetOf(warning, code, file)
    const message = `The compiler warns: ${warning.message} (${warning.code})`
    return offset === undefined ? { message } : { line: file.lineAt(offset), message }
  })
  return { code: format(code, filename, file), notes: [...file.notes, ...notes] }
}

/** One file's failure must not stop the others. */
function attempt<T>(filename: string, work: () => T): T | ConvertError {
  try {
    return work()
  } catch (error) {
    if (error instanceof ConvertError) return error
    const reason = error instanceof RangeError ? 'It is nested too deeply.' : `The converter failed on it: ${error}`
    return Object.assign(new ConvertError(filename, 1, reason), { cause: error })
  }
}

/** Converts many files, for the price of reading their project's types once. They come in any order. */
export function* convertAll(inputs: Input[], configs = new Configs()): Generator<[Input, Converted | ConvertError]> {
  const projects = new Map<ReturnType<Configs['of']>, [Input, Prepared][]>()
  for (const input of inputs) {
    const prepared = attempt(input.filename, () => prepare(input))
    if (prepared instanceof ConvertError) {
      yield [input, prepared]
      continue
    }
    const config = configs.of(prepared.file.filename)
    if (!projects.has(config)) projects.set(config, [])
    projects.get(config)!.push([input, prepared])
  }
  for (const [config, files] of projects) {
    const probes = files.map(([, { file, setup }]) => {
      const variables = new Set(Object.keys(setup.bindings).filter(name => setup.isVariable(name)))
      return [file.filename, probeText(file, variables)] as const
    })
    const program = createProgram(config, new Map(probes))
    const factsOf = ({ file }: Prepared) => new Facts(program, file.filename, config.isIncomplete)
    for (const [input, prepared] of files)
      yield [input, attempt(input.filename, () => finish(prepared, factsOf(prepared)))]
  }
}
