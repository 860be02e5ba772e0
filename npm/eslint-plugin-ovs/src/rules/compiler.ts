// The compiler's diagnostics. Each warning is a rule with the name of its code.
import type { Rule } from 'eslint'
import type { Report } from 'vite-plugin-ovs/internal'
import { type Context, defineRule, type Listeners } from './rule.js'

const WARNINGS = [
  'brace-on-next-line',
  'call-on-each-render',
  'cast-boolean',
  'change-shown',
  'copied-prop',
  'css-doubtful-value',
  'css-missing-pseudo-util',
  'css-renamed-keyframes',
  'ignored-argument',
  'jsx',
  'macro-not-expanded',
  'macro-without-element',
  'model-cannot-write',
  'needs-braces',
  'not-utf8',
  'react-prop',
  'read-only-prop',
  'ref-without-value',
  'repeated-prop',
  'shared-state',
  'state-before-key',
  'state-not-shown',
  'state-on-each-render',
  'style-escape',
  'style-value',
  'template-global',
  'template-syntax',
  'unknown-tag',
  'unresolved-type',
]

function reporting({ eslint }: Context, reports: Report[]): Listeners {
  const { sourceCode } = eslint
  // Unlike ESLint, the compiler starts no line at U+2028.
  const lineStarts = () => [0, ...Array.from(sourceCode.text.matchAll(/\r\n?|\n/g), it => it.index + it[0].length)]
  return {
    Program() {
      const starts = reports.length > 0 ? lineStarts() : []
      const offsetOf = (line: number, column: number) => Math.min(starts[line - 1] + column - 1, sourceCode.text.length)
      for (const { message, help, line, column, fix } of reports) {
        const offset = offsetOf(line, column)
        const edits = fix?.map(edit => ({
          range: [offsetOf(edit.line, edit.column), offsetOf(edit.endLine, edit.endColumn)] as [number, number],
          text: edit.text,
        }))
        eslint.report({
          loc: sourceCode.getTokenByRangeStart(offset)?.loc ?? sourceCode.getLocFromIndex(offset),
          message: help ? `${message} ${help}` : message,
          fix: edits && (() => edits),
        })
      }
    },
  }
}

export const warningRules: Record<string, Rule.RuleModule> = Object.fromEntries(
  WARNINGS.map(code => [
    code,
    defineRule({ description: `The compiler's warning \`${code}\``, fixable: 'code' }, context =>
      reporting(
        context,
        context.services.warnings.filter(warning => warning.code === code),
      ),
    ),
  ]),
)

/** A newer compiler may have warnings that this list lacks. */
export const compilerRule = defineRule({ description: "The compiler's errors", fixable: 'code' }, context => {
  const { errors, warnings } = context.services
  return reporting(context, [...errors, ...warnings.filter(({ code }) => !WARNINGS.includes(code))])
})
