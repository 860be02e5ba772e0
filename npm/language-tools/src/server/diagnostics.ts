// The problems that TypeScript does not find, beside those that it does, and their quick fixes.
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from '@volar/language-server'
import { findMissingValues, MISSING_VALUE_NAME } from '../missing-value'
import type { Problem } from '../ovs-file'
import { tidy } from '../service/display'
import type { Context } from '../service/projected'
import type { Source } from './place'

/** The compiler's errors and warnings, and each ref that lacks its `.value`. */
export function problemsIn({ ts, service }: Context, fileName: string, source: Source): Problem[] {
  const program = service.getProgram()
  const file = program?.getSourceFile(fileName)
  const refs = (program && file ? findMissingValues(ts, program, file) : []).flatMap(({ message, ...span }) =>
    source.projected
      .origins(span, true)
      .slice(0, 1)
      .map(({ start, end }): Problem => {
        const fix = { title: 'Add `.value`', edits: [{ start: end, end, text: '.value' }] }
        return { code: MISSING_VALUE_NAME, message, isError: true, start, end, fix }
      }),
  )
  // The compiler warns about some of the same refs.
  const isRepeat = (problem: Problem) =>
    refs.some(({ end }) => problem.fix?.edits.some(edit => edit.start === end && edit.text === '.value'))
  return [...source.file.problems().filter(problem => !isRepeat(problem)), ...refs]
}

export function toDiagnostic(source: Source, { code, message, isError, start, end }: Problem): Diagnostic {
  const severity = isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning
  return { source: 'ovs', code, message, severity, range: source.range(start, end) }
}

/** One of TypeScript's, without the names of the projection's helpers. */
export function reworded(diagnostic: Diagnostic): Diagnostic {
  return {
    ...diagnostic,
    message: typeof diagnostic.message === 'string' ? tidy(diagnostic.message) : diagnostic.message,
    relatedInformation: diagnostic.relatedInformation?.map(related => ({ ...related, message: tidy(related.message) })),
  }
}

/** The fixes of the problems that touch `range`. */
export function quickFixes(uri: string, source: Source, problems: Problem[], range: Range): CodeAction[] {
  const [start, end] = [source.offsetAt(range.start), source.offsetAt(range.end)]
  return problems.flatMap(problem => {
    if (!problem.fix || problem.end < start || end < problem.start) return []
    const edits = problem.fix.edits.map(edit => ({ range: source.range(edit.start, edit.end), newText: edit.text }))
    return {
      title: problem.fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [toDiagnostic(source, problem)],
      edit: { changes: { [uri]: edits } },
    }
  })
}
