// What `vite-plugin-ovs/internal` and our own tools agree on. Not public API.
import type { AtomInfo, Projection, Report as FramedReport } from './addon.js'
import type { Fold, ParsedFile, TypeScriptParser } from './source-tree.js'

export type { AtomInfo, Projection }
export type { Fold, Names, Node, ParsedFile, Range } from './source-tree.js'
export type Report = Omit<FramedReport, 'frame'>
export { __ovs } from './checks.js'

/** Raise it with any change that the other side would misread. */
export declare const protocol: 3

/** The nearest `cssts.json`, from an absolute `folder` upwards. */
export declare function findOptionsFile(folder: string): string | undefined
export declare function readOptionsFile(file: string): unknown

export declare function createCompiler(cssts: unknown): Compiler

export interface Compiler {
  project(source: string, filename: string): Projection
  check(source: string, filename: string): { errors: Report[]; warnings: Report[] }
  /** `undefined` if the text does not parse. It reports nothing, so ask `check` too. */
  parse(source: string, filename: string, parseTypeScript: TypeScriptParser): ParsedFile | undefined
  folds(source: string): Fold[]
  /** See crates/ovs_projection/src/mask.rs. */
  maskCss(source: string): string
  tags(): string[]
  /** Those to offer after a listener such as `onClick`, or a model such as `::open`. */
  modifiers(prop: string): string[]
  /** `name` is an atom, the head of a block, or with `value` a key. `heads` are those of the blocks around it. */
  describeAtom(name: string, value?: string, heads?: string[]): AtomInfo
  /** The words that the value of a literal entry can have. */
  completeValue(key: string): string[]
  completeAtom(typed: string): AtomInfo[]
}
