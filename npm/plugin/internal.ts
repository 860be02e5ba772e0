// `vite-plugin-ovs/internal`: for ovs-language-tools alone. It is not public API and may change in any release.
// The tools load it from the user's project, so that they judge a file as its compiler does.
import type { CsstsOptions } from '../../index.js'
import type { AtomInfo, Compiler, Projection } from '../../types/internal.js'
import { configuration } from './atom-set.js'
import { addon, type NativeAtoms } from './native.js'

/** The interface of crates/ovs_napi/src/editor.rs. */
interface EditorAddon {
  project(source: string, cssOnly: boolean): Projection
  maskCss(source: string): string
  tags(): string[]
  describeAtom(name: string, atoms: NativeAtoms): AtomInfo
  completeAtom(typed: string, atoms: NativeAtoms): AtomInfo[]
}

const editor = addon as typeof addon & EditorAddon

export const protocol = 1

/** Throws if the CssTs options are wrong. */
export function createCompiler(cssts: unknown): Compiler {
  const atoms = configuration(cssts as CsstsOptions | undefined)
  return {
    project: (source, filename) => editor.project(source, filename.endsWith('.cssts')),
    check(source, filename) {
      const outcome = addon.compile(source, filename, 0, atoms, filename)
      return outcome.errors
        ? { errors: outcome.errors, warnings: [] }
        : { errors: [], warnings: outcome.warnings ?? [] }
    },
    maskCss: editor.maskCss,
    tags: editor.tags,
    describeAtom: name => editor.describeAtom(name, atoms),
    completeAtom: typed => editor.completeAtom(typed, atoms),
  }
}
