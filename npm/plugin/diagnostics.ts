// Turns the addon's reports into errors and logs.
import type { Rollup } from 'vite'
import type { Diagnostic, TransformError } from '../../index.js'
import type { Report } from './native.js'

export function toDiagnostics(reports: Report[], filename: string): Diagnostic[] {
  return reports.map(report => ({ ...report, filename }))
}

function messageWithHelp({ message, help }: Report): string {
  return help ? `${message}\nhelp: ${help}` : message
}

export function formatReport(report: Report, filename: string): string {
  return `${filename}:${report.line}:${report.column}: ${messageWithHelp(report)}\n${report.frame}`
}

export function transformError(reports: Report[], filename: string): TransformError {
  const message = reports.map(report => formatReport(report, filename)).join('\n\n')
  return Object.assign(new Error(message), { diagnostics: toDiagnostics(reports, filename) })
}

/** The fields that a bundler prints and that Vite's overlay shows. */
function bundlerLog(report: Report, file: string) {
  return {
    message: messageWithHelp(report),
    id: file,
    loc: { file, line: report.line, column: report.column },
    frame: report.frame,
  }
}

export function warn(context: Rollup.PluginContext, report: Report, file: string): void {
  // A build with Rolldown prints the message alone.
  const printsMessageOnly = 'rolldownVersion' in context.meta && context.environment?.mode !== 'dev'
  context.warn({ ...bundlerLog(report, file), ...(printsMessageOnly && { message: formatReport(report, file) }) })
}

/** A bundler's error has one position, so the errors after the first follow its frame. */
export function bundlerError(reports: Report[], file: string): TransformError {
  const [first, ...others] = reports
  const log = bundlerLog(first, file)
  const frame = [first.frame, ...others.map(report => formatReport(report, file))].join('\n\n')
  // A stack would only show the inside of the plugin.
  return Object.assign(new Error(log.message), log, { frame, stack: '', diagnostics: toDiagnostics(reports, file) })
}
