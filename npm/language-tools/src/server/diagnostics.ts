// The compiler's errors and warnings, beside TypeScript's.
import { type Diagnostic, DiagnosticSeverity } from '@volar/language-server'
import { tidy } from '../service/display'
import type { Source } from './place'

export function withCompiler(source: Source | undefined, diagnostics: Diagnostic[]): Diagnostic[] {
  const own = source?.file.problems().map(({ code, message, isError, start, end }): Diagnostic => ({
    source: 'ovs',
    code,
    message,
    severity: isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: source.range(start, end),
  }))
  const reworded = diagnostics.map(diagnostic => ({
    ...diagnostic,
    message: typeof diagnostic.message === 'string' ? tidy(diagnostic.message) : diagnostic.message,
    relatedInformation: diagnostic.relatedInformation?.map(related => ({ ...related, message: tidy(related.message) })),
  }))
  return [...(own ?? []), ...reworded]
}
