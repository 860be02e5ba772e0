// From the documents that Volar hands to a service, back to the user's file.
import type { LanguageServiceContext, LanguageServicePluginInstance, Position, Range } from '@volar/language-server'
import { URI } from 'vscode-uri'
import type { Information, Role } from '../mappings'
import { OvsFile } from '../ovs-file'

export type Document = Parameters<NonNullable<LanguageServicePluginInstance['provideHover']>>[0]

export interface Place {
  file: OvsFile
  /** In the source. */
  offset: number
  roles: Role[]
  /** The name around the position, in the projection, and its part before the position. */
  word: string
  typed: string
  range: Range
}

function scriptOf(context: LanguageServiceContext, document: Document) {
  const [uri] = context.decodeEmbeddedDocumentUri(URI.parse(document.uri)) ?? []
  return uri && context.language.scripts.get(uri)
}

export function fileOf(context: LanguageServiceContext, document: Document): OvsFile | undefined {
  const root = scriptOf(context, document)?.generated?.root
  return root instanceof OvsFile ? root : undefined
}

/** `document` is a projection. */
export function placeOf(context: LanguageServiceContext, document: Document, position: Position): Place | undefined {
  const [script, file] = [scriptOf(context, document), fileOf(context, document)]
  if (!script || !file) return undefined
  const at = document.offsetAt(position)
  const found = [...context.language.maps.get(file.embeddedCodes[0], script).toSourceLocation(at, data => !!(data.completion || data.semantic))]
  if (found.length === 0) return undefined
  const [[offset]] = found
  const [typed] = /[\w$]*$/.exec(file.source.slice(Math.max(offset - 200, 0), offset))!
  const [rest] = /^[\w$]*/.exec(file.source.slice(offset, offset + 200))!
  return {
    file,
    offset,
    roles: found.map(([, mapping]) => (mapping.data as Information).role),
    word: typed + rest,
    typed,
    range: { start: document.positionAt(at - typed.length), end: document.positionAt(at + rest.length) },
  }
}
