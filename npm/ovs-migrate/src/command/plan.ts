// What the command would do: which files move, and which others must change for that.
import { lstatSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { convertAll, type Converted, type Input } from '../convert.js'
import { ovsName, withSlashes } from '../paths.js'
import { ConvertError, type Note } from '../problem.js'
import { Configs } from '../types/program.js'
import { namingFiles } from './project.js'
import { findReferences, type Reference } from './references.js'

export interface Changes {
  /** The text of each `.ovs` file, by the name of its `.vue` file. */
  moved: Map<string, Buffer>
  /** The new text of the files that name a moved one. */
  edited: Map<string, Buffer>
  notes: (Note & { filename: string })[]
}

/** `text` has one character for each byte. */
interface Scanned {
  text: string
  references: Reference[]
}

function read(filename: string): Input | ConvertError {
  const leave = (reason: string) => new ConvertError(filename, 1, reason)
  if (lstatSync(ovsName(filename), { throwIfNoEntry: false }))
    return leave('There is an .ovs file of this name already.')
  if (lstatSync(filename).isSymbolicLink()) return leave('It is a link. Convert the file that it points to.')
  try {
    return { filename, source: new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(filename)) }
  } catch (error) {
    return leave(
      error instanceof TypeError ? 'It is not saved as UTF-8.' : `It cannot be read: ${(error as Error).message}`,
    )
  }
}

export class Plan {
  readonly left: ConvertError[] = []
  private readonly converted = new Map<string, Converted>()
  /** Each file that may name a component, as it is and, if it is converted, under its new name. */
  private readonly scanned = new Map<string, Scanned>()

  constructor(
    private readonly root: string,
    files: string[],
    onProgress: (done: number) => void,
  ) {
    const configs = new Configs()
    const inputs = files.map(read)
    this.left.push(...inputs.filter(it => it instanceof ConvertError))
    for (const [{ filename }, result] of convertAll(
      inputs.filter((it): it is Input => !(it instanceof ConvertError)),
      configs,
    )) {
      if (result instanceof ConvertError) this.left.push(result)
      else this.converted.set(filename, result)
      onProgress(this.left.length + this.converted.size)
    }

    const naming = new Set([...namingFiles(root), ...files])
    const search = { root, configs, vueFiles: new Set([...naming].filter(file => file.endsWith('.vue'))) }
    const scan = (filename: string, text: string) =>
      this.scanned.set(filename, { text, references: findReferences(text, filename, search) })
    for (const filename of naming) scan(filename, readFileSync(filename, 'latin1'))
    for (const [filename, { code }] of this.converted) scan(ovsName(filename), Buffer.from(code).toString('latin1'))
    this.leaveWhatIsNeeded()
  }

  leave(error: ConvertError): void {
    this.converted.delete(error.filename)
    this.scanned.delete(ovsName(error.filename))
    this.left.push(error)
    this.leaveWhatIsNeeded()
  }

  private obstacle({ kind, query, targets }: Reference): string | undefined {
    if (/\braw\b/.test(query)) return 'reads its text'
    if (kind === 'unclear') return 'may mean it or another file. Add the alias to `paths` in tsconfig.json'
    if (kind === 'computed' && !targets.every(target => this.converted.has(target)))
      return 'works out its name, and can also name a file that stays. They must move together'
  }

  /** A file stays if a reference to it cannot be rewritten. That can make others stay. */
  private leaveWhatIsNeeded(): void {
    for (let count = -1; count < this.left.length;) {
      count = this.left.length
      for (const [filename, { references }] of this.scanned) {
        for (const reference of references) {
          const obstacle = this.obstacle(reference)
          for (const target of obstacle ? reference.targets.filter(it => this.converted.delete(it)) : []) {
            this.scanned.delete(ovsName(target))
            const place = `${withSlashes(relative(this.root, filename))}:${reference.line}`
            this.left.push(new ConvertError(target, 1, `${place} ${obstacle}.`))
          }
        }
      }
    }
  }

  /** What replaces a reference, if anything. */
  private rewritten({ kind, written }: Reference, text: string): string | undefined {
    const asOvs = `${written.replace(/\.vue$/, '')}.ovs`
    if (kind === 'path' || kind === 'computed') return asOvs
    if (kind === 'listed') return text.includes(`"${asOvs}"`) ? undefined : `${written}", "${asOvs}`
    if (kind !== 'glob' || /\bovs\b[\w,]*\}$/.test(written)) return undefined
    return written.replace(/vue$/, '{vue}').replace(/\bvue\b(?=[\w,]*\}$)/, 'vue,ovs')
  }

  changes(): Changes {
    const changes: Changes = { moved: new Map(), edited: new Map(), notes: [] }
    for (const [filename, { notes }] of this.converted)
      changes.notes.push(...notes.map(note => ({ ...note, filename })))
    for (const [filename, { text, references }] of this.scanned) {
      if (this.converted.has(filename)) continue
      let result = text
      for (const reference of references.toSorted((a, b) => b.start - a.start)) {
        const { kind, start, written, line, targets } = reference
        if (!targets.some(target => this.converted.has(target))) continue
        const code = this.rewritten(reference, text)
        if (code) result = result.slice(0, start) + code + result.slice(start + written.length)
        if (kind === 'other' && !/\bovs\b/.test(text))
          changes.notes.push({ filename, line, message: `\`${written}\` does not match the .ovs files.` })
        if (kind === 'glob' && code && text.includes('import.meta.glob'))
          changes.notes.push({
            filename,
            line,
            message: 'Keys of this glob now end in `.ovs`. Check the code that reads them.',
          })
      }
      const original = filename.replace(/ovs$/, 'vue')
      if (this.converted.has(original)) changes.moved.set(original, Buffer.from(result, 'latin1'))
      else if (result !== text) changes.edited.set(filename, Buffer.from(result, 'latin1'))
    }
    return changes
  }
}
