#!/usr/bin/env node
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { appFiles, version } from './app.js'
import { askFolder, askKind, askOverwrite, finish } from './ask.js'
import { findClashes, writeFiles } from './folder.js'
import { nextSteps } from './steps.js'

const HELP = `Starts a typed app in OVS: on Vite, with a router and a test, or on Nuxt.

Usage: create-ovs [folder] [flags]

      --nuxt          start a Nuxt app
  -f, --force         replace files that are already there
      --tarballs DIR  depend on the tarballs in DIR, in place of the published packages
  -h, --help
  -v, --version

In a terminal it asks for a missing folder and then for the kind of app, and before it replaces a file.`

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        nuxt: { type: 'boolean' },
        force: { type: 'boolean', short: 'f' },
        tarballs: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    })
  } catch (cause) {
    throw new Error(`${(cause as Error).message.split('. ')[0]}. See create-ovs --help.`, { cause })
  }
}

async function main(): Promise<void> {
  const { values: flags, positionals } = readArguments()
  if (flags.help) return console.log(HELP)
  if (flags.version) return console.log(version)
  if (positionals.length > 1)
    throw new Error(`It takes one folder, and got ${positionals.length}. Put a name that has spaces in quotes.`)

  const canAsk = process.stdin.isTTY && process.stdout.isTTY
  const given = positionals[0] || (canAsk && (await askFolder()))
  if (!given) throw new Error('Name the folder for the app: create-ovs my-app')

  const folder = resolve(given)
  const kind = flags.nuxt ? 'nuxt' : positionals[0] ? 'vite' : await askKind()
  const files = appFiles(folder, kind, flags.tarballs)
  const clashes = findClashes(folder, files)
  if (clashes.length > 0 && !flags.force) {
    if (!canAsk)
      throw new Error(
        `${folder} already has ${clashes.join(', ')}. Choose another folder, or replace these with --force.`,
      )
    await askOverwrite(clashes)
  }
  writeFiles(folder, files, clashes)
  finish(`Made an app in ${folder}. To start it:`, nextSteps(folder))
}

main().catch((error: Error) => {
  console.error(`create-ovs: ${error.message}`)
  process.exitCode = 1
})
