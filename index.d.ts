/** Globs, which count from the working directory, or regular expressions. Both see a path with forward slashes and no query. */
export type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null

/** CSS declarations, such as `{ opacity: 0.9 }`. */
export type Declarations = Readonly<Record<string, string | number>>

export interface CsstsOptions {
  /** The styles that a name like `button$$hover` asks for, by pseudo name. */
  pseudoUtils?: Readonly<Record<string, Declarations | readonly Declarations[]>>
  /** Goes before every class. */
  classPrefix?: string
  /** More atoms, by name. */
  theme?: Readonly<Record<string, Declarations | readonly Declarations[]>>
  /** Names that stand for several atoms. */
  groups?: Readonly<Record<string, readonly string[]>>
  /** Variant names and their `min-width`; a number is in pixels. Replaces `sm`, `md`, `lg`, `xl` and `xxl`. */
  breakpoints?: Readonly<Record<string, number | string>>
  /** What turns the `dark` variant on: `'media'`, the default, or a selector. */
  dark?: string
  /** More variants, by name: a selector with `&`, an at-rule, or several that must all hold. */
  variants?: Readonly<Record<string, string | readonly string[]>>
  /** Named values, by kind. Each works with every property of its kind, through a CSS variable. */
  tokens?: { readonly [Kind in 'color' | 'font' | 'fontSize' | 'radius' | 'shadow' | 'size' | 'space']?: Tokens }
}

/** A value, `{ light, dark }` with one for each mode, or a scale of more tokens. A number is in pixels. */
interface Tokens {
  readonly [name: string]: string | number | Tokens
}

export interface PluginOptions {
  /** The files to compile, in place of all `.ovs` and `.cssts` files. */
  include?: FilterPattern
  exclude?: FilterPattern
  /** The files to compile for `defineCustomElement`, in place of all `.ce.ovs` files. `true` is every file. */
  customElement?: boolean | NonNullable<FilterPattern>
  cssts?: CsstsOptions
}

/** Fits the `plugins` of Vite and of Rollup, and needs the types of neither. */
export interface Plugin {
  name: string
}

/** Compiles `.ovs` files, `.cssts` files and `<script lang="cssts">`, in Vite or Rollup. */
export default function ovs(options?: PluginOptions): Plugin[]
export { ovs as vitePluginOvs }

/** What `require()` gives: the plugin, with the other exports on it. */
declare const required: typeof ovs & Omit<typeof import('./index.js'), 'module.exports'>
export { required as 'module.exports' }

export interface TransformOptions {
  /**
   * A name that ends in `.cssts` allows `css { }` and no other form. Imported types are read from disk if it is
   * absolute, or names a file.
   * @default 'input.ovs'
   */
  filename?: string
  /** @default true */
  sourceMap?: boolean
  /**
   * Adds run-time checks and warnings.
   * @default false
   */
  dev?: boolean
  /**
   * `false` gives plain vnodes, without patch flags, blocks or caches.
   * @default true
   */
  optimize?: boolean
  /** For a server: elements become strings, and the code also imports `vue/server-renderer`. Default `false`. */
  ssr?: boolean
  cssts?: CsstsOptions
  /** Takes the file's atoms, in place of those that it had for this filename. The set's options win over `cssts`. */
  atoms?: AtomSet
}

export interface SourceMapV3 {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface TransformResult {
  code: string
  map: SourceMapV3 | null
  /** The names of the atoms that the file uses. */
  atoms: string[]
  /** The absolute paths of the other files that its types came from. Compile it again when one changes. */
  dependencies: string[]
  warnings: Diagnostic[]
}

export interface Diagnostic {
  /** Stable across versions, unlike the message. */
  code: string
  message: string
  /** How to fix it. */
  help?: string
  filename: string
  /** The source lines around the position. */
  frame: string
  /** From 1. */
  line: number
  /** From 1, in UTF-16 units. */
  column: number
  /** Where the fix is mechanical: the edits that make it. They do not overlap, and all refer to the source as it is. */
  fix?: TextEdit[]
}

/** Replaces a stretch of the source, which may be empty, with `text`. Positions count as a diagnostic's do. */
export interface TextEdit {
  line: number
  column: number
  endLine: number
  /** The first column after the stretch. */
  endColumn: number
  text: string
}

/** What a source with errors throws, or rejects with. */
export interface TransformError extends Error {
  diagnostics: Diagnostic[]
}

/**
 * Compiles one file to JavaScript that runs without the plugin.
 * @throws {TransformError}
 */
export function transform(code: string, options?: TransformOptions): TransformResult

/** Like `transform`, on another thread. */
export function transformAsync(code: string, options?: TransformOptions): Promise<TransformResult>

/** Compiles files on all cores. The results are in the order of `files`; each fails or succeeds alone. */
export function transformMany(
  files: readonly { filename: string; code: string }[],
  options?: TransformOptions,
): Promise<PromiseSettledResult<TransformResult>[]>

/** Collects the atoms of many files into one style sheet. */
export class AtomSet {
  constructor(options?: CsstsOptions)
  /** The style sheet. Its bytes do not depend on the order of the transforms. */
  css(): string
  /** The source of a module that exports `csstsAtom`, by name and as its default. */
  module(): string
  /** Forgets the atoms of one file. */
  delete(filename: string): boolean
  /** The number of distinct atoms. */
  readonly size: number
}
