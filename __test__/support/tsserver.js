import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { repository } from './typed-project.js'

/** Starts tsserver as an editor does, and gives a function that sends a request. Plugins are looked for in `folder`. */
export function startTsserver(folder, ...flags) {
  const child = spawn(process.execPath, [
    join(repository, 'node_modules/typescript/lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
    '--pluginProbeLocations',
    folder,
    ...flags,
  ])
  onTestFinished(() => child.kill())
  const waiting = []
  createInterface({ input: child.stdout }).on('line', line => {
    const message = line.startsWith('{') && JSON.parse(line)
    if (message?.type === 'response') waiting[message.request_seq](message.body)
  })
  return (command, args) =>
    new Promise(resolve => {
      child.stdin.write(
        `${JSON.stringify({ seq: waiting.push(resolve) - 1, type: 'request', command, arguments: args })}\n`,
      )
    })
}
