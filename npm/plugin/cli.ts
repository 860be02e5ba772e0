#!/usr/bin/env node
// The `ovs` command.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { getSystemErrorMap, parseArgs } from 'node:util'
import { formatReport } from './diagnostics.js'
import { findOptionsFile, readOptionsFile } from './options-file.js'

const USAGE = `Usage: ovs compile FILE [--css | --map]

Prints the JavaScript that an .ovs or .cssts file becomes.

  --css          print the style sheet of its atoms instead
  --map          print its source map instead
  -h, --help     print this text
  -v, --version  print the version

CssTs options come from the nearest cssts.json, from the file's folder upwards.
Exit codes: 0 done, 1 the file could not be compiled, 2 wrong arguments.`

const OPTIONS = {
  css: { type: 'boolean' },
  map: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

class UsageError extends Error {}

function readArguments() {
  // Node's own messages for these mistakes speak of positionals and of `--`.
  const { values, positionals, tokens } = parseArgs({ options: OPTIONS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(OPTIONS, token.name)) throw new UsageError(`There is no option ${token.rawName}.`)
    if (token.inlineValue) throw new UsageError(`${token.rawName} takes no value.`)
  }
  return { flags: values, words: positionals }
}

function read(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException
    throw new Error(`Cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`)
  }
}

async function compile(filename: string) {
  // Loaded late, so that a missing addon is a message, and --help needs none.
  const { AtomSet, transform } = await import('./index.js')
  const source = read(filename)
  const optionsFile = findOptionsFile(dirname(resolve(filename)))
  let atoms
  try {
    atoms = new AtomSet(optionsFile ? readOptionsFile(optionsFile) : {})
  } catch (error) {
    throw new Error(`${optionsFile}: ${(error as Error).message}`)
  }
  const { code, map, warnings } = transform(source, { filename, atoms })
  for (const warning of warnings) console.error(`warning: ${formatReport(warning, filename)}`)
  return { code, map: JSON.stringify(map), css: atoms.css() }
}

async function run(): Promise<string> {
  const { flags, words } = readArguments()
  const [command, file, ...others] = words
  if (flags.help) return USAGE
  if (flags.version) return createRequire(import.meta.url)('../../package.json').version
  if (command !== 'compile')
    throw new UsageError(command === undefined ? 'A command is missing.' : `There is no command "${command}".`)
  if (!file || others.length > 0) throw new UsageError('`ovs compile` takes one file.')
  if (flags.css && flags.map) throw new UsageError('Choose one of --css and --map.')
  if (file.endsWith('.vue')) throw new UsageError('A .vue file is compiled by Vue. Give an .ovs or .cssts file.')
  const { code, css, map } = await compile(file)
  if (flags.css) return css
  return flags.map ? map : code
}

// `ovs compile … | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  const output = await run()
  process.stdout.write(output === '' || output.endsWith('\n') ? output : `${output}\n`)
} catch (error) {
  const isUsage = error instanceof UsageError
  console.error(`error: ${(error as Error).message}${isUsage ? `\n${USAGE.split('\n')[0]}` : ''}`)
  process.exitCode = isUsage ? 2 : 1
}
