#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { checkCommitted, chooseFiles, findRoot } from './project.js'
import { report, startProgress } from './report.js'

const HELP = `Turns .vue files into OVS, and rewrites the imports and globs that name them.

Usage: ovs-migrate [files and folders] [flags]

  -w, --write    make the changes; without it, they are only listed
  -f, --force    write although there are uncommitted changes, or there is no git repository
  -h, --help
  -v, --version

With no path it takes the current folder. A file that it cannot convert faithfully stays as it is.`

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        write: { type: 'boolean', short: 'w' },
        force: { type: 'boolean', short: 'f' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    })
  } catch (cause) {
    process.exitCode = 2
    throw new Error(`${(cause as Error).message.split('. ')[0]}. See ovs-migrate --help.`, { cause })
  }
}

async function main(): Promise<void> {
  const { values: flags, positionals } = readArguments()
  if (flags.help) return console.log(HELP)
  if (flags.version)
    return console.log(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version)

  const root = findRoot(process.cwd())
  const files = chooseFiles(positionals.length > 0 ? positionals : ['.'], root)
  if (files.length === 0) return console.log('There is no .vue file to convert.')
  if (flags.write && !flags.force) checkCommitted(root)

  const onProgress = startProgress(files.length)
  // TypeScript takes a second to load, which all of the above can do without.
  const [{ Plan }, { carryOut }] = await Promise.all([import('./plan.js'), import('./write.js')])
  const plan = new Plan(root, files, onProgress)
  console.log(report(flags.write ? carryOut(plan) : plan.changes(), plan.left, Boolean(flags.write)))
}

main().catch((error: Error) => {
  console.error(`ovs-migrate: ${error.message}`)
  process.exitCode ||= 1
})
