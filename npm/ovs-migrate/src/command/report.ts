// What the command prints: its progress to standard error, and its result to standard output.
import { relative } from 'node:path'
import { ovsName, withSlashes } from '../paths.js'
import type { ConvertError } from '../problem.js'
import type { Changes } from './plan.js'

const shown = (filename: string) => withSlashes(relative(process.cwd(), filename))
const files = (count: number) => `${count} file${count === 1 ? '' : 's'}`

/** One line in a terminal, and a line for each hundred files elsewhere. */
export function startProgress(total: number): (done: number) => void {
  console.error(`Reading ${files(total)} and their types…`)
  return done => {
    if (process.stderr.isTTY) process.stderr.write(`\r${done} of ${total}${done === total ? '\n' : ''}`)
    else if (done % 100 === 0) console.error(`${done} of ${total}`)
  }
}

export function report({ moved, edited, notes }: Changes, left: ConvertError[], isWritten: boolean): string {
  const section = (title: string, lines: string[]) =>
    lines.length > 0
      ? `${title}\n${lines
          .map(line => `  ${line}\n`)
          .sort()
          .join('')}\n`
      : ''
  const place = (filename: string, line?: number) => `${shown(filename)}${line ? `:${line}` : ''}`
  // A note's line is one of the .vue file, which is gone once the change is written.
  const notePlace = (filename: string, line?: number) =>
    isWritten && moved.has(filename) ? shown(ovsName(filename)) : place(filename, line)
  const summary = isWritten
    ? `Converted ${files(moved.size)}, updated ${edited.size}, and left ${left.length}.`
    : `Would convert ${files(moved.size)}, update ${edited.size}, and leave ${left.length}. Add --write to do it.`
  return [
    section(
      isWritten ? 'Converted:' : 'To convert:',
      [...moved.keys()].map(file => `${shown(file)} → .ovs`),
    ),
    section(isWritten ? 'Updated:' : 'To update:', [...edited.keys()].map(shown)),
    section(
      'Notes:',
      notes.map(note => `${notePlace(note.filename, note.line)}: ${note.message}`),
    ),
    section(
      'Left as they are:',
      left.map(error => `${place(error.filename, error.line)}: ${error.reason}`),
    ),
    summary,
  ].join('')
}
