// ESLint with eslint-plugin-ovs, set up as the manual says.
import js from '@eslint/js'
import { Linter } from 'eslint'
import ovs from 'eslint-plugin-ovs'
import tseslint from 'typescript-eslint'

export const RECOMMENDED = [js.configs.recommended, ...tseslint.configs.recommended, ...ovs.configs.recommended]
export const only = rules => [tseslint.configs.base, ...ovs.configs.base, { rules }]

const linter = new Linter()

export const messagesOf = (source, config = RECOMMENDED, filename = 'File.ovs') =>
  linter.verify(source, config, filename)
export const fixed = (source, config = RECOMMENDED) => linter.verifyAndFix(source, config, 'File.ovs').output

/** Each problem as its rule, and the text that it underlines. */
export function problemsOf(source, config, filename) {
  const lines = source.replace(/^\ufeff/, '').split(/\r?\n/)
  return messagesOf(source, config, filename).map(({ ruleId, message, line, column, endLine, endColumn }) => {
    const text = lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)
    return ruleId ? `${ruleId.replace('@typescript-eslint', 'ts')}: ${text}` : `${line}:${column} ${message}`
  })
}
