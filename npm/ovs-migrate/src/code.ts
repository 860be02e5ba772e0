// Small pieces of JavaScript, as text. The formatter gives them their quotes and their layout.
import type { Node } from '@babel/types'
import { isValidIdentifier } from '@babel/types'
import { camelize, capitalize } from '@vue/shared'

export const isName = (text: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text)
/** A name that is no reserved word. */
export const isVariableName = (text: string): boolean => isValidIdentifier(text)
export const pascalCase = (text: string): string => capitalize(camelize(text))

/** Every word that could be a name, also in strings and comments. */
export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? []

/** A no-break space or a joiner could not be seen in the code. */
function escapeInvisible(text: string): string {
  return text.replace(/(?![ \n\t])[\p{Z}\p{Cc}\u00ad\u200b\u200e\u200f\u2060\ufeff\ufffd]/gu, character => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  })
}

export const quote = (text: string): string => escapeInvisible(JSON.stringify(text))
export const escapeTemplate = (text: string): string => text.replace(/\\|`|\$\{/g, '\\$&')
/** Text between the holes of a template literal, on one line. */
export const templateText = (text: string): string => escapeInvisible(escapeTemplate(text)).replaceAll('\n', '\\n')

export const key = (name: string): string => (isName(name) ? name : quote(name))
export const member = (object: string, name: string): string =>
  isName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`

/** A member or a `??` can follow these without parentheses. */
const OPERANDS = new Set(['Identifier', 'MemberExpression', 'CallExpression', 'ArrayExpression', 'StringLiteral'])

export interface Expression {
  code: string
  /** As the template has it. */
  node: Node
}

export const operand = ({ code, node }: Expression): string => (OPERANDS.has(node.type) ? code : `(${code})`)

export function comment(text: string): string {
  const lines = text.trim().split(/[\n\u2028\u2029]/)
  return lines.map(line => `// ${line.trim()}`.trimEnd()).join('\n')
}
