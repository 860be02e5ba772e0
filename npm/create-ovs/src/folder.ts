// Writes an app into a folder that may hold the user's own files.
import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Files } from './app.js'

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false })

function checkFolder(path: string): void {
  if (dirname(path) !== path) checkFolder(dirname(path))
  if (entryAt(path) && !statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${path} is not a folder. Move it, or choose another folder for the app.`)
}

/** The files that are already there. It throws for what no permission could let it replace. */
export function findClashes(folder: string, files: Files): string[] {
  return [...files.keys()].filter(name => {
    const path = join(folder, name)
    checkFolder(dirname(path))
    const entry = entryAt(path)
    if (entry?.isDirectory())
      throw new Error(`${path} is a folder, where the app has a file. Move it, or choose another folder for the app.`)
    return entry !== undefined
  })
}

export function writeFiles(folder: string, files: Files, replace: string[]): void {
  for (const [name, text] of files) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    // Writing to a link would change the file that it leads to.
    if (replace.includes(name)) rmSync(path, { force: true })
    writeFileSync(path, text, { flag: 'wx' })
  }
}
