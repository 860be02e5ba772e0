// A file as a syntax tree at its own positions, for prettier-plugin-ovs and eslint-plugin-ovs. Not public API.

/** From the start to after the end, in UTF-16 units. */
export type Range = [start: number, end: number]

/**
 * A node of typescript-eslint's ESTree, or one of these:
 *
 * | `type`              | Fields                                                                      |
 * |---------------------|-----------------------------------------------------------------------------|
 * | `OvsElement`        | `tag`, `propList`, `body`, `tagKind`, `propsReadBody`                       |
 * | `OvsPropList`       | `props`: each an `OvsProp`, a spread or an object                           |
 * | `OvsProp`           | `key`, `value`, `form`, `shorthand`, `method`                               |
 * | `OvsName`           | `name`: a native tag, or the name of a prop or a CSS property, as written   |
 * | `OvsBody`           | `body`: the statements in an element's braces                               |
 * | `OvsQuietBlock`     | `body`: the statements in `#{ }`                                            |
 * | `OvsCss`            | `head`, which a nested block has and `css { }` lacks, and `entries`         |
 * | `OvsCssDeclaration` | `key`, `value`                                                              |
 *
 * A view is a `FunctionDeclaration` with `view`, and the text of a `defineStyle` has `styleLanguage`. An expression
 * statement may have the `role` of `child`, `slot` or `prop`, and a labelled statement either of the last two.
 */
export interface Node {
  type: string
  range: Range
  [field: string]: any
}

export interface ParsedFile {
  program: Node
  isComponent: boolean
  names: Names
  /** The place in the source for one in the text that the TypeScript parser got. */
  sourceOffset(offset: number): number
}

/** Gives a `Program` with `range` on each node, and with `comments`. */
export type TypeScriptParser = (code: string) => Node

// The rest is the JSON of crates/ovs_source_tree, which explains each field.

export interface SourceTree {
  code: string
  runs: [inCode: number, inSource: number, isInStep: boolean][]
  isComponent: boolean
  forms: Form[]
  children: number[]
  slots: number[]
  styles: [start: number, language: string][]
  names: Names
}

export interface Form {
  kind: 'element' | 'prop' | 'view' | 'label' | 'quietBlock' | 'cssBlock' | 'cssDeclaration'
  range: Range
  name: string
  tagKind?: 'native' | 'builtIn' | 'registered' | 'expression'
  propsReadBody?: boolean
  form?: 'plain' | 'computed' | 'boolean' | 'modified' | 'model' | 'directive'
}

export interface Names {
  provided: number[]
  atoms: Range[]
  propLabels: number[]
  reads: [at: number, declaredAt: number][]
  namedRefs: number[]
}

export interface Fold {
  range: Range
  isComment: boolean
}
