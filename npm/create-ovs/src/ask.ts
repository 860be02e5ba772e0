// The questions, for a terminal. A refusal ends the program before anything is written.
import { cancel, confirm, intro, isCancel, log, outro, select, text } from '@clack/prompts'
import type { Kind } from './app.js'

let hasAsked = false

function begin(): void {
  if (!hasAsked) intro('create-ovs')
  hasAsked = true
}

function stop(): never {
  cancel('Nothing was written.')
  process.exit(1)
}

export async function askFolder(): Promise<string> {
  begin()
  const fallback = 'ovs-app'
  const answer = await text({ message: 'Which folder should the app go in?', placeholder: fallback })
  return isCancel(answer) ? stop() : answer?.trim() || fallback
}

export async function askKind(): Promise<Kind> {
  const answer = await select<Kind>({
    message: 'Which kind of app?',
    options: [
      { value: 'vite', label: 'Vite', hint: 'renders in the browser' },
      { value: 'nuxt', label: 'Nuxt', hint: 'renders on a server too' },
    ],
  })
  return isCancel(answer) ? stop() : answer
}

export async function askOverwrite(names: string[]): Promise<void> {
  begin()
  log.warn(['The folder already has:', ...names].join('\n  '))
  if ((await confirm({ message: 'Replace these files?', initialValue: false })) !== true) stop()
}

export function finish(message: string, commands: string[]): void {
  if (hasAsked) outro(message)
  else console.log(`${message}\n`)
  console.log(`${commands.map(command => `  ${command}`).join('\n')}\n`)
}
