// TypeScript's features as Volar services.
import type { LanguageServiceContext, LanguageServicePlugin } from '@volar/language-server'
import type ts from 'typescript'
import { create } from 'volar-service-typescript'
import { overrides } from '../service'
import { type Context, Projected } from '../service/projected'

/** These would lay out, fold or name the projection's calls. */
const LEFT_OUT = [
  'autoInsertionProvider',
  'callHierarchyProvider',
  'documentFormattingProvider',
  'documentOnTypeFormattingProvider',
  'foldingRangeProvider',
  'inlayHintProvider',
  'selectionRangeProvider',
]

export function contextOf(
  typescript: typeof ts,
  { language, project }: LanguageServiceContext,
  service: ts.LanguageService,
): Context {
  return {
    ts: typescript,
    service,
    projected: name => Projected.of(language, project.typescript!.uriConverter.asUri(name)),
  }
}

export function typescriptServices(typescript: typeof ts): LanguageServicePlugin[] {
  return create(typescript).map(plugin => ({
    ...plugin,
    capabilities: Object.fromEntries(Object.entries(plugin.capabilities).filter(([name]) => !LEFT_OUT.includes(name))),
    create(context) {
      const instance = plugin.create(context)
      const service: ts.LanguageService | undefined = instance.provide?.['typescript/languageService']?.()
      if (service) Object.assign(service, overrides(contextOf(typescript, context, { ...service })))
      return instance
    },
  }))
}
