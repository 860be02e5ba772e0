// A position in an .ovs or .cssts file.
import type { LanguageServerProject, Position, Range } from '@volar/language-server'
import type { URI } from 'vscode-uri'
import { Role } from '../mappings'
import type { OvsFile } from '../ovs-file'
import { Projected } from '../service/projected'

export type LanguageService = Awaited<ReturnType<LanguageServerProject['getLanguageService']>>

/** No name or list of modifiers is longer. */
const REACH = 200

export interface Source {
  file: OvsFile
  projected: Projected
  offsetAt(position: Position): number
  range(start: number, end: number): Range
}

export interface Place extends Source {
  offset: number
  /** The name around the position, and its part before the position. */
  word: string
  typed: string
  start: number
  end: number
  /** The text that leads up to the name. */
  before: string
}

export function sourceOf({ context }: LanguageService, uri: URI): Source | undefined {
  const projected = Projected.of(context.language, uri)
  if (!projected) return undefined
  const { languageId, snapshot } = context.language.scripts.get(uri)!
  const document = context.documents.get(uri, languageId, snapshot)
  return {
    file: projected.file,
    projected,
    offsetAt: position => document.offsetAt(position),
    range: (start, end) => ({ start: document.positionAt(start), end: document.positionAt(end) }),
  }
}

export function placeOf(service: LanguageService, uri: URI, position: Position): Place | undefined {
  const source = sourceOf(service, uri)
  if (!source) return undefined
  const [text, offset] = [source.file.source, source.offsetAt(position)]
  const [, before, typed] = /^(.*?)([$\p{ID_Continue}]*)$/su.exec(text.slice(Math.max(offset - REACH, 0), offset))!
  const [rest] = /^[$\p{ID_Continue}]*/u.exec(text.slice(offset, offset + REACH))!
  return {
    ...source,
    offset,
    word: typed + rest,
    typed,
    start: offset - typed.length,
    end: offset + rest.length,
    before,
  }
}

export function isNativeTag({ file, projected, word, start, end }: Place): boolean {
  return (
    projected.images(start, end, Role.Builtin).some(({ text }) => text === word) &&
    !!file.compiler?.tags().includes(word)
  )
}
