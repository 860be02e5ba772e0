// The compiler's errors and warnings.
import { DiagnosticSeverity, type LanguageServicePlugin } from '@volar/language-server'
import { fileOf } from './place'

export const compilerDiagnostics: LanguageServicePlugin = {
  name: 'ovs',
  capabilities: { diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false } },
  create: context => ({
    provideDiagnostics(document) {
      const file = fileOf(context, document)
      if (file?.languageId !== document.languageId) return undefined
      return file.problems().map(({ code, message, isError, start, end }) => ({
        source: 'ovs',
        code,
        message,
        severity: isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        range: { start: document.positionAt(start), end: document.positionAt(end) },
      }))
    },
  }),
}
