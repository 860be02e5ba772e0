// The TextMate format, and the pieces of regular expressions that the grammars share. The dialect is Oniguruma's.

type Captures = Record<number, Rule>

export interface Rule {
  include?: string
  name?: string
  contentName?: string
  match?: string
  begin?: string
  end?: string
  while?: string
  captures?: Captures
  beginCaptures?: Captures
  endCaptures?: Captures
  patterns?: Rule[]
}

export interface Grammar {
  scopeName: string
  patterns: Rule[]
  repository?: Record<string, Rule>
  injections?: Record<string, Rule>
  injectionSelector?: string
}

export const re = String.raw

export const NAME = re`[$_[:alpha:]][$_[:alnum:]]*+`
export const WORD_START = re`(?<![$_[:alnum:]#])(?:(?<=\.\.\.)|(?<!\.))`
export const WORD_END = re`(?![$_[:alnum:]])`
export const QUOTED = re`(?:'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+")`

/** The scopes of TypeScript's grammar in which no expression can stand, however deep. */
export const NOT_IN_TYPES =
  '-comment -string -meta.embedded.block -meta.type -meta.return.type -meta.object.type -meta.interface -meta.import'

export const own = (name: string): Rule => ({ include: `#${name}` })
export const typescript = (name: string): Rule => ({ include: `source.ts#${name}` })

/** The scopes of a match's groups, from the first. */
export function groups(...scopes: (string | Rule)[]): Captures {
  return Object.fromEntries(
    scopes.map((scope, index) => [index + 1, typeof scope === 'string' ? { name: scope } : scope]),
  )
}

export function enclosed(open: string, close: string, punctuation: string, rest: Rule): Rule {
  return { begin: `(${open})`, end: `(${close})`, captures: groups(punctuation), ...rest }
}
