// One .ovs or .cssts file, as Volar sees it: the source, with its projection embedded.
import type { CodeMapping, IScriptSnapshot, VirtualCode } from '@volar/language-core'
import { type Compiler, compilerFor, type Projection, type Report } from './compiler'
import { toLinks, toMappings } from './mappings'

export interface Problem {
  code: string
  message: string
  isError: boolean
  start: number
  end: number
  fix?: { title: string; edits: { start: number; end: number; text: string }[] }
}

const none = new Uint32Array()
const UNCHECKED: Projection = {
  code: 'export default undefined as any',
  mappings: none,
  links: none,
  atoms: none,
  cssHeads: none,
  cssLiterals: none,
  children: none,
  setupEnds: none,
}

export function snapshotOf(text: string): IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange: () => undefined,
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}

function holds(ranges: Uint32Array, offset: number): boolean {
  return ranges.some((start, at) => at % 2 === 0 && start <= offset && offset <= ranges[at + 1])
}

export class OvsFile implements VirtualCode {
  readonly id = 'source'
  readonly mappings: CodeMapping[]
  readonly embeddedCodes: [VirtualCode]
  readonly source: string
  readonly compiler?: Compiler
  readonly projection: Projection
  /** What the compiler finds. */
  readonly problems: () => Problem[]

  constructor(
    fileName: string,
    readonly languageId: string,
    readonly snapshot: IScriptSnapshot,
  ) {
    const source = (this.source = snapshot.getText(0, snapshot.getLength()))
    const { compiler, problem } = compilerFor(fileName)
    const projection = (this.projection = compiler?.project(source, fileName) ?? UNCHECKED)
    this.compiler = compiler
    this.problems = once(() => {
      const { errors, warnings } = compiler?.check(source, fileName) ?? { errors: [], warnings: [] }
      if (problem) errors.unshift({ code: 'setup', message: problem, line: 1, column: 1 })
      return [...errors.map(report => this.locate(report, true)), ...warnings.map(report => this.locate(report, false))]
    })
    // In a run of ovs-tsc most files have no error, and so never need their mappings.
    const mappings = once(() =>
      toMappings(projection, source, () => this.problems().some(({ code }) => code === 'syntax')),
    )
    this.mappings = [
      { sourceOffsets: [0], generatedOffsets: [0], lengths: [source.length], data: { verification: true } },
    ]
    this.embeddedCodes = [
      {
        id: 'typescript',
        languageId: 'typescript',
        snapshot: snapshotOf(projection.code),
        linkedCodeMappings: toLinks(projection),
        get mappings() {
          return mappings()
        },
      },
    ]
  }

  expectsAtom(offset: number): boolean {
    return holds(this.projection.atoms, offset)
  }

  atomNames(): Set<string> {
    const { atoms } = this.projection
    return new Set(
      Array.from({ length: atoms.length / 2 }, (_, index) => this.source.slice(atoms[index * 2], atoms[index * 2 + 1])),
    )
  }

  expectsChild(offset: number): boolean {
    return holds(this.projection.children, offset)
  }

  /** The compiler gives a point; the word that starts there is underlined. */
  private locate({ code, message, help, line, column, fix }: Report, isError: boolean): Problem {
    const start = this.offsetAt(line, column)
    const [word] = /^(?:[\p{ID_Continue}$-]+|\S)?/u.exec(this.source.slice(start, start + 200))!
    const edits = fix?.map(edit => ({
      start: this.offsetAt(edit.line, edit.column),
      end: this.offsetAt(edit.endLine, edit.endColumn),
      text: edit.text,
    }))
    return {
      code,
      message: help ? `${message} ${help}` : message,
      isError,
      start,
      end: start + word.length,
      fix: edits && { title: help ?? message, edits },
    }
  }

  private offsetAt(line: number, column: number): number {
    const lineBreak = /\r\n|[\n\r]/g
    // The compiler gives a byte-order mark no column.
    lineBreak.lastIndex = this.source.startsWith('\uFEFF') ? 1 : 0
    for (let passed = 1; passed < line; passed++) lineBreak.exec(this.source)
    return Math.min(lineBreak.lastIndex + column - 1, this.source.length)
  }
}
