// What `vite-plugin-ovs/internal` and ovs-language-tools agree on. Not public API.
export { __ovs } from './checks.js'

/** Raise it with any change that the other side would misread. */
export declare const protocol: 1

export declare function createCompiler(cssts: unknown): Compiler

export interface Compiler {
  project(source: string, filename: string): Projection
  check(source: string, filename: string): { errors: Report[]; warnings: Report[] }
  /** See crates/ovs_projection/src/mask.rs. */
  maskCss(source: string): string
  tags(): string[]
  describeAtom(name: string): AtomInfo
  completeAtom(typed: string): AtomInfo[]
}

/** See crates/ovs_projection/src/output.rs. Offsets count UTF-16 units. */
export interface Projection {
  code: string
  /** Five numbers each: the role, the start and end in the source, the start and end in `code`. */
  mappings: Uint32Array
  /** Three numbers each: a name's start and end in `code`, and the start of its twin. */
  links: Uint32Array
  /** Starts and ends in the source. */
  atoms: Uint32Array
  children: Uint32Array
}

export interface Report {
  code: string
  message: string
  help?: string
  line: number
  column: number
}

/** A name that is no atom has neither `declarations` nor `css`. */
export interface AtomInfo {
  name: string
  declarations?: string
  css?: string
}
