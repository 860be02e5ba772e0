import type { TemplateChildNode } from '@vue/compiler-dom'
import type { Comments } from '../comments.js'
import type { Setup } from '../setup.js'
import type { Facts } from '../types/facts.js'
import type { VueFile } from '../vue-file.js'

/** One or more statements of a body. */
export interface Piece {
  code: string
  /** An expression can also be an operand, or the result of an arrow. Code starts with a declaration. */
  kind: 'expression' | 'control' | 'code' | 'comment'
}

/** Where a part of the template stands. */
export interface Context {
  file: VueFile
  setup: Setup
  facts: Facts
  comments: Comments
  /** The variables of the loops and slots around it, each with its name in the result. */
  locals: ReadonlyMap<string, string>
  /** The names of the CSS modules, each with its variable. */
  styleModules: ReadonlyMap<string, string>
  /** What holds it. Branches and loops do not count. */
  parent: 'root' | 'element' | 'slot'
  inLoop: boolean
  /** Converts nested nodes, which end at the offset `end`. */
  convert(nodes: TemplateChildNode[], context: Context, end: number): Piece[]
}

export const expression = (code: string): Piece => ({ code, kind: 'expression' })

export function statements(pieces: Piece[]): string {
  const endsItself = ({ kind, code }: Piece) => kind === 'comment' || (kind === 'control' && code.endsWith('}'))
  return pieces.map(piece => (endsItself(piece) ? piece.code : `${piece.code};`)).join('\n')
}

export const block = (pieces: Piece[]): string => (pieces.length > 0 ? `{\n${statements(pieces)}\n}` : '{ }')

const isOneExpression = (pieces: Piece[]) => pieces.length === 1 && pieces[0].kind === 'expression'

/** For a place that takes no statements. */
export const asExpression = (pieces: Piece[]): string =>
  isOneExpression(pieces) ? pieces[0].code : `Fragment ${block(pieces)}`

/** What follows a slot's label or arrow: its one line, or a block. */
export const lineOrBlock = (pieces: Piece[]): string =>
  isOneExpression(pieces) && pieces[0].code.length < 60 ? pieces[0].code : block(pieces)
