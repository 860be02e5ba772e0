// The interface of crates/ovs_napi.
import type { Diagnostic } from '../../index.js'
import { loadBinary } from './binary.js'

/** The twins of the constants in crates/ovs_napi/src/job.rs. */
export const Flag = {
  sourceMap: 1,
  dev: 1 << 1,
  optimize: 1 << 2,
  record: 1 << 3,
  atomNames: 1 << 4,
  hmr: 1 << 5,
  ssr: 1 << 6,
  vueScript: 1 << 7,
} as const

export type Report = Omit<Diagnostic, 'filename'>

export interface StyleBlock {
  content: string
  lang: string
  scopeId?: string
  module: boolean
  line: number
  column: number
}

export interface Success {
  code: string
  mappings?: string
  /** Joined by NUL. */
  atoms?: string
  changed?: true
  styles?: StyleBlock[]
  warnings?: Report[]
  errors?: undefined
}

export type Outcome = Success | { errors: Report[] }

export interface NativeAtoms {
  css(files?: string[]): string
  module(): string
  literal(files?: string[]): string
  delete(filename: string): boolean
  size(): number
}

interface Addon {
  Atoms: new (optionsJson: string) => NativeAtoms
  compile(source: string, filename: string, flags: number, atoms: NativeAtoms, hostId?: string): Outcome
  compileAll(sources: string[], filenames: string[], flags: number, atoms: NativeAtoms): Promise<Outcome[]>
}

export const addon = loadBinary() as Addon
