// What OVS adds above Volar, where positions are those of the source.
import { CodeActionKind, type Diagnostic, LSPErrorCodes, type WorkspaceEdit } from '@volar/language-server'
import { ResponseError } from '@volar/language-server/node'
import type ts from 'typescript'
import { URI } from 'vscode-uri'
import { camelize, Role } from '../mappings'
import { codeBlock, complete } from './completion'
import { colorsIn, colorSpellings, cssAt } from './css'
import { problemsIn, quickFixes, reworded, toDiagnostic } from './diagnostics'
import { setupHints } from './hints'
import { folds, format } from './layout'
import { outline } from './outline'
import { isNativeTag, type LanguageService, placeOf, type Source, sourceOf } from './place'
import { contextOf } from './typescript'

export interface Options {
  /** VS Code's own TypeScript reports on the other files, which the extension opens here just to share their text. */
  checkScripts?: boolean
}

/** `v-tip` finds its variable by spelling, so under any other kind of name it would become a prop. */
function breaksDirective(service: LanguageService, edit: WorkspaceEdit | undefined): boolean {
  return Object.entries(edit?.changes ?? {}).some(([uri, edits]) => {
    const source = sourceOf(service, URI.parse(uri))
    return edits.some(
      ({ range, newText }) =>
        !newText.startsWith('v-') &&
        !!source?.projected.images(source.offsetAt(range.start), source.offsetAt(range.end), Role.Directive).length,
    )
  })
}

/**
 * To be returned: Volar does not catch what a request throws, and the server would end.
 * The class is that of Volar's `node` entry, as its main one may have another copy, which the connection does not know.
 */
function failure(message: string): never {
  return new ResponseError(LSPErrorCodes.RequestFailed, message) as never
}

export function withFeatures(
  typescript: typeof ts,
  service: LanguageService,
  { checkScripts = true }: Options,
): LanguageService {
  const { context } = service
  const typescriptContext = () => contextOf(typescript, context, context.inject('typescript/languageService'))
  const fileNameOf = (uri: URI) => context.project.typescript!.uriConverter.asFileName(uri)
  const problems = (uri: URI, source: Source) => problemsIn(typescriptContext(), fileNameOf(uri), source)

  return {
    ...service,

    async getDiagnostics(uri, onProgress, token) {
      // Both are of the same text, even if the file changes while TypeScript works.
      const source = sourceOf(service, uri)
      if (!source && !checkScripts) return []
      const own = source ? problems(uri, source).map(problem => toDiagnostic(source, problem)) : []
      const withOwn = (others: Diagnostic[]) => [...own, ...others.map(reworded)]
      return withOwn(await service.getDiagnostics(uri, some => onProgress?.(withOwn(some)), token))
    },

    async getCodeActions(uri, range, request, token) {
      const source = sourceOf(service, uri)
      // Editors ask at each move of the cursor, mostly where there is nothing to fix.
      const isWanted =
        request.diagnostics.some(diagnostic => diagnostic.source === 'ovs') &&
        (request.only?.includes(CodeActionKind.QuickFix) ?? true)
      const own = source && isWanted ? quickFixes(uri.toString(), source, problems(uri, source), range) : []
      return [...own, ...((await service.getCodeActions(uri, range, request, token)) ?? [])]
    },

    // Volar would look for the plugin that made the action, and the fixes above come from none.
    resolveCodeAction: async (action, token) =>
      action.data?.pluginIndex === undefined ? action : service.resolveCodeAction(action, token),

    async getInlayHints(uri, range) {
      const source = sourceOf(service, uri)
      return source && setupHints(source, range)
    },

    async getDocumentFormattingEdits(uri) {
      const source = sourceOf(service, uri)
      return source && format(typescript, fileNameOf(uri), source).catch(error => failure(error.message))
    },

    async getFoldingRanges(uri) {
      const source = sourceOf(service, uri)
      return source && folds(source)
    },

    getCompletionItems(uri, position, context, token) {
      const place = placeOf(service, uri, position)
      const ask = (context?: Parameters<typeof complete>[1]) =>
        service.getCompletionItems(uri, position, context, token)
      return place ? complete(place, context, ask) : ask(context)
    },

    async getHover(uri, position, token) {
      const place = placeOf(service, uri, position)
      if (!place) return service.getHover(uri, position, token)
      const range = place.range(place.start, place.end)
      if (isNativeTag(place)) return { contents: codeBlock('html', `<${place.word}>`), range }
      const entry = cssAt(place)
      if (entry) return { contents: codeBlock('css', entry.css), range: entry.range }
      return place.file.expectsAtom(place.offset) ? undefined : service.getHover(uri, position, token)
    },

    async getDocumentColors(uri) {
      const source = sourceOf(service, uri)
      return source && colorsIn(source)
    },

    async getColorPresentations(uri, color, range) {
      const source = sourceOf(service, uri)
      return source && colorSpellings(source, color, range)
    },

    async getRenameEdits(uri, position, newName, token) {
      const place = placeOf(service, uri, position)
      // An editor offers `item-count` to be edited, but the name that is declared is `itemCount`.
      const isHyphenated = place?.projected.isCamelized(place.offset)
      const edit = await service.getRenameEdits(uri, position, isHyphenated ? camelize(newName) : newName, token)
      if (breaksDirective(service, edit))
        return failure('The name of a directive must be `v` and then a capital, such as `vTip`.')
      return edit
    },

    async getDocumentSymbols(uri, token) {
      const source = sourceOf(service, uri)
      return source ? outline(typescriptContext(), fileNameOf(uri), source) : service.getDocumentSymbols(uri, token)
    },
  }
}
