// TypeScript's own features, adjusted where the projection would show through.
import type { CodeAction, LanguageServiceContext, LanguageServicePlugin, LanguageServicePluginInstance } from '@volar/language-server'
import type ts from 'typescript'
import { create } from 'volar-service-typescript'
import { Role } from '../mappings'
import { codeBlock, complete } from './completion'
import { fileOf, placeOf } from './place'

/** A refactoring moves code, and would copy the projection's text into the file. */
const isSafe = (action: CodeAction) => !action.kind?.startsWith('refactor') && !JSON.stringify(action.edit ?? '').includes('__ovs')

function adjust(context: LanguageServiceContext, base: LanguageServicePluginInstance): LanguageServicePluginInstance {
  return {
    ...base,
    async provideCompletionItems(document, position, trigger, token) {
      const list = await base.provideCompletionItems?.(document, position, trigger, token)
      const place = placeOf(context, document, position)
      return place ? complete(place, list) : list
    },
    // The items that `complete` adds have no data, and are whole already.
    resolveCompletionItem: (item, token) => item.data ? base.resolveCompletionItem!(item, token) : item,
    provideHover(document, position, token) {
      const place = placeOf(context, document, position)
      if (!place?.file.expectsAtom(place.offset)) return base.provideHover?.(document, position, token)
      const css = place.file.compiler?.describeAtom(place.word).css
      return css ? { contents: codeBlock(css), range: place.range } : undefined
    },
    // A rename that starts at a shorthand prop means the variable, as it does in an object.
    provideRenameEdits: (document, position, name, token) => placeOf(context, document, position)?.roles.includes(Role.ShorthandKey)
      ? undefined
      : base.provideRenameEdits?.(document, position, name, token),
    async provideCodeActions(document, ...rest) {
      const actions = await base.provideCodeActions?.(document, ...rest)
      return fileOf(context, document) ? actions?.filter(isSafe) : actions
    },
  }
}

export function typescriptServices(typescript: typeof ts): LanguageServicePlugin[] {
  return create(typescript).map((service) => {
    // These would lay out, or hint at, the projection's calls.
    const { documentFormattingProvider: _format, documentOnTypeFormattingProvider: _onType, inlayHintProvider: _hints, ...capabilities } = service.capabilities
    const isSemantic = service.name === 'typescript-semantic'
    return { ...service, capabilities, create: context => isSemantic ? adjust(context, service.create(context)) : service.create(context) }
  })
}
